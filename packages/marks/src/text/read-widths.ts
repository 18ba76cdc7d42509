import { create, registerFormat, type Font } from 'fontkit/core';
import { TTFFont } from 'fontkit/formats/TTFFont';
import { WOFF2Font } from 'fontkit/formats/WOFF2Font';
import { WOFFFont } from 'fontkit/formats/WOFFFont';
import type { Advances, Typeface } from './typeface.ts';

/** What layout needs of a font file. */
export interface FontWidths {
  /** Whether it has a range of weights. If not, both lists of advances are the same. */
  readonly isVariable: boolean;
  readonly advances: Typeface['advances'];
}

/** These change their widths with their neighbours, so the usual estimates for them are better. */
const JOINING = /[\p{sc=Arabic}\u0900-\u0dff]/u;

function advancesOf(font: Font): Advances {
  const runs: number[][] = [];
  for (const code of [...font.characterSet].sort((a, b) => a - b)) {
    if (code < 32 || !font.hasGlyphForCodePoint(code) || JOINING.test(String.fromCodePoint(code))) continue;
    const advance = Math.round((font.glyphForCodePoint(code).advanceWidth / font.unitsPerEm) * 1000) / 10;
    const run = runs.at(-1);
    if (run && run[0]! + run.length - 1 === code) run.push(advance);
    else runs.push([code, advance]);
  }
  return runs;
}

/** The widths of a font's characters, or `null` if the bytes are not one whole font. */
export function readWidths(bytes: ArrayBuffer): FontWidths | null {
  for (const format of [TTFFont, WOFFFont, WOFF2Font]) registerFormat(format);
  try {
    const font = create(new Uint8Array(bytes));
    if ('fonts' in font) return null;
    // Tables are read when they are first used, and a file that is cut short should fail now.
    font.getGlyph(font.numGlyphs - 1).path.toSVG();
    const isVariable = font.variationAxes.wght !== undefined;
    const at = (wght: number) => advancesOf(isVariable ? font.getVariation({ wght }) : font);
    return { isVariable, advances: { 400: at(400), 600: at(600) } };
  } catch {
    return null;
  }
}
