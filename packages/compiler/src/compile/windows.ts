import type { SceneProps, Window } from '../scene.ts';

/** The parts of one move between scenes. */
export interface MoveWindows {
  readonly shared: Window;
  readonly exit: Window;
  readonly enter: Window;
}

const CUT: Window = [1, 1];

/** Each scene's `transition` governs its own elements; the scene being left sets `exitStart` and `hold`. */
export function moveWindows(leaving: SceneProps, arriving: SceneProps, hold: number): MoveWindows {
  const shared: Window = [hold, 1];
  const middle = (leaving.exitStart + 1) / 2;

  function windowOf({ transition }: SceneProps, side: 'exit' | 'enter', dissolve: Window): Window {
    if (transition === 'crossfade') return shared;
    if (transition === 'none') return CUT;
    return transition === 'dissolve' ? dissolve : (transition[side] ?? dissolve);
  }

  return {
    shared,
    exit: windowOf(leaving, 'exit', [leaving.exitStart, middle]),
    enter: windowOf(arriving, 'enter', [middle, 1]),
  };
}

/** The part of `window` for child `order` of `count`. At a stagger of 1 each ends as the next begins. */
export function staggerWindow([start, end]: Window, stagger: number, order: number, count: number): Window {
  const step = ((end - start) * stagger) / count;
  return [start + step * order, end - step * (count - 1 - order)];
}

/** How far `u` is through a window. An empty window is a cut. */
export function progressThrough(start: number, end: number, u: number): number {
  if (u <= 0) return 0;
  return u >= end ? 1 : u <= start ? 0 : (u - start) / (end - start);
}
