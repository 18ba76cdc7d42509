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

/** The figure with this id among those of a frame's two scenes. Of two with one id, the more present. */
export function findFigure(timeline: Timeline, frame: Frame, id: string): LiveElement | undefined {
  let found: LiveElement | undefined;
  for (const element of figuresAt(timeline, frame).keys()) {
    if (element.id === id && (!found || frame.values[element.offset]! > frame.values[found.offset]!))
      found = element;
  }
  return found;
}

/** Whether a figure is present enough to take the pointer and the keyboard. */
export const isLive = (element: LiveElement, { values }: Frame): boolean => values[element.offset]! >= 0.5;

/** A figure in the nearer of its two scenes, or `undefined` while it is less than half there. It renders when that changes. */
export function useFigureState<Values = ElementState['props']>(id: string): ElementState<Values> | undefined {
  const [state, setState] = useState<ElementState>();
  // Setting the same state is not free: React queues it until the next render.
  const last = useRef(state);
  useStoryFrame(
    useCallback(
      (frame, timeline) => {
        const element = findFigure(timeline, frame, id);
        const now =
          element && isLive(element, frame) ? nearestState(element, mixOf(frame, element)) : undefined;
        if (now !== last.current) setState((last.current = now));
      },
      [id],
    ),
  );
  return state as ElementState<Values> | undefined;
}
