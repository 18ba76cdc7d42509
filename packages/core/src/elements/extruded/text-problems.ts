import type { Problem } from '@scenewright/compiler';
import type { Font } from 'fontkit/core';
import type { TextStyle } from './extrusion.ts';

const MAX_NAMED = 8;
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;
const LEFT_TO_RIGHT = /\p{Nd}{2}|[^\P{L}\p{Script_Extensions=Arabic}\p{Script=Hebrew}]/u;
const UNSEEN = /[\s\p{Default_Ignorable_Code_Point}]/u;

export const linesOf = (text: string): string[] =>
  text
    .normalize()
    .replaceAll('\t', ' ')
    .split(/\r\n?|\n/);

/** Emoji fonts hold pictures, or layers of colour. */
const isPictures = (font: Font): boolean => !('glyf' in font || 'CFF ' in font || 'CFF2' in font);

function describe(character: string): string {
  return `"${character}" (U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')})`;
}

/** Where a text in this font will not look as it was written. */
export function textProblems(font: Font, name: string, { text, weight }: TextStyle): Problem[] {
  const problems: Problem[] = [];
  const lines = linesOf(text);
  const missing = [...new Set(lines.join(''))].filter(
    (character) =>
      !UNSEEN.test(character) && (isPictures(font) || !font.hasGlyphForCodePoint(character.codePointAt(0)!)),
  );
  if (missing.length > 0) {
    const more = missing.length > MAX_NAMED ? ` and ${missing.length - MAX_NAMED} more` : '';
    const characters = missing.slice(0, MAX_NAMED).map(describe).join(', ') + more;
    problems.push({
      code: 'missing-glyph',
      message: `${name} has no outline for ${characters}, so the text has a gap.`,
      fix: 'Set font to a file that has these characters.',
    });
  }
  const axis = font.variationAxes.wght;
  if (weight !== undefined && !(axis && weight >= axis.min && weight <= axis.max)) {
    const weights = axis ? `weights from ${axis.min} to ${axis.max}` : 'one weight';
    problems.push({
      code: 'missing-weight',
      severity: 'warning',
      message: `${name} has only ${weights}, so it cannot show weight=${weight}.`,
      fix: 'Set font to the file of that weight, or to a variable font.',
    });
  }
  if (lines.some((line) => RIGHT_TO_LEFT.test(line) && LEFT_TO_RIGHT.test(line))) {
    problems.push({
      code: 'mixed-directions',
      severity: 'warning',
      message:
        'A line mixes right-to-left letters with numbers or other letters, so part of it runs backwards.',
      fix: 'Give each direction a line or an element of its own.',
    });
  }
  return problems;
}
