import { describeError } from '@scenewright/core';
import type { ViteHotContext } from 'vite/types/hot.d.ts';
import { mountStory } from './mount.ts';

type StoryModule = { readonly default?: unknown };

/** An edit may remount the page. For a moment it then has no height, and the browser would scroll to the top. */
function holdHeightThroughUpdates(container: HTMLElement, hot: ViteHotContext): void {
  const release = () => container.style.removeProperty('min-height');
  hot.on('vite:beforeUpdate', () => {
    removeEventListener('scroll', release);
    container.style.minHeight = `${container.offsetHeight}px`;
  });
  hot.on('vite:afterUpdate', () => addEventListener('scroll', release, { once: true }));
}

function showFailure(container: HTMLElement, error: unknown): void {
  const message = document.createElement('pre');
  message.setAttribute('role', 'alert');
  message.style.cssText = 'margin:0;padding:24px;white-space:pre-wrap;background:#1a1416;color:#f3eaea';
  message.textContent = `The story could not be started.\n${describeError(error)}`;
  container.replaceChildren(message);
  reportError(error);
}

/** Shows a story under `scenewright dev`. Returns the function that takes each new version of its module. */
export function developStory(
  container: HTMLElement,
  hot: ViteHotContext,
  loading: Promise<StoryModule>,
): (module: StoryModule | undefined) => void {
  const show = mountStory(container);
  holdHeightThroughUpdates(container, hot);
  loading.then(
    (module) => show(module.default),
    (error: unknown) => {
      showFailure(container, error);
      // A browser never tries a failed module again.
      hot.on('vite:beforeUpdate', () => location.reload());
    },
  );
  return (module) => module && show(module.default);
}
