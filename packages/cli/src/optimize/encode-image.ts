import sharp, { type Sharp, type WebpOptions } from 'sharp';

/** 8-bit RGBA. */
export interface Pixels {
  readonly data: Uint8Array | Uint8ClampedArray;
  readonly width: number;
  readonly height: number;
}

/** Phones do not show more, and some cannot hold more in a texture. */
export const MAX_IMAGE_SIZE = 4096;

/** The most that a copy's values may differ from the original's, as a root mean square of levels from 0 to 255. */
export const MAX_IMAGE_ERROR = 5;

/** What a photograph takes once it is well compressed. */
const LIGHT_BYTES_PER_PIXEL = 0.25;

/** `exact` keeps the colour under transparent pixels, which an opaque material shows and filtering blends in. */
const LOSSLESS: WebpOptions = { lossless: true, exact: true, effort: 2 };

/** Turned upright, as a browser would, and scaled down to fit `maxSize`. */
export async function readPixels(image: Sharp, maxSize = Infinity): Promise<Pixels> {
  const { width, height } = (await image.metadata()).autoOrient;
  const upright = image.autoOrient();
  if (Math.max(width, height) > maxSize) upright.resize(maxSize, maxSize, { fit: 'inside' });
  const { data, info } = await upright
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

const encode = ({ data, width, height }: Pixels, options: WebpOptions): Promise<Buffer> =>
  sharp(data, { raw: { width, height, channels: 4 } })
    .webp(options)
    .toBuffer();

export const encodeLossless = (pixels: Pixels): Promise<Buffer> => encode(pixels, LOSSLESS);

export const encodeLossy = (pixels: Pixels, quality: number, alphaQuality = 100): Promise<Buffer> =>
  encode(pixels, { quality, alphaQuality, smartSubsample: true, exact: true });

/** The sum is divided among three channels, since alpha is mostly constant and would dilute it. */
function errorBetween({ data: a }: Pixels, { data: b }: Pixels): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at]! - b[at]!) ** 2;
  return Math.sqrt(sum / (a.length * 0.75));
}

function encodeAvif({ data, width, height }: Pixels, quality: number): Promise<Buffer> {
  const image = sharp(data, { raw: { width, height, channels: 4 } });
  const isOpaque = data.every((value, at) => at % 4 < 3 || value === 255);
  return (isOpaque ? image.removeAlpha() : image).avif({ quality, effort: 2 }).toBuffer();
}

/**
 * The first encoding that is light and within `MAX_IMAGE_ERROR`. WebP is quick. But it halves the resolution of
 * colour, which a normal map cannot bear, and stores alpha without loss, which is heavy if that is grainy.
 */
async function encodeWithinTolerance(pixels: Pixels): Promise<Buffer> {
  const isClose = async (encoded: Buffer) =>
    errorBetween(pixels, await readPixels(sharp(encoded))) <= MAX_IMAGE_ERROR;
  const webp = await encodeLossy(pixels, 82);
  const isWebpClose = await isClose(webp);
  if (isWebpClose && webp.length < pixels.width * pixels.height * LIGHT_BYTES_PER_PIXEL) return webp;
  for (const quality of [60, 72, 88]) {
    const avif = await encodeAvif(pixels, quality);
    if (isWebpClose && avif.length > webp.length) break;
    if (await isClose(avif)) return avif;
  }
  return isWebpClose ? webp : encodeLossless(pixels);
}

const SIGNATURES = { png: 'PNG', webp: 'WEBP', ktx2: 'KTX 20', avif: 'ftypavi' };

/** The format of an image that glTF allows, by its first bytes. */
export function formatOf(bytes: Uint8Array): string {
  const opening = Buffer.from(bytes.subarray(0, 12)).toString('latin1');
  return Object.entries(SIGNATURES).find(([, signature]) => opening.includes(signature))?.[0] ?? 'jpeg';
}

/** An image as WebP or AVIF, no larger than `maxSize`. One that is so already, and light, is returned as it is. */
export async function encodeImage(bytes: Uint8Array, image: Sharp, maxSize: number): Promise<Uint8Array> {
  const { format, width, height } = await image.metadata();
  const isLight = bytes.length < width * height * LIGHT_BYTES_PER_PIXEL;
  if (isLight && (format === 'webp' || format === 'heif') && Math.max(width, height) <= maxSize) return bytes;
  const pixels = await readPixels(image, maxSize);
  // So light a PNG is flat art, such as a screenshot, whose edges loss would smear.
  return isLight && format === 'png' ? encodeLossless(pixels) : encodeWithinTolerance(pixels);
}
