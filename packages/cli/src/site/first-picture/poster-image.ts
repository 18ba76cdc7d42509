import type { SharpInput, SharpOptions } from 'sharp';

/** Loaded on first use, since the Vite plugin imports this file in development too. */
const open = async (input: SharpInput, options?: SharpOptions) =>
  (await import('sharp')).default(input, options);

/** The part of a picture that is not clear, compressed, and where it was, in fractions of the whole. */
export interface PosterImage {
  readonly bytes: Uint8Array;
  readonly x: number;
  readonly y: number;
  readonly w: number;
  readonly h: number;
}

/** Less than this, out of 255, cannot be seen. */
const LEAST_ALPHA = 2;

/** Crops a PNG to what it shows, and compresses it. One that shows nothing gives `undefined`. */
export async function toPosterImage(png: Uint8Array): Promise<PosterImage | undefined> {
  const { data, info } = await (await open(png)).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  const { width, height } = info;
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      if (data[(row * width + column) * 4 + 3]! < LEAST_ALPHA) continue;
      left = Math.min(left, column);
      right = Math.max(right, column + 1);
      top = Math.min(top, row);
      bottom = row + 1;
    }
  }
  if (right === 0) return undefined;
  const crop = { left, top, width: right - left, height: bottom - top };
  const bytes = await (
    await open(data, { raw: info })
  )
    .extract(crop)
    .webp({ quality: 72, alphaQuality: 90, smartSubsample: true })
    .toBuffer();
  return { bytes, x: left / width, y: top / height, w: crop.width / width, h: crop.height / height };
}

/** A film's frame, whole, and no larger than a poster. */
export const toStillImage = async (png: Uint8Array): Promise<Uint8Array> =>
  (await open(png))
    .resize(1600, 1600, { fit: 'inside', withoutEnlargement: true })
    .webp({ quality: 72, smartSubsample: true })
    .toBuffer();

/** The size that link previews are shown at, give or take what each site crops. */
const PREVIEW_SIZE = { width: 1200, height: 675 };

/** A screenshot as a JPEG, which every site that shows link previews can read. */
export const toPreviewImage = async (png: Uint8Array): Promise<Uint8Array> =>
  (await open(png)).resize(PREVIEW_SIZE).jpeg({ quality: 85, mozjpeg: true }).toBuffer();
