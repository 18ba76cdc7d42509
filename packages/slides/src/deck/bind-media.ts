import type { SlideState } from './slide-state.ts';

function start(media: HTMLMediaElement): void {
  media.play().catch((error: unknown) => {
    // Leaving the slide aborts it. Otherwise the browser wants a click first, or can show what is wrong.
    if (!(error instanceof DOMException && error.name === 'AbortError')) media.controls = true;
  });
}

/** Lets a slide's video and audio play only while it is current, and be heard only by the audience. */
export function bindMedia(root: HTMLElement, { current }: SlideState): () => void {
  function onPlay({ target }: Event): void {
    if (!(target instanceof HTMLMediaElement)) return;
    if (root.closest('[data-sw-silent]')) target.muted = true;
    if (!current.get()) target.pause();
  }

  const unsubscribe = current.subscribe(() => {
    for (const media of root.querySelectorAll<HTMLMediaElement>('video,audio')) {
      if (!current.get()) media.pause();
      else if (media.autoplay) start(media);
    }
  });
  root.addEventListener('play', onPlay, true);
  return () => {
    unsubscribe();
    root.removeEventListener('play', onPlay, true);
  };
}
