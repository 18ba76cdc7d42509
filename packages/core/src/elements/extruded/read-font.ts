import { create, registerFormat, type Font } from 'fontkit/core';
import { TTFFont } from 'fontkit/formats/TTFFont';
import { WOFF2Font } from 'fontkit/formats/WOFF2Font';
import { WOFFFont } from 'fontkit/formats/WOFFFont';
import { download } from '../../assets/download.ts';
import { extrude } from './extrude.ts';
import type { Extrusion, TextStyle, Typeface } from './extrusion.ts';
import { outlineText } from './outline-text.ts';
import { regionsOf } from './regions.ts';
import { textProblems } from './text-problems.ts';

/** A variable font is bold unless told otherwise: thin letters make poor solids. */
const DEFAULT_WEIGHT = 700;

/** So that a text that is edited or typed does not keep all that it has been. */
const MAX_KEPT_TEXTS = 200;

export const downloadDefaultFont = (signal: AbortSignal | undefined): Promise<ArrayBuffer> =>
  download(new URL('../../../fonts/inter-latin.woff2', import.meta.url).href, { signal });

/** From Hebrew to the scripts of Indonesia, and Hangul: their letters join, stack or change places. */
const needsShaper = (code: number): boolean =>
  (code >= 0x590 && code < 0x1d00) || (code >= 0xa800 && code < 0xd800);

function open(data: ArrayBuffer): Font {
  if (new TextDecoder().decode(data.slice(0, 4)) === 'ttcf')
    throw new Error('it is a collection of fonts (.ttc), and must be one font in a file of its own');
  for (const format of [TTFFont, WOFFFont, WOFF2Font]) registerFormat(format);
  try {
    const font = create(new Uint8Array(data));
    if ('fonts' in font) throw new Error('a collection of fonts');
    // Tables are read when they are first used, and a file that is cut short should fail now.
    for (const glyph of [...font.layout('Ag').glyphs, font.getGlyph(font.numGlyphs - 1)]) glyph.path.toSVG();
    return font;
  } catch (cause) {
    throw new Error('it is not a whole .ttf, .otf, .woff or .woff2 font', { cause });
  }
}

/** `name` is what diagnostics call it. */
export async function readFont(data: ArrayBuffer, name: string): Promise<Typeface> {
  const font = open(data);
  // The whole library registers its shapers, which are as large again.
  if (font.characterSet.some(needsShaper)) await import('fontkit');
  const kept = new Map<string, Extrusion>();
  const problemsWith = (style: TextStyle) => textProblems(font, name, style);

  function build(style: TextStyle): Extrusion {
    const weighted = font.variationAxes.wght
      ? font.getVariation({ wght: style.weight ?? DEFAULT_WEIGHT })
      : font;
    return extrude([{ regions: regionsOf(outlineText(weighted, style)) }], 'em', problemsWith(style));
  }

  return {
    problemsWith,
    extrude(style) {
      const key = JSON.stringify([
        style.text,
        style.weight,
        style.align,
        style.letterSpacing,
        style.lineHeight,
      ]);
      const extrusion = kept.get(key) ?? build(style);
      kept.delete(key);
      kept.set(key, extrusion);
      if (kept.size > MAX_KEPT_TEXTS) kept.delete(kept.keys().next().value!);
      return extrusion;
    },
  };
}
