import { clamp, type Pair } from '../box.ts';
import type { Exploration } from './exploration.ts';

/** How much one pixel of the wheel zooms, and the most pixels that one event counts for. */
const WHEEL = { rate: 0.01, most: 30 };

/** Dragging, pinching, and the wheel with Control or ⌘. A plain wheel, and one finger until it is zoomed, scroll the page. */
export function bindGestures(surface: HTMLElement, exploration: Exploration): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const pointers = new Map<number, MouseEvent>();

  function placeOf(...events: MouseEvent[]): Pair {
    const { left, top, width, height } = surface.getBoundingClientRect();
    const mean = (name: 'clientX' | 'clientY') =>
      events.reduce((sum, event) => sum + event[name], 0) / events.length;
    return [(mean('clientX') - left) / width - 0.5, (mean('clientY') - top) / height - 0.5];
  }

  const spanOf = ([a, b = a]: MouseEvent[]) =>
    Math.hypot(a!.clientX - b!.clientX, a!.clientY - b!.clientY) || 1;

  function onDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    pointers.set(event.pointerId, event);
    surface.setPointerCapture(event.pointerId);
  }

  function onMove(event: PointerEvent): void {
    if (!pointers.has(event.pointerId)) return;
    const before = [...pointers.values()];
    const after = [...pointers.set(event.pointerId, event).values()];
    const [from, to] = [placeOf(...before), placeOf(...after)];
    exploration.zoom(spanOf(after) / spanOf(before), from, false);
    exploration.pan([to[0] - from[0], to[1] - from[1]], false);
  }

  function onWheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    const pixels = clamp(event.deltaY * (event.deltaMode === 0 ? 1 : 16), -WHEEL.most, WHEEL.most);
    exploration.zoom(Math.exp(-pixels * WHEEL.rate), placeOf(event), false);
  }

  const onUp = ({ pointerId }: PointerEvent) => void pointers.delete(pointerId);
  surface.addEventListener('pointerdown', onDown, { signal });
  surface.addEventListener('pointermove', onMove, { signal });
  surface.addEventListener('pointerup', onUp, { signal });
  surface.addEventListener('pointercancel', onUp, { signal });
  surface.addEventListener('wheel', onWheel, { signal, passive: false });
  // Or the browser would take two fingers that move together for scrolling.
  const keepPinch = (event: TouchEvent) =>
    event.touches.length > 1 && event.cancelable && event.preventDefault();
  surface.addEventListener('touchmove', keepPinch, { signal, passive: false });
  // A click must not take the focus, and with it the arrow keys, from a presenter.
  surface.addEventListener('mousedown', (event) => event.preventDefault(), { signal });
  return () => listening.abort();
}
