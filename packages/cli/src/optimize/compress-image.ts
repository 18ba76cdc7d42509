import sharp from 'sharp';
import type { Compressor } from './compressor.ts';
import { encodeImage, formatOf, MAX_IMAGE_SIZE } from './encode-image.ts';

/** An animated PNG says so before its first image data, and sharp sees only its first frame. */
function isAnimatedPng(bytes: Uint8Array): boolean {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return buffer.subarray(0, buffer.indexOf('IDAT')).includes('acTL');
}

/** WebP holds no longer side. */
const MAX_WEBP_SIZE = 16383;

/** An image in text may be long and be scrolled, as a screenshot of a page is. Its short side is what must stay sharp. */
function sizeInText(width: number, height: number): number {
  const length = Math.max(width, height);
  const size = Math.max(MAX_IMAGE_SIZE, Math.ceil(((MAX_IMAGE_SIZE / 2) * length) / Math.min(width, height)));
  return Math.min(size, length);
}

const compressImage: Compressor = async ({ bytes, maxSize = MAX_IMAGE_SIZE }) => {
  if (new TextDecoder().decode(bytes.subarray(0, 100)).trimStart().startsWith('<')) return undefined;
  const { format, pages = 1, autoOrient } = await sharp(bytes).metadata();
  const { width, height } = autoOrient;
  if (pages > 1 || (format === 'png' && isAnimatedPng(bytes))) return undefined;
  const size = maxSize === Infinity ? sizeInText(width, height) : maxSize;
  if (size > MAX_WEBP_SIZE) return undefined;
  const length = Math.max(width, height);
  // A panorama is often shown wider than the window.
  const hasSizes = maxSize === Infinity && width <= height * 2;
  const sizes = {
    width: Math.round((width * size) / length),
    compress: (narrower: number) => encodeImage(bytes, sharp(bytes), Math.round((narrower * length) / width)),
  };
  return {
    sizes: hasSizes ? sizes : undefined,
    extensionOf: formatOf,
    hasLight: false,
    compress: () => encodeImage(bytes, sharp(bytes), size),
  };
};

export default compressImage;
