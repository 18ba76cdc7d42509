// What a build makes of an HDR: an ordinary image on a logarithmic scale, and the brightest pixels kept apart.
// A file is the signature, a line of JSON, the highlights and the image.
import { boolean, literal, number, object, type infer as Infer } from 'zod/mini';
import { SIGNATURE } from './packed-signature.ts';
import type { LightMap } from './shrink-light.ts';

const headerSchema = object({
  version: literal(1),
  width: number(),
  height: number(),
  flipY: boolean(),
  /** The image's scale is nearly linear below `knee`, and ends at `white`. */
  knee: number(),
  white: number(),
  highlightBytes: number(),
});

type Header = Infer<typeof headerSchema>;

/** All of a packed panorama but its image. */
interface Packing {
  readonly header: Header;
  /** Eight bytes each: the count of pixels since the last highlight, then red, green, blue and their exponent. */
  readonly highlights: Uint8Array;
}

/** The share of pixels that are kept apart, since a sun is a few pixels that hold most of the light. */
const HIGHLIGHT_SHARE = 0.003;
const HIGHLIGHT_BYTES = 8;
const MAX_SAMPLES = 100_000;

const brightestAt = (pixels: Float32Array, at: number): number =>
  Math.max(pixels[at]!, pixels[at + 1]!, pixels[at + 2]!);

function scaleOf({ pixels }: LightMap): Pick<Header, 'knee' | 'white'> {
  const count = Math.min(pixels.length / 4, MAX_SAMPLES);
  const samples = Float32Array.from({ length: count }, (_, index) =>
    brightestAt(pixels, Math.floor((index * pixels.length) / 4 / count) * 4),
  ).sort();
  const white = Math.max(samples[Math.floor(count * (1 - HIGHLIGHT_SHARE))]!, 1e-4);
  return { white, knee: Math.max(samples[count >> 1]! / 4, white / 1e5) };
}

/** Splits light into 8-bit RGBA `codes`, for an image encoder, and the rest of a packed panorama. */
export function packLight(light: LightMap, flipY: boolean): Packing & { codes: Uint8ClampedArray } {
  const { width, height, pixels } = light;
  const { knee, white } = scaleOf(light);
  const perLog = 255 / Math.log1p(white / knee);
  const codes = new Uint8ClampedArray(pixels.length);
  const found: number[] = [];
  for (let at = 0; at < pixels.length; at++) {
    codes[at] = at % 4 === 3 ? 255 : Math.log1p(pixels[at]! / knee) * perLog;
    if (at % 4 === 0 && brightestAt(pixels, at) > white) found.push(at);
  }
  const highlights = new Uint8ClampedArray(found.length * HIGHLIGHT_BYTES);
  const view = new DataView(highlights.buffer);
  for (const [index, at] of found.entries()) {
    const exponent = Math.ceil(Math.log2(brightestAt(pixels, at) / 255));
    const color = pixels.subarray(at, at + 3).map((value) => value / 2 ** exponent);
    view.setUint32(index * HIGHLIGHT_BYTES, (at - (found[index - 1] ?? 0)) / 4);
    highlights.set([...color, exponent + 128], index * HIGHLIGHT_BYTES + 4);
  }
  const header: Header = { version: 1, width, height, flipY, knee, white, highlightBytes: highlights.length };
  return { header, highlights: new Uint8Array(highlights.buffer), codes };
}

/** The light that `packLight` was given, from the decoded image's RGBA. */
export function unpackLight({ header, highlights }: Packing, codes: ArrayLike<number>): LightMap {
  const { width, height, knee, white } = header;
  const levels = Float32Array.from(
    { length: 256 },
    (_, code) => knee * Math.expm1((code / 255) * Math.log1p(white / knee)),
  );
  const pixels = new Float32Array(width * height * 4);
  for (let at = 0; at < pixels.length; at++) pixels[at] = at % 4 === 3 ? 1 : levels[codes[at]!]!;
  const view = new DataView(highlights.buffer, highlights.byteOffset);
  for (let from = 0, at = 0; from < highlights.length; from += HIGHLIGHT_BYTES) {
    at += view.getUint32(from) * 4;
    for (let channel = 0; channel < 3; channel++)
      pixels[at + channel] = highlights[from + 4 + channel]! * 2 ** (highlights[from + 7]! - 128);
  }
  return { width, height, pixels };
}

/** The parts of the file, in order. */
export const writePackedPanorama = ({ header, highlights }: Packing, image: Uint8Array): Uint8Array[] => [
  new TextEncoder().encode(`${SIGNATURE}${JSON.stringify(header)}\n`),
  highlights,
  image,
];

export function readPackedPanorama(
  bytes: Uint8Array<ArrayBuffer>,
): Packing & { image: Uint8Array<ArrayBuffer> } {
  const start = bytes.indexOf(0x0a, SIGNATURE.length) + 1;
  const header = headerSchema.parse(
    JSON.parse(new TextDecoder().decode(bytes.subarray(SIGNATURE.length, start))),
  );
  const end = start + header.highlightBytes;
  return { header, highlights: bytes.subarray(start, end), image: bytes.subarray(end) };
}
