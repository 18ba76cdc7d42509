import { LINE_HEIGHT, longestWordOf, measureText, wrapText, type Font } from '@scenewright/marks';
import type { Pair } from '../../box.ts';
import type { Content, Line } from '../../text/content.ts';

/** Messages, notes and conditions. It is the smallest text but for the numbers. */
export const TEXT: Font = { size: 0.5, weight: 400 };
export const STRONG: Font = { size: 0.5, weight: 600 };
export const NUMBER: Font = { size: 0.42, weight: 600 };

/** A longer word, such as a URL, is split. */
const LONGEST_WORD = 12;

export const NO_TEXT: Content = { size: [0, 0], lines: [], icon: undefined };

/** The fewest lines that fit `width`, made about equally long so that no last word stands alone. */
function wrapEvenly(text: string, font: Font, width: number): string[] {
  const least = Math.min(longestWordOf(text, font), LONGEST_WORD);
  const lines = wrapText(text, font, Math.max(width, least));
  if (lines.length === 1 || text.includes('\n')) return lines;
  const even = wrapText(text, font, Math.max(measureText(text, font) / lines.length + 1, least));
  return even.length === lines.length && widthOf(even, font) < widthOf(lines, font) ? even : lines;
}

const widthOf = (lines: readonly string[], font: Font): number =>
  lines.reduce((most, line) => Math.max(most, measureText(line, font)), 0);

/** Text wrapped at `width`: about its centre or, given a corner, from that top left corner. */
export function setText(text: string | undefined, font: Font, width: number, corner?: Pair): Content {
  if (!text?.trim()) return NO_TEXT;
  const texts = wrapEvenly(text, font, width);
  const { size, weight = 400 } = font;
  const height = texts.length * size * LINE_HEIGHT;
  const [x, top] = corner ?? [0, -height / 2];
  const lines = texts.map((line, row): Line => {
    const y = top + (row + 0.5) * size * LINE_HEIGHT;
    return { text: line, x, y, size, weight, anchor: corner ? 'start' : 'middle', minor: false };
  });
  return { size: [widthOf(texts, font), height], lines, icon: undefined };
}

/** The size of the badge that holds a message's number. */
export const badgeOf = (number: string): Pair => [Math.max(measureText(number, NUMBER) + 0.3, 0.7), 0.7];
