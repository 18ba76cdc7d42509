import { describeError } from '@scenewright/core';
import type { ViteHotContext } from 'vite/types/hot.d.ts';
import { mountStory } from './mount.ts';

type StoryModule = { readonly default?: unknown };

/** An edit may remount the page. For a moment it then has no height, and the browser would scroll to the top. */
function keepHeightDuringUpdates(container: HTMLElement, hot: ViteHotContext): void {
  const release = () => container.style.removeProperty('min-height');
  // Nor should it follow a part of the page that an edit has moved.
  container.style.overflowAnchor = 'none';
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
  // A file that does not compile has been reported by the server.
  if (!describeError(error).includes('imported module')) reportError(error);
}

/** The name by which React's Fast Refresh knows a component. It keeps the state of one whose name stays. */
const refreshNameOf = (exported: unknown): string | undefined =>
  typeof exported === 'function' && /^[A-Z]/.test(exported.name) ? exported.name : undefined;

let show: ((exported: unknown) => void) | undefined;
let shownName: string | undefined;

/** Takes a new version of the story's module, or `undefined` for one that failed. */
export function updateStory(module: StoryModule | undefined): void {
  if (!module) return;
  const name = refreshNameOf(module.default);
  if (name === undefined || name !== shownName) show?.(module.default);
  shownName = name;
}

/** Shows a story under `scenewright dev`. */
export function developStory(
  container: HTMLElement,
  hot: ViteHotContext,
  loading: Promise<StoryModule>,
): void {
  show = mountStory(container);
  keepHeightDuringUpdates(container, hot);
  loading.then(updateStory, (error: unknown) => {
    showFailure(container, error);
    // A browser never tries a failed module again.
    hot.on('vite:beforeUpdate', () => location.reload());
  });
}
