import {
  convertA98ToXyz65,
  convertHslToRgb,
  convertHwbToRgb,
  convertLabToRgb,
  convertLchToLab,
  convertLrgbToRgb,
  convertOklabToRgb,
  convertP3ToXyz65,
  convertProphotoToXyz50,
  convertRec2020ToXyz65,
  convertRgbToOklab,
  convertXyz50ToRgb,
  convertXyz65ToRgb,
  parseHex,
  parseHsl,
  parseHslLegacy,
  parseHwb,
  parseLab,
  parseLch,
  parseNamed,
  parseOklab,
  parseOklch,
  parseRgb,
  parseRgbLegacy,
  parseTransparent,
  getMode,
  parse as parseCss,
  useMode as addMode,
  type Mode,
  type modeRgb,
  type Oklab,
  type Rgb,
} from 'culori/fn';

type Converter = (color: never) => Omit<Rgb, 'mode'>;
type Space = readonly [mode: string, channels: string, syntaxes: readonly unknown[], toRgb: Converter];

/** Culori's own colour spaces also convert back, mix, compare and print, which would add 4 kB to every page. */
function cssSpaces(): Space[] {
  const rgb = [parseRgb, parseHex, parseRgbLegacy, parseNamed, parseTransparent];
  return [
    ['rgb', 'rgb', [...rgb, 'srgb'], (color) => color],
    ['hsl', 'hsl', [parseHsl, parseHslLegacy], convertHslToRgb],
    ['hwb', 'hwb', [parseHwb], convertHwbToRgb],
    ['lab', 'lab', [parseLab], convertLabToRgb],
    ['lch', 'lch', [parseLch], (color) => convertLabToRgb(convertLchToLab(color))],
    ['oklab', 'lab', [parseOklab], convertOklabToRgb],
    ['oklch', 'lch', [parseOklch], (color) => convertOklabToRgb(convertLchToLab(color))],
    ['lrgb', 'rgb', ['srgb-linear'], convertLrgbToRgb],
    ['p3', 'rgb', ['display-p3'], (color) => convertXyz65ToRgb(convertP3ToXyz65(color))],
    ['a98', 'rgb', ['a98-rgb'], (color) => convertXyz65ToRgb(convertA98ToXyz65(color))],
    ['rec2020', 'rgb', ['rec2020'], (color) => convertXyz65ToRgb(convertRec2020ToXyz65(color))],
    ['prophoto', 'rgb', ['prophoto-rgb'], (color) => convertXyz50ToRgb(convertProphotoToXyz50(color))],
    ['xyz50', 'xyz', ['xyz-d50'], convertXyz50ToRgb],
    ['xyz65', 'xyz', ['xyz', 'xyz-d65'], convertXyz65ToRgb],
  ];
}

/** Teaches culori to parse each space, unless the page's own use of it already has. */
function register(spaces: readonly Space[]): Map<string, Converter> {
  for (const [mode, letters, parse] of spaces) {
    const channels = [...letters, 'alpha'];
    const interpolate = Object.fromEntries(channels.map((channel) => [channel, {}]));
    if (!getMode(mode as Mode)) addMode({ mode, channels, parse, interpolate } as unknown as typeof modeRgb);
  }
  return new Map(spaces.map(([mode, , , toRgb]) => [mode, toRgb]));
}

let converters: Map<string, Converter> | undefined;

/** Any CSS colour in OKLab, or `undefined` for text that is not one. */
export function cssToOklab(css: string): Oklab | undefined {
  converters ??= register(cssSpaces());
  try {
    const color = parseCss(css.trim().toLowerCase());
    const rgb = color && converters.get(color.mode)?.(color as never);
    return rgb && convertRgbToOklab(rgb);
  } catch {
    // Culori throws at some text that is not a colour, such as "rgb(1px 2 3)". The caller reports it.
    return undefined;
  }
}
