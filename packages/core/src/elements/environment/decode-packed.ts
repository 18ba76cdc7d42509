import type { Texture } from 'three';
import { draw, textureOf } from './light-texture.ts';
import { readPackedPanorama, unpackLight } from './packed-panorama.ts';

/** Decodes what a build has made of an HDR. */
export async function decodePacked(bytes: Uint8Array<ArrayBuffer>): Promise<Texture> {
  const packed = readPackedPanorama(bytes);
  const { width, height, flipY } = packed.header;
  const bitmap = await createImageBitmap(new Blob([packed.image]), { colorSpaceConversion: 'none' });
  const { data } = draw(bitmap, width, height).getImageData(0, 0, width, height);
  bitmap.close();
  return textureOf(unpackLight(packed, data), flipY);
}
