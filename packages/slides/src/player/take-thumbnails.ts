import { copyPicture } from './copy-picture.ts';
import type { Previewer } from './preview.tsx';

/** Fills each of `frames`, one for each slide, with that slide's picture as it scrolls into view. Returns the function that stops. */
export function takeThumbnails(
  { deck, engine, layers }: Previewer,
  frames: readonly HTMLElement[],
): () => void {
  const wanted = new Set<HTMLElement>();
  let busy = false;

  async function takeWanted(): Promise<void> {
    busy = true;
    for (const frame of wanted) {
      deck.show({ index: frames.indexOf(frame), step: Infinity }, { cut: true });
      await engine.drawn();
      if (!wanted.delete(frame)) continue;
      sightings.unobserve(frame);
      const picture = copyPicture(layers) as HTMLElement;
      Object.assign(picture.style, { width: `${layers.clientWidth}px`, height: `${layers.clientHeight}px` });
      frame.style.setProperty('--sw-taken-width', String(layers.clientWidth));
      frame.replaceChildren(picture);
    }
    busy = false;
  }

  const sightings = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries)
      wanted[isIntersecting ? 'add' : 'delete'](target as HTMLElement);
    if (!busy) void takeWanted();
  });
  const resizes = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries)
      (target as HTMLElement).style.setProperty('--sw-width', String(contentRect.width));
  });
  for (const frame of frames) for (const observer of [sightings, resizes]) observer.observe(frame);
  return () => {
    sightings.disconnect();
    resizes.disconnect();
    wanted.clear();
  };
}
