import type { AssetLoader } from '@scenewright/compiler';
import { sizeSvg } from './size-svg.ts';

async function decode(source: string): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = source;
  await image.decode();
  return image;
}

/** Loads any image that the browser can show, SVG included. Its pixels may be read. */
export const imageLoader: AssetLoader<HTMLImageElement> = {
  compression: { format: 'image' },
  async load(_, bytes) {
    const data = await bytes();
    // Browsers recognise every format by its bytes except SVG.
    const isSvg = new TextDecoder().decode(data.slice(0, 100)).trimStart().startsWith('<');
    const source = URL.createObjectURL(
      new Blob([isSvg ? sizeSvg(data) : data], { type: isSvg ? 'image/svg+xml' : '' }),
    );
    try {
      const image = await decode(source);
      // A texture draws an SVG at a size of its own choosing.
      image.toggleAttribute('data-svg', isSvg);
      return image;
    } catch (error) {
      URL.revokeObjectURL(source);
      throw new Error('it is not an image that this browser can decode', { cause: error });
    }
  },
  dispose: (image) => URL.revokeObjectURL(image.src),
};

const isForeign = (url: string): boolean =>
  /^(https?:)?\/\//i.test(url) && new URL(url, location.href).origin !== location.origin;

/** For an image that is only shown in the DOM, which another origin may allow without allowing a fetch. */
export const backdropLoader: AssetLoader<HTMLImageElement> = {
  ...imageLoader,
  load(url, bytes) {
    // An image element never says why it failed. A download does, and tries again.
    const download = () => imageLoader.load(url, bytes);
    return isForeign(url) ? decode(url).catch(download) : download();
  },
};
