import { ScrollStory } from '@scenewright/core';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { contentOf } from './story-content.ts';

/** Returns the function that shows a story file's default export in the page, in place of the last. */
export function mountStory(container: HTMLElement, assetBase?: string): (exported: unknown) => void {
  document.getElementById('sw-static')?.remove();
  const root = createRoot(container);
  // Around a whole page, this engine has no scenes and drops its stage.
  return (exported) =>
    root.render(createElement(ScrollStory, { inferPlugins: true, assetBase }, contentOf(exported)));
}
