import { isDrag } from '@scenewright/core';
import type { Item, Point } from '../marks.ts';
import type { FigureDriver } from './figure-driver.ts';

/** Something that the pointer did over a figure. */
export interface FigurePointerEvent {
  /** A `click` is a press that did not turn into a drag. */
  readonly type: 'move' | 'down' | 'up' | 'click' | 'leave';
  /** In mark space. */
  readonly point: Point;
  /** The frontmost item there. */
  readonly item: Item | undefined;
  readonly nativeEvent: MouseEvent;
}

const TYPES = {
  pointermove: 'move',
  pointerdown: 'down',
  pointerup: 'up',
  click: 'click',
  pointerleave: 'leave',
  pointercancel: 'leave',
} as const;

/** The element that holds all of an engine's layers. */
export const stageOf = (box: HTMLElement): HTMLElement => box.closest('.sw-overlay')!.parentElement!;

/** Listens above the layers, so that the canvas still gets the pointer for orbiting and the page for scrolling. */
export function bindPointer(
  box: HTMLElement,
  driver: FigureDriver,
  send: (event: FigurePointerEvent) => void,
): () => void {
  const stage = stageOf(box);
  let last: Point | undefined;
  let down: MouseEvent | undefined;

  function listener(nativeEvent: MouseEvent): void {
    const type = TYPES[nativeEvent.type as keyof typeof TYPES];
    const { clientX, clientY } = nativeEvent;
    const target = nativeEvent.target as Element;
    const own = box.contains(target);
    const covered = target.closest(own ? '.sw-button' : '.sw-overlay,.sw-controls,.sw-button') !== null;
    const found = type === 'leave' || covered ? undefined : driver.locate(clientX, clientY);
    if (!found || !(own || found.inside || found.item)) {
      if (last) send({ type: 'leave', point: last, item: undefined, nativeEvent });
      last = undefined;
      return;
    }
    last = found.point;
    if (type === 'down') down = nativeEvent;
    const dragged = !down || isDrag(down, nativeEvent);
    if (type !== 'click' || !dragged) send({ type, point: found.point, item: found.item, nativeEvent });
  }

  const names = Object.keys(TYPES) as (keyof typeof TYPES)[];
  for (const name of names) stage.addEventListener(name, listener);
  return () => names.forEach((name) => stage.removeEventListener(name, listener));
}
