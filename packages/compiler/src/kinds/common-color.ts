import {
  convertHslToRgb,
  convertRgbToOklab,
  parseHex,
  parseHslLegacy,
  parseNamed,
  parseRgbLegacy,
  parseTransparent,
  type Oklab,
} from 'culori/fn';

/** Colours nest, and each level reads all the text inside it. */
export const MAX_COLOR_LENGTH = 1000;

/** A name, a hexadecimal colour, or `rgb()` or `hsl()` with commas, in OKLab. Other text gives `undefined`. */
export function commonColorToOklab(css: string): Oklab | undefined {
  if (css.length > MAX_COLOR_LENGTH) return undefined;
  const text = css.trim().toLowerCase();
  const hsl = parseHslLegacy(text);
  if (hsl) return convertRgbToOklab(convertHslToRgb(hsl));
  // Culori's type takes only the names, though it gives `undefined` for other text.
  const name = text as Parameters<typeof parseNamed>[0];
  const rgb = text.startsWith('#')
    ? parseHex(text)
    : (parseNamed(name) ?? parseTransparent(text) ?? parseRgbLegacy(text));
  return rgb && convertRgbToOklab(rgb);
}
