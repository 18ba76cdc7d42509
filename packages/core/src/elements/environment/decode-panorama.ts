import { describeError } from '@scenewright/compiler';
import { EquirectangularReflectionMapping, SRGBColorSpace, Texture } from 'three';
import { imageLoader } from '../../assets/image-loader.ts';

const RADIANCE = [0x23, 0x3f];
const OPEN_EXR = [0x76, 0x2f, 0x31, 0x01];

async function decodeImage(url: string, data: ArrayBuffer): Promise<Texture> {
  const image = await imageLoader.load(url, () => Promise.resolve(data));
  const texture = new Texture(image);
  texture.colorSpace = SRGBColorSpace;
  texture.needsUpdate = true;
  texture.addEventListener('dispose', () => imageLoader.dispose?.(image));
  return texture;
}

async function decode(url: string, data: ArrayBuffer): Promise<Texture> {
  const bytes = new Uint8Array(data);
  const startsWith = (magic: number[]) => magic.every((byte, index) => bytes[index] === byte);
  if (!startsWith(RADIANCE) && !startsWith(OPEN_EXR)) return decodeImage(url, data);
  const loader = startsWith(RADIANCE)
    ? new (await import('three/addons/loaders/HDRLoader.js')).HDRLoader()
    : new (await import('three/addons/loaders/EXRLoader.js')).EXRLoader();
  try {
    const texture = loader.createDataTexture(data);
    const { width, height, data: pixels } = texture.image;
    // three accepts an uncompressed file that is cut short, or has no width.
    if (!pixels?.length || pixels.length !== width * height * 4)
      throw new Error('its pixels do not fill its size');
    return texture;
  } catch (error) {
    throw new Error(`it is damaged or cut short (${describeError(error)})`, { cause: error });
  }
}

/** Decodes surroundings by what their bytes say that they are, whatever the file is called. */
export async function decodePanorama(url: string, data: ArrayBuffer): Promise<Texture> {
  return Object.assign(await decode(url, data), { mapping: EquirectangularReflectionMapping });
}
