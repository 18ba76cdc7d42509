import type { Engine } from '@scenewright/core/tooling';
import { Preview } from './preview.ts';

/** The editor shows mistakes and takes the pointer itself. */
const STYLES =
  'html{scrollbar-width:none}.sw-diagnostics,.sw-pause,vite-error-overlay{display:none!important}';

function connect(frame: Element): void {
  let edited: Preview | undefined;
  const announce = () => frame.dispatchEvent(new CustomEvent('preview', { detail: edited }));
  document.head.append(Object.assign(document.createElement('style'), { textContent: STYLES }));
  addEventListener('scenewright:mount', (event) => {
    // Of a page's stories, the first is the one that is edited.
    const preview: Preview = new Preview((event as CustomEvent<Engine>).detail, () => {
      if (preview.story?.scenes.length) edited ??= preview;
      if (edited !== preview) return;
      if (!preview.story) edited = undefined;
      announce();
    });
  });
  addEventListener('pagehide', () => {
    edited = undefined;
    announce();
  });
}

if (frameElement) connect(frameElement);
