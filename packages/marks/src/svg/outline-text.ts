import { create, type Font } from 'fontkit';
import { readFile } from 'node:fs/promises';
import type { TextMark } from '../marks.ts';
import { fontParts } from '../text/font.ts';
import { ANCHORS } from '../text/measure-text.ts';
import type { Typeface } from '../text/typeface.ts';
import type { OutlineText } from './svg-writer.ts';

/** These need reordering, which is left to the viewer's text engine. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

function open(bytes: ArrayBuffer | Uint8Array, wght: number): Font {
  const font = create(new Uint8Array(bytes)) as Font;
  return font.variationAxes.wght ? font.getVariation({ wght }) : font;
}

/** A line as runs, each in the first font that has its characters. `undefined` if one is in none. */
function runsOf(text: string, fonts: readonly Font[]): { font: Font; text: string }[] | undefined {
  const runs: { font: Font; text: string }[] = [];
  for (const character of text.normalize()) {
    const font = fonts.find((one) => one.hasGlyphForCodePoint(character.codePointAt(0)!));
    if (!font) return undefined;
    if (runs.at(-1)?.font === font) runs.at(-1)!.text += character;
    else runs.push({ font, text: character });
  }
  return runs;
}

/** Opens a figure's fonts, its theme's and then Inter, to draw its text as paths. */
export async function loadOutlines(typeface: Typeface | undefined): Promise<OutlineText> {
  const inter = await Promise.all(fontParts().map(({ url }) => readFile(url)));
  const fontsIn = (weight: number) => {
    const own = typeface?.files.at(weight === 400 ? 0 : -1)?.bytes;
    return (own ? [own, ...inter] : inter).map((bytes) => open(bytes, weight));
  };
  const fonts = { 400: fontsIn(400), 600: fontsIn(600) };

  return ({ text, weight = 400, anchor = 'middle' }: TextMark, x, baseline, size) => {
    const runs = RIGHT_TO_LEFT.test(text) ? undefined : runsOf(text, fonts[weight]);
    if (!runs) return undefined;
    let pen = 0;
    const paths = runs.flatMap(({ font, text: run }) => {
      const { glyphs, positions } = font.layout(run);
      const scale = size / font.unitsPerEm;
      return glyphs.map(({ path }, at) => {
        const { xAdvance, xOffset, yOffset } = positions[at]!;
        const left = pen + xOffset * scale;
        pen += xAdvance * scale;
        return path.scale(scale, -scale).translate(left, baseline - yOffset * scale);
      });
    });
    return paths.map((path) => path.translate(x - pen * ANCHORS[anchor], 0).toSVG()).join('');
  };
}
