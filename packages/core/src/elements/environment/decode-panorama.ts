import { describeError } from '@scenewright/compiler';
import { EquirectangularReflectionMapping, SRGBColorSpace, Texture } from 'three';
import { imageLoader } from '../../assets/image-loader.ts';
import { isPackedPanorama } from './packed-signature.ts';
import { LIGHTING_WIDTH, type Panorama } from './panorama-loader.ts';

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

/** Whether a run-length encoded Radiance file ends before its last row, which three would leave black. */
function lacksRows(bytes: Uint8Array, width: number, height: number): boolean {
  const header = /\+X\s+\d+\s*?\n/.exec(new TextDecoder('latin1').decode(bytes.subarray(0, 65536)));
  let at = header ? header.index + header[0].length : bytes.length;
  const isEncoded = bytes[at] === 2 && bytes[at + 1] === 2 && bytes[at + 2]! * 256 + bytes[at + 3]! === width;
  if (!isEncoded) return false;
  for (let row = 0; row < height; row++) {
    at += 4;
    for (let left = 4 * width; left > 0;) {
      const count = bytes[at];
      if (!count) return true;
      left -= count > 128 ? count - 128 : count;
      at += count > 128 ? 2 : 1 + count;
    }
  }
  return at > bytes.length;
}

/** Decodes a Radiance HDR or an OpenEXR, which takes no browser. Any other file gives `undefined`. */
export async function decodeLight(data: ArrayBuffer): Promise<Texture | undefined> {
  const bytes = new Uint8Array(data);
  const startsWith = (magic: number[]) => magic.every((byte, index) => bytes[index] === byte);
  if (!startsWith(RADIANCE) && !startsWith(OPEN_EXR)) return undefined;
  const loader = startsWith(RADIANCE)
    ? new (await import('three/addons/loaders/HDRLoader.js')).HDRLoader()
    : new (await import('three/addons/loaders/EXRLoader.js')).EXRLoader();
  try {
    const texture = loader.createDataTexture(data);
    const { width, height, data: pixels } = texture.image;
    // three accepts a file that is cut short, or has no width.
    const isWhole = pixels?.length === width * height * 4 && pixels.length > 0;
    if (!isWhole || (startsWith(RADIANCE) && lacksRows(bytes, width, height)))
      throw new Error('its pixels do not fill its size');
    return texture;
  } catch (error) {
    throw new Error(`it is damaged or cut short (${describeError(error)})`, { cause: error });
  }
}

async function decode(url: string, data: ArrayBuffer): Promise<Texture> {
  const bytes = new Uint8Array(data);
  if (isPackedPanorama(bytes)) return (await import('./decode-packed.ts')).decodePacked(bytes);
  return (await decodeLight(data)) ?? decodeImage(url, data);
}

/** Decodes surroundings by what their bytes say that they are, whatever the file is called. */
export async function decodePanorama(url: string, data: ArrayBuffer): Promise<Panorama> {
  const whole = await decode(url, data);
  // Prefiltering takes time and memory by the pixel, and lighting has no use for more than `LIGHTING_WIDTH`.
  const factor = Math.floor(whole.width / LIGHTING_WIDTH);
  const lighting = factor < 2 ? whole : (await import('./reduce-panorama.ts')).reducePanorama(whole, factor);
  whole.mapping = lighting.mapping = EquirectangularReflectionMapping;
  return { whole, lighting };
}
