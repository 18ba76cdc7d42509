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
  const { format, pages = 1, width, height } = await sharp(bytes).metadata();
  if (pages > 1 || (format === 'png' && isAnimatedPng(bytes))) return undefined;
  const size = maxSize === Infinity ? sizeInText(width, height) : maxSize;
  if (size > MAX_WEBP_SIZE) return undefined;
  return {
    extensionOf: formatOf,
    hasLight: false,
    compress: () => encodeImage(bytes, sharp(bytes), size),
  };
};

export default compressImage;
