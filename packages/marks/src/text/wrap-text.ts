import { graphemesOf, measureText, WIDE, type Font } from './measure-text.ts';

/** A line may end after a space, a hyphen, a slash or an underscore, and beside an ideograph unless punctuation follows. */
const BREAKS = new RegExp(
  `(?<=[ /_-]|${WIDE.source})(?![ 、。，．！？）」』ー])|(?=${WIDE.source})(?![、。，．！？）」』ー])`,
  'u',
);

/** Lets text fit a width that was computed from its own. */
const SLACK = 1 + 1e-9;

/** The least width at which `wrapText` splits no word. */
export const longestWordOf = (text: string, font: Font): number =>
  text
    .split(/\s+/)
    .flatMap((word) => word.split(BREAKS))
    .reduce((most, word) => Math.max(most, measureText(word, font)), 0);

/** Breaks text into lines no wider than `width`. `\n` always breaks, and a word that is too long is split. */
export function wrapText(text: string, font: Font, width: number): string[] {
  const fits = (line: string) => measureText(line.trimEnd(), font) <= width * SLACK;
  return text.split(/\r\n?|\n/).flatMap((paragraph) => {
    const lines = [''];
    for (const word of paragraph
      .replace(/[ \t]+/g, ' ')
      .trim()
      .split(BREAKS)) {
      if (lines.at(-1) && !fits(lines.at(-1) + word)) lines.push('');
      for (const part of fits(word) ? [word] : graphemesOf(word)) {
        if (lines.at(-1) && !fits(lines.at(-1) + part)) lines.push(part);
        else lines[lines.length - 1] += part;
      }
    }
    return lines.map((line) => line.trimEnd());
  });
}

/** Text on one line, cut short with an ellipsis if it is wider than `width`. */
export function truncateText(text: string, font: Font, width: number): string {
  const line = text.replace(/\s+/g, ' ');
  if (measureText(line, font) <= width * SLACK) return line;
  let kept = '';
  for (const grapheme of graphemesOf(line)) {
    if (measureText(`${kept}${grapheme}…`, font) > width) break;
    kept += grapheme;
  }
  return `${kept.trimEnd()}…`;
}
