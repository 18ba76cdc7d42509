import { colorOnDemand, INVALID, readLinearColor } from '@scenewright/core';

/** A colour as one number, `0xRRGGBBAA` in sRGB, so that painting allocates nothing for it. */
export type Paint = number;

const MAX_CACHED = 4096;
const kind = /* @__PURE__ */ colorOnDemand({ about: 'Any CSS colour.' });
const parsed = new Map<string, Paint>();
const linear = { r: 0, g: 0, b: 0 };
const mixing = /* @__PURE__ */ new Float64Array(8);

const toByte = (value: number): number =>
  Math.round(255 * (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055));

function toLinear(byte: number): number {
  const value = (byte & 255) / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

export const paintOfLinear = ({ r, g, b }: typeof linear, alpha: number): Paint =>
  ((toByte(r) << 24) | (toByte(g) << 16) | (toByte(b) << 8) | Math.round(alpha * 255)) >>> 0;

/** The colour prop at `at` in a frame's values. */
export function readPaint(values: Float64Array, at: number): Paint {
  return paintOfLinear(linear, readLinearColor(values, at, linear));
}

/** `isColor` for use while a story compiles, which then fetches the reader of the rarer syntax if it is needed. */
export const isColorOnDemand = (value: unknown): value is string => kind.parse(value) !== INVALID;

/** `paintOf` for a common colour, or one that a prop has accepted. It adds no reader of the rarer syntax to the page. */
export function paintOfProp(css: string): Paint {
  let paint = parsed.get(css);
  if (paint !== undefined) return paint;
  if (!isColorOnDemand(css)) throw new TypeError(`${JSON.stringify(css)} is not a CSS colour.`);
  kind.codec!.encode(css, mixing, 0);
  if (parsed.size >= MAX_CACHED) parsed.clear();
  parsed.set(css, (paint = readPaint(mixing, 0)));
  return paint;
}

/** From 0 to 1. */
export const alphaOf = (paint: Paint): number => (paint & 255) / 255;

/** The paint with its alpha multiplied by `factor`. */
export const fade = (paint: Paint, factor: number): Paint =>
  ((paint & ~255) | Math.round(Math.min(Math.max((paint & 255) * factor, 0), 255))) >>> 0;

/** `#rrggbb`, without the alpha. */
export const hexOf = (paint: Paint): string => `#${(paint >>> 8).toString(16).padStart(6, '0')}`;

/** Mixes two paints in OKLab, as the compiler mixes colour props. */
export function mixPaints(from: Paint, to: Paint, mix: number): Paint {
  if (from === to || mix <= 0) return from;
  if (mix >= 1) return to;
  kind.codec!.encode(hexOf(from), mixing, 0);
  kind.codec!.encode(hexOf(to), mixing, 4);
  const fromWeight = alphaOf(from) * (1 - mix);
  const toWeight = alphaOf(to) * mix;
  for (let part = 0; part < 4; part++)
    mixing[part] = mixing[part]! * fromWeight + mixing[part + 4]! * toWeight;
  return readPaint(mixing, 0);
}

const luminanceOf = (paint: Paint): number =>
  0.2126 * toLinear(paint >>> 24) + 0.7152 * toLinear(paint >>> 16) + 0.0722 * toLinear(paint >>> 8);

/** Whether dark text reads better on it than light text. */
export const isLight = (paint: Paint): boolean => luminanceOf(paint) > 0.18;

/** The WCAG contrast ratio of two opaque paints, from 1 to 21. */
export function contrastOf(first: Paint, second: Paint): number {
  const ratio = (luminanceOf(first) + 0.05) / (luminanceOf(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** `preferred` if it reads on `background` at 4.5:1, otherwise black or white. */
export function inkOn(background: Paint, preferred: Paint): Paint {
  if (contrastOf(background, preferred) >= 4.5) return preferred;
  return contrastOf(background, 0xffffffff) >= 4.5 ? 0xffffffff : 0x000000ff;
}
