import { clamp01 } from '../clamp.ts';
import { toOklab } from './color-reader.ts';
import { defineKind, INVALID, type KindOf, type KindOptions, type NumericCodec } from './prop-kind.ts';

/** Somewhere to write a colour; three's `Color` is one. */
export interface Rgb {
  r: number;
  g: number;
  b: number;
}

/** Lightness, a and b, each multiplied by alpha as CSS does when it mixes, and alpha. */
type Premultiplied = readonly [number, number, number, number];

const MAX_CACHED_COLORS = 4096;
const parsed = new Map<string, Premultiplied | undefined>();

/** Far outside every gamut, and small enough to cube. */
const LARGEST_COMPONENT = 1e6;

function parseColor(css: string): Premultiplied | undefined {
  const known = parsed.get(css);
  if (known) return known;
  const lab = toOklab(css);
  if (!lab) return undefined;
  const alpha = lab.alpha ?? 1;
  const value: Premultiplied = [(lab.l ?? 0) * alpha, (lab.a ?? 0) * alpha, (lab.b ?? 0) * alpha, alpha];
  if (!value.every((part) => Math.abs(part) < LARGEST_COMPONENT)) return undefined;
  if (parsed.size >= MAX_CACHED_COLORS) parsed.clear();
  parsed.set(css, value);
  return value;
}

/** Writes the sampled colour at `at` as linear sRGB, without allocating, and returns its alpha. */
export function readLinearColor(values: Float64Array, at: number, into: Rgb): number {
  const alpha = values[at + 3]!;
  const scale = alpha > 0 ? 1 / alpha : 0;
  const lightness = values[at]! * scale;
  const a = values[at + 1]! * scale;
  const b = values[at + 2]! * scale;
  const longRoot = lightness + 0.3963377774 * a + 0.2158037573 * b;
  const mediumRoot = lightness - 0.1055613458 * a - 0.0638541728 * b;
  const shortRoot = lightness - 0.0894841775 * a - 1.291485548 * b;
  const long = longRoot * longRoot * longRoot;
  const medium = mediumRoot * mediumRoot * mediumRoot;
  const short = shortRoot * shortRoot * shortRoot;
  into.r = clamp01(4.0767416621 * long - 3.3077115913 * medium + 0.2309699292 * short);
  into.g = clamp01(-1.2684380046 * long + 2.6097574011 * medium - 0.3413193965 * short);
  into.b = clamp01(-0.0041960863 * long - 0.7034186147 * medium + 1.707614701 * short);
  return clamp01(alpha);
}

function hexByte(linear: number): string {
  const encoded = linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055;
  return Math.round(encoded * 255)
    .toString(16)
    .padStart(2, '0');
}

/** The sampled colour at `at` as `#rrggbb`. */
export function readHexColor(values: Float64Array, at: number): string {
  const rgb = { r: 0, g: 0, b: 0 };
  readLinearColor(values, at, rgb);
  return `#${hexByte(rgb.r)}${hexByte(rgb.g)}${hexByte(rgb.b)}`;
}

const codec: NumericCodec<string> = {
  width: 4,
  encode(css, into, at) {
    const value = parseColor(css)!;
    for (let part = 0; part < 4; part++) into[at + part] = value[part]!;
  },
  decode: readHexColor,
};

/**
 * `color`, with 7 kB less in the page: `compileStory` fetches the reader of the rarer syntax when
 * a story uses it. Until then, or until `loadAllColors`, its `parse` takes only the common colours.
 */
export function colorOnDemand<const Options extends KindOptions<string>>(
  options: Options,
): KindOf<string, string, Options> {
  return defineKind<string, string, Options>(
    {
      kind: 'color',
      expected: 'a CSS colour such as "tomato" or "#ff6347"',
      codec,
      parse: (value) => (typeof value === 'string' && parseColor(value) ? value : INVALID),
    },
    options,
  );
}
