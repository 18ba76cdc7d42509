import {
  mixOf,
  nearestState,
  type ElementState,
  type LiveElement,
  type Vector3,
} from '@scenewright/compiler';
import type { ElementEvent } from '../elements/primitives/primitives.ts';
import { callHandler } from '../engine/call-handler.ts';
import type { Engine } from '../engine/engine.ts';
import { isDrag } from '../base/is-drag.ts';
import { listen } from '../base/listen.ts';
import { allOf } from '../base/signal.ts';

/** What is at a point of the canvas, given from -1 to 1 with y up. */
export type Pick = (x: number, y: number) => { element: LiveElement; point: Vector3 } | undefined;

const isClickable = (state: ElementState | undefined): boolean => typeof state?.props.onClick === 'function';

/** Calls the `onClick` of what is clicked, and shows a hand over it. */
export function bindPicking(engine: Engine, canvas: HTMLElement, pick: Pick): () => void {
  let down: PointerEvent | undefined;
  const anyClickable = new WeakMap<readonly LiveElement[], boolean>();

  function targetOf(event: MouseEvent) {
    if (!engine.sampled) return undefined;
    const { timeline, frame } = engine.sampled;
    const elements = timeline.elementsAt(frame.sceneIndex);
    if (!anyClickable.has(elements))
      anyClickable.set(
        elements,
        elements.some(({ from, to }) => isClickable(from) || isClickable(to)),
      );
    if (!anyClickable.get(elements)) return undefined;

    const { left, top, width, height } = canvas.getBoundingClientRect();
    const hit = pick(((event.clientX - left) / width) * 2 - 1, 1 - ((event.clientY - top) / height) * 2);
    let state = hit && nearestState(hit.element, mixOf(frame, hit.element));
    while (state && !isClickable(state)) state = state.parent;
    return hit && state && { state, id: hit.element.id, point: hit.point };
  }

  function onClick(event: MouseEvent): void {
    if (down && isDrag(down, event)) return;
    const target = targetOf(event);
    if (!target) return;
    const { state, id, point } = target;
    callHandler(engine, state, 'onClick', { id, point, nativeEvent: event } satisfies ElementEvent);
  }

  return allOf(
    listen(canvas, 'pointerdown', (event) => (down = event)),
    listen(canvas, 'click', onClick),
    listen(canvas, 'pointermove', (event) => {
      if (event.buttons === 0) canvas.style.cursor = targetOf(event) ? 'pointer' : '';
    }),
  );
}
