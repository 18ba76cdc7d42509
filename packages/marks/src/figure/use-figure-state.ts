import {
  mixOf,
  nearestState,
  useStoryFrame,
  type ElementState,
  type Frame,
  type LiveElement,
  type Timeline,
} from '@scenewright/core';
import { useCallback, useRef, useState } from 'react';
import { figuresAt } from './paint-figure.ts';

/** The figure with this id among those of a frame's two scenes. Of two with one id, the more present, if that has this `name`. */
export function findFigure(
  timeline: Timeline,
  frame: Frame,
  id: string,
  name?: string,
): LiveElement | undefined {
  let found: LiveElement | undefined;
  for (const element of figuresAt(timeline, frame).keys()) {
    if (element.id === id && (!found || frame.values[element.offset]! > frame.values[found.offset]!))
      found = element;
  }
  return name === undefined || found?.definition.name === name ? found : undefined;
}

/** Whether a figure is present enough to take the pointer and the keyboard. */
export const isLive = (element: LiveElement, { values }: Frame): boolean => values[element.offset]! >= 0.5;

/**
 * A figure in the nearer of its two scenes, or `undefined` while it is less than half there. It renders when that changes.
 * With the `name` of its element, a figure of another kind under the same id does not count.
 */
export function useFigureState<Values = ElementState['props']>(
  id: string,
  name?: string,
): ElementState<Values> | undefined {
  const [state, setState] = useState<ElementState>();
  // Setting the same state is not free: React queues it until the next render.
  const last = useRef(state);
  useStoryFrame(
    useCallback(
      (frame, timeline) => {
        const element = findFigure(timeline, frame, id, name);
        const now =
          element && isLive(element, frame) ? nearestState(element, mixOf(frame, element)) : undefined;
        if (now !== last.current) setState((last.current = now));
      },
      [id, name],
    ),
  );
  return state as ElementState<Values> | undefined;
}
