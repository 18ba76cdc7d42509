/** In CSS pixels. */
const SHORTEST_SWIPE = 40;

/** Whether a drag that starts here is meant for a control, or for a scene that maps the pointer. */
function isTaken(target: EventTarget | null): boolean {
  if (!(target instanceof Element) || target.closest('input,textarea,select,video,dialog')) return true;
  for (let node: Element | null = target; node; node = node.parentElement) {
    if (node instanceof HTMLElement && node.style.touchAction !== '') return true;
  }
  return false;
}

/** Calls `onSwipe` with 1 when a finger or pen moves left across `node`, and with -1 when it moves right. */
export function bindSwipe(node: HTMLElement, onSwipe: (direction: 1 | -1) => void): () => void {
  const listening = new AbortController();
  let start: PointerEvent | undefined;

  function onDown(event: PointerEvent): void {
    start = event.isPrimary && event.pointerType !== 'mouse' && !isTaken(event.target) ? event : undefined;
  }

  function onUp({ pointerId, clientX, clientY }: PointerEvent): void {
    if (start?.pointerId !== pointerId) return;
    const [dx, dy] = [clientX - start.clientX, clientY - start.clientY];
    start = undefined;
    if (Math.abs(dx) >= Math.max(SHORTEST_SWIPE, Math.abs(dy))) onSwipe(dx < 0 ? 1 : -1);
  }

  node.addEventListener('pointerdown', onDown, listening);
  node.addEventListener('pointerup', onUp, listening);
  return () => listening.abort();
}
