import type { AssetLoader } from '@scenewright/compiler';
import type { CheckedLoader } from '../../assets/checked-loader.ts';
import type { Footage } from './footage.ts';

/** Downloads a whole video, so that it scrubs whether or not its server answers range requests. */
export const videoLoader: CheckedLoader<Footage> = {
  mostBytes: 200e6,
  compression: { format: 'video' },
  imports: () => ['./decode-video.ts'],
  async load(_, bytes) {
    const [{ decodeVideo }, data] = await Promise.all([import('./decode-video.ts'), bytes()]);
    return decodeVideo(data);
  },
  check: async (data) => (await import('./decode-video.ts')).checkVideo(data),
};

/** Keeps an image as its file. Decoded, a few hundred of them would take gigabytes. */
export const frameLoader: AssetLoader<ArrayBuffer> = {
  mostBytes: 20e6,
  compression: { format: 'image' },
  load: (_, bytes) => bytes(),
};
