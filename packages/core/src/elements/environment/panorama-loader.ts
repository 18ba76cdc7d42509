import type { AssetLoader } from '@scenewright/compiler';
import type { Texture } from 'three';

/** A file's bytes choose its decoder. Before they have come, its extension is the best guess. */
function likelyDecoders(url: string): string[] {
  if (/\.hdr($|[?#])/i.test(url)) return ['three/addons/loaders/HDRLoader.js'];
  return /\.exr($|[?#])/i.test(url) ? ['three/addons/loaders/EXRLoader.js'] : [];
}

/** Loads a Radiance HDR, an OpenEXR or an ordinary image as a texture. The decoders load on first use. */
export const panoramaLoader: AssetLoader<Texture> = {
  async load(url, bytes) {
    const [data, { decodePanorama }] = await Promise.all([bytes(), import('./decode-panorama.ts')]);
    return decodePanorama(url, data);
  },
  imports: (url) => ['./decode-panorama.ts', ...likelyDecoders(url)],
  dispose: (texture) => texture.dispose(),
};
