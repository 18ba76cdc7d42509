import sharp from 'sharp';
import type { Quality } from '../compressor.ts';
import { encodeImage, encodeLossy, formatOf, MAX_IMAGE_SIZE, readPixels } from '../encode-image.ts';
import type { GlbWriter } from './glb-writer.ts';
import type { GltfDocument } from './gltf-document.ts';
import type { OpenModel } from './open-model.ts';

const WEBP = 'EXT_texture_webp';
const NEAREST = 9728;

/** A smaller file is often a palette, in which every pixel matters, and there is little to gain. */
const MIN_BYTES = 4000;
/** A light version's textures share this many pixels, and each is at most half its own size. */
const LIGHT_PIXELS = 600_000;
const LIGHT_QUALITY = 55;

async function encode(bytes: Uint8Array, quality: Quality, imageCount: number): Promise<Uint8Array> {
  // glTF ignores colour profiles, and so must its copy.
  const image = sharp(bytes, { ignoreIcc: true });
  if (quality === 'full') return encodeImage(bytes, image, MAX_IMAGE_SIZE);
  const { width, height } = await image.metadata();
  const size = Math.min(Math.max(width, height) / 2, 512, Math.sqrt(LIGHT_PIXELS / imageCount));
  return encodeLossy(await readPixels(image, Math.ceil(size)), LIGHT_QUALITY, LIGHT_QUALITY);
}

/** Writes every image into the model, as WebP or AVIF where that is smaller. KTX2, AVIF and pixel art stay as they are. */
export async function compressTextures(
  model: OpenModel,
  writer: GlbWriter,
  { images = [], textures = [], samplers }: GltfDocument,
  quality: Quality,
): Promise<void> {
  for (const [index, image] of images.entries()) {
    const original = model.images[index]!;
    const users = textures.filter(
      ({ source, extensions }) => (extensions?.[WEBP]?.source ?? source) === index,
    );
    const isPixelArt = users.some(
      ({ sampler }) => sampler !== undefined && samplers?.[sampler]?.magFilter === NEAREST,
    );
    const isWorthIt = users.length > 0 && !isPixelArt && original.length >= MIN_BYTES;
    const encoded = isWorthIt ? await encode(original, quality, images.length) : original;
    const bytes = encoded.length < original.length ? encoded : original;
    Object.assign(image, {
      uri: undefined,
      bufferView: writer.addBytes(bytes),
      mimeType: `image/${formatOf(bytes)}`,
    });
    for (const texture of bytes === original ? [] : users) {
      const extension = `EXT_texture_${formatOf(bytes)}`;
      if (texture.source === index) texture.source = undefined;
      texture.extensions = { ...texture.extensions, [WEBP]: undefined, [extension]: { source: index } };
      writer.require(extension);
    }
  }
}
