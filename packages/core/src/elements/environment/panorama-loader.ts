import type { AssetLoader } from '@scenewright/compiler';
import type { Texture } from 'three';

/** Loads a Radiance HDR, an OpenEXR or an ordinary image as a texture. The decoders load on first use. */
export const panoramaLoader: AssetLoader<Texture> = {
  async load(url, bytes) {
    const [data, { decodePanorama }] = await Promise.all([bytes(), import('./decode-panorama.ts')]);
    return decodePanorama(url, data);
  },
  dispose: (texture) => texture.dispose(),
};
