import { copyPicture } from '@scenewright/core/tooling';
import type { SlideSpan } from '../deck/deck.ts';
import type { Previewer } from './preview.tsx';

/** The last picture of each slide, to show while the next is being taken. */
const pictures = new WeakMap<SlideSpan, HTMLElement>();

async function takePicture({ deck, engine, layers }: Previewer, index: number): Promise<HTMLElement> {
  deck.show({ index, step: Infinity }, { cut: true });
  await engine.drawn();
  const picture = copyPicture(layers) as HTMLElement;
  const { clientWidth, clientHeight } = layers;
  picture.style.cssText = `width:${clientWidth}px;height:${clientHeight}px;--sw-taken-width:${clientWidth}`;
  return picture;
}

/**
 * Fills each of `frames` with its slide's picture: the last one at once and, given a previewer, a new one
 * as it scrolls into view. Returns the function that stops.
 */
export function showThumbnails(
  slides: readonly SlideSpan[],
  frames: readonly HTMLElement[],
  previewer: Previewer | undefined,
): () => void {
  const wanted = new Set<number>();
  let busy = false;

  async function takeWanted(): Promise<void> {
    busy = true;
    for (const index of wanted) {
      const picture = await takePicture(previewer!, index);
      if (!wanted.delete(index)) continue;
      sightings.unobserve(frames[index]!);
      pictures.set(slides[index]!, picture);
      frames[index]!.replaceChildren(picture);
    }
    busy = false;
  }

  const sightings = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries)
      wanted[isIntersecting ? 'add' : 'delete'](frames.indexOf(target as HTMLElement));
    if (!busy) void takeWanted();
  });
  const resizes = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries)
      (target as HTMLElement).style.setProperty('--sw-width', String(contentRect.width));
  });
  frames.forEach((frame, index) => {
    const picture = pictures.get(slides[index]!);
    resizes.observe(frame);
    if (picture) frame.replaceChildren(picture);
    if (previewer) sightings.observe(frame);
  });
  return () => {
    sightings.disconnect();
    resizes.disconnect();
    wanted.clear();
  };
}
