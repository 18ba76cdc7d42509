import {
  packLight,
  shrinkLight,
  unpackLight,
  writePackedPanorama,
  type LightMap,
} from '@scenewright/core/tooling';
import { gzipSync } from 'node:zlib';
import sharp from 'sharp';
import { DataUtils, type DataTexture } from 'three';
import { EXRLoader } from 'three/addons/loaders/EXRLoader.js';
import { HDRLoader } from 'three/addons/loaders/HDRLoader.js';
import compressImage from './compress-image.ts';
import type { Compressor } from './compressor.ts';
import { encodeLossless, encodeLossy, MAX_IMAGE_SIZE, readPixels } from './encode-image.ts';

/** The most that the light from any part of the sky may change, as a share of that light and the average together. */
export const MAX_LIGHT_ERROR = 0.03;
/** The parts of the sky are this many to its width. */
const PARTS = 16;
const LIGHT_VERSION_WIDTH = 1024;

const RADIANCE = Buffer.from('#?');
const OPEN_EXR = Buffer.from([0x76, 0x2f, 0x31, 0x01]);

/** With the page's own decoders, so that both see the same light. */
function decode(bytes: Uint8Array, loader: HDRLoader | EXRLoader): DataTexture {
  const texture = loader.createDataTexture(new Uint8Array(bytes).buffer);
  const { width, height, data } = texture.image;
  if (!data?.length || data.length !== width * height * 4) throw new Error('its pixels do not fill its size');
  return texture;
}

function errorBetween(original: LightMap, copy: LightMap): number {
  const partsOf = ({ width, height, pixels }: LightMap) =>
    shrinkLight(width, height, Math.max(width / PARTS, 1), (at) => pixels[at]!).pixels.filter(
      (_, at) => at % 4 < 3,
    );
  const [before, after] = [partsOf(original), partsOf(copy)];
  const average = before.reduce((sum, value) => sum + value, 0) / before.length;
  return Math.max(...before.map((value, at) => Math.abs(after[at]! - value) / (value + average + 1e-9)));
}

async function pack(light: LightMap, flipY: boolean, qualities: readonly number[]): Promise<Uint8Array> {
  const { codes, ...packing } = packLight(light, flipY);
  const pixels = { data: codes, width: light.width, height: light.height };
  for (const quality of [...qualities, undefined]) {
    const image = await (quality === undefined ? encodeLossless(pixels) : encodeLossy(pixels, quality));
    const { data } = await readPixels(sharp(image));
    if (errorBetween(light, unpackLight(packing, data)) <= MAX_LIGHT_ERROR)
      return gzipSync(Buffer.concat(writePackedPanorama(packing, image)));
  }
  throw new Error(`its light would change by more than ${MAX_LIGHT_ERROR * 100}%`);
}

const compressEnvironment: Compressor = async (source) => {
  const { bytes, maxSize = MAX_IMAGE_SIZE } = source;
  // The six faces of a cube must stay one size, even if one of them cannot be compressed.
  const widest = (width: number, height: number, most: number) => (width === height ? width : most);
  const startsWith = (magic: Buffer) => magic.equals(bytes.subarray(0, magic.length));
  if (!startsWith(RADIANCE) && !startsWith(OPEN_EXR)) {
    const { width, height } = await sharp(bytes).metadata();
    return compressImage({ ...source, maxSize: widest(width, height, maxSize) });
  }
  let texture: DataTexture | undefined;
  const isSeen = maxSize > LIGHT_VERSION_WIDTH;
  return {
    extensionOf: () => 'panorama.gz',
    hasLight: isSeen,
    compress(quality) {
      texture ??= decode(bytes, startsWith(RADIANCE) ? new HDRLoader() : new EXRLoader());
      const { width, height, data } = texture.image;
      const most = widest(width, height, quality === 'light' ? LIGHT_VERSION_WIDTH : maxSize);
      const read = (at: number) => Math.max(DataUtils.fromHalfFloat(data![at]!) || 0, 0);
      const light = shrinkLight(width, height, Math.max(width / most, 1), (at) => Math.min(read(at), 65504));
      const isSharp = isSeen && (quality === 'full' || width === height);
      return pack(light, texture.flipY, isSharp ? [90] : [75, 90]);
    },
  };
};

export default compressEnvironment;
