import { isRightToLeft } from '@scenewright/core/tooling';

/** In CSS pixels. */
const SHORTEST_SWIPE = 40;

/** Whether a drag that starts here is meant for a control, or for a scene that maps the pointer. */
function isTaken(target: EventTarget | null, screen: Element): boolean {
  if (!(target instanceof Element) || target.closest('input,textarea,select,video[controls]')) return true;
  if (target.closest('dialog') && !target.closest('dialog')!.contains(screen)) return true;
  for (let node: Element | null = target; node && node !== screen; node = node.parentElement) {
    if (node instanceof HTMLElement && node.style.touchAction !== '') return true;
  }
  return false;
}

const isZoomed = (): boolean => (globalThis.visualViewport?.scale ?? 1) > 1.01;

/**
 * Calls `onSwipe` with 1 when a finger or pen pulls the next slide across `node`, and with -1 for the previous.
 * While the page is zoomed in, the finger pans instead.
 */
export function bindSwipe(node: HTMLElement, onSwipe: (direction: 1 | -1) => void): () => void {
  const listening = new AbortController();
  let start: PointerEvent | undefined;

  function onDown(event: PointerEvent): void {
    start =
      event.isPrimary && event.pointerType !== 'mouse' && !isTaken(event.target, node) ? event : undefined;
  }

  function onUp({ pointerId, clientX, clientY }: PointerEvent): void {
    if (start?.pointerId !== pointerId || isZoomed()) return;
    const [dx, dy] = [clientX - start.clientX, clientY - start.clientY];
    start = undefined;
    if (Math.abs(dx) >= Math.max(SHORTEST_SWIPE, Math.abs(dy)))
      onSwipe(dx < 0 === isRightToLeft(node) ? -1 : 1);
  }

  const markZoom = () => node.toggleAttribute('data-zoomed', isZoomed());
  markZoom();
  globalThis.visualViewport?.addEventListener('resize', markZoom, listening);
  node.addEventListener('pointerdown', onDown, listening);
  node.addEventListener('pointerup', onUp, listening);
  return () => listening.abort();
}
