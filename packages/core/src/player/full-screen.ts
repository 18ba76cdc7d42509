import { listen } from '../base/listen.ts';

/** Puts back the player that fills the window, if one does. */
let stopFilling: (() => void) | undefined;

/** iPhones give full screen to videos only. */
const hasFullScreen = (node: HTMLElement): boolean => typeof node.requestFullscreen === 'function';

function fillWindow(node: HTMLElement): () => void {
  // The top layer takes it out of transformed and clipping ancestors. Safari has that from version 17.
  const hasTopLayer = 'popover' in HTMLElement.prototype;
  node.toggleAttribute('data-sw-filling', true);
  if (hasTopLayer) {
    node.popover = 'manual';
    // eslint-disable-next-line no-restricted-properties -- Only where it exists.
    node.showPopover();
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || node.querySelector('dialog[open]')) return;
    if (node.isConnected) event.preventDefault();
    stopFilling?.();
  }
  const stopListening = listen(window, 'keydown', onKeyDown, { capture: true });
  return () => {
    stopListening();
    node.removeAttribute('data-sw-filling');
    node.removeAttribute('popover');
    stopFilling = undefined;
  };
}

/** Whether `toggleFullScreen` has anything to offer. The page itself fills the window already. */
export const canFillScreen = (node: HTMLElement): boolean =>
  hasFullScreen(node) ? document.fullscreenEnabled : node !== document.documentElement;

/** Gives `node` the screen, or failing that the window, or takes it back. Rejects if the browser refuses. */
export async function toggleFullScreen(node: HTMLElement): Promise<void> {
  if (document.fullscreenElement) return document.exitFullscreen();
  if (hasFullScreen(node)) return node.requestFullscreen();
  const wasFilling = node.hasAttribute('data-sw-filling');
  stopFilling?.();
  if (!wasFilling && canFillScreen(node)) stopFilling = fillWindow(node);
}
