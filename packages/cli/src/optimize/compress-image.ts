import sharp from 'sharp';
import type { Compressor } from './compressor.ts';
import { encodeImage, formatOf, MAX_IMAGE_SIZE } from './encode-image.ts';

/** An animated PNG says so before its first image data, and sharp sees only its first frame. */
function isAnimatedPng(bytes: Uint8Array): boolean {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return buffer.subarray(0, buffer.indexOf('IDAT')).includes('acTL');
}

const compressImage: Compressor = async ({ bytes, maxSize = MAX_IMAGE_SIZE }) => {
  if (new TextDecoder().decode(bytes.subarray(0, 100)).trimStart().startsWith('<')) return undefined;
  const { format, pages = 1 } = await sharp(bytes).metadata();
  if (pages > 1 || (format === 'png' && isAnimatedPng(bytes))) return undefined;
  return {
    extensionOf: formatOf,
    hasLight: false,
    compress: () => encodeImage(bytes, sharp(bytes), maxSize),
  };
};

export default compressImage;
