import type { FontWeight } from '../marks.ts';
import { ADVANCES } from './inter-metrics.ts';
import { measuredTypeface, type Advances, type Typeface } from './typeface.ts';

/** The height of Inter's capitals, in ems. */
export const CAP_HEIGHT = 0.727;

/** From one line to the next, in ems. */
export const LINE_HEIGHT = 1.25;

/** How much of a line lies before its anchor. */
export const ANCHORS = { start: 0, middle: 0.5, end: 1 } as const;

/** The size and weight of some text. */
export interface Font {
  readonly size: number;
  readonly weight?: FontWeight | undefined;
}

export const EMOJI = /\p{Emoji_Presentation}|\ufe0f|\u20e3/u;
export const WIDE =
  /[\u1100-\u11ff\u2e80-\ua4cf\uac00-\ud7af\uf900-\ufaff\ufe30-\ufe4f\uff00-\uff60\u{20000}-\u{3ffff}]/u;
const UNSEEN = /[\p{Mn}\p{Me}\p{Cf}\p{Cc}]/u;
const JOINED = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;
const INDIC = /[\u0900-\u0dff]/;

const tables = new WeakMap<Advances, Map<number, number>>();
let segmenter: Intl.Segmenter | undefined;

/** Text as the characters that a reader sees. */
export function graphemesOf(text: string): string[] {
  segmenter ??= new Intl.Segmenter('en');
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** A typeface's widths lie over those of Inter, which draws the characters that it lacks. */
function tableOf(weight: FontWeight, typeface: Typeface | undefined): Map<number, number> {
  const own = typeface?.advances[weight] ?? ADVANCES[weight];
  let table = tables.get(own);
  if (table) return table;
  tables.set(own, (table = new Map<number, number>(typeface && tableOf(weight, undefined))));
  for (const [first, ...advances] of own) {
    advances.forEach((advance, index) => table.set(first! + index, advance / 100));
  }
  return table;
}

/** For scripts that the viewer's own fonts supply. These are on the wide side, so that text stays in its box. */
function estimate(character: string): number {
  if (UNSEEN.test(character)) return 0;
  if (WIDE.test(character)) return 1;
  if (INDIC.test(character)) return /\p{Mc}/u.test(character) ? 0.32 : 0.74;
  return JOINED.test(character) ? 0.58 : /\p{S}/u.test(character) ? 0.95 : 0.7;
}

function measureMixed(text: string, table: Map<number, number>): number {
  let ems = 0;
  for (const grapheme of graphemesOf(text.normalize())) {
    if (EMOJI.test(grapheme)) ems += 1.25;
    else for (const character of grapheme) ems += table.get(character.codePointAt(0)!) ?? estimate(character);
  }
  return ems;
}

/** The width of one line, from the font's metrics: the same in Node and in every browser. */
export function measureText(text: string, font: Font): number {
  return measureIn(measuredTypeface(), text, font);
}

/** The width of one line in a typeface, or with none in Inter. */
export function measureIn(
  typeface: Typeface | undefined,
  text: string,
  { size, weight = 400 }: Font,
): number {
  const table = tableOf(weight, typeface);
  let ems = 0;
  for (let index = 0; index < text.length; index++) {
    const advance = table.get(text.charCodeAt(index));
    if (advance === undefined) return measureMixed(text, table) * size;
    ems += advance;
  }
  return ems * size;
}
