import type { Texture } from 'three';
import type { CheckedLoader } from '../../assets/checked-loader.ts';

/** Surroundings, whole for the background, and at the size that lighting needs. The two may be one texture. */
export interface Panorama {
  readonly whole: Texture;
  readonly lighting: Texture;
}

/** The widest panorama that a build keeps: where it is seen, and where it only lights the scene. */
const SEEN_WIDTH = 4096;
export const LIGHTING_WIDTH = 1024;

/** A file's bytes choose its decoder. Before they have come, its extension is the best guess. */
function likelyDecoders(url: string): string[] {
  if (/\.hdr($|[?#])/i.test(url)) return ['three/addons/loaders/HDRLoader.js'];
  return /\.exr($|[?#])/i.test(url) ? ['three/addons/loaders/EXRLoader.js'] : [];
}

/** Loads a Radiance HDR, an OpenEXR or an ordinary image as a texture. The decoders load on first use. */
export const panoramaLoader: CheckedLoader<Panorama> = {
  async load(url, bytes) {
    const [data, { decodePanorama }] = await Promise.all([bytes(), import('./decode-panorama.ts')]);
    return decodePanorama(url, data);
  },
  async check(data, browser) {
    const light = await (await import('./decode-panorama.ts')).decodeLight(data);
    if (!light) await browser.checkImage(new Uint8Array(data));
    return undefined;
  },
  imports: (url) => ['./decode-panorama.ts', ...likelyDecoders(url)],
  compression: {
    format: 'environment',
    imports: ['./decode-packed.ts'],
    maxSize: ({ background }) => (background === false ? LIGHTING_WIDTH : SEEN_WIDTH),
  },
  dispose({ whole, lighting }) {
    for (const texture of new Set([whole, lighting])) texture.dispose();
  },
};
