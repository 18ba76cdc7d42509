import type { Assets } from '../../assets/asset-store.ts';
import { frameLoader } from './film-loaders.ts';
import { TIME_TOLERANCE, type Footage } from './footage.ts';

/** A list of images as footage. In place of one that has not come, or is `broken`, it shows the nearest. */
export function imageFootage(
  urls: readonly string[],
  fps: number,
  assets: Assets,
  broken: ReadonlySet<number>,
): Footage {
  function bytesOf(index: number): ArrayBuffer | undefined {
    const url = urls[index];
    return url === undefined || broken.has(index) ? undefined : assets.get(url, frameLoader);
  }

  return {
    duration: urls.length / fps,
    isCutShort: false,
    hasAlpha: undefined,
    indexAt(seconds) {
      const wanted = Math.min(Math.floor((seconds + TIME_TOLERANCE) * fps), urls.length - 1);
      for (let distance = 0; distance < urls.length; distance++) {
        if (bytesOf(wanted - distance)) return wanted - distance;
        if (bytesOf(wanted + distance)) return wanted + distance;
      }
      return undefined;
    },
    open() {
      let picture: ImageBitmap | undefined;
      return {
        async read(index) {
          picture?.close();
          return (picture = await createImageBitmap(new Blob([bytesOf(index)!])));
        },
        close: () => picture?.close(),
      };
    },
  };
}
