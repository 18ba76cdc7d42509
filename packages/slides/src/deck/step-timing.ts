import type { ElementState } from '@scenewright/core';

/**
 * Steps are part of progress, so that scrolling, seeking and keys all agree on what is shown. A slide stands
 * still and shows its steps over this much of its span, and moves to the next slide over the rest.
 */
export const STILL_SHARE = 0.6;

const ROUNDING = 1e-6;
/** The content's steps need some room before an element starts. */
const SOONEST = 1e-3;

/** The last moment at which a slide is surely still, in spite of rounding. */
export const LAST_STILL = STILL_SHARE - ROUNDING;

/** A slide's pacing function: from progress through its span to progress of its move. */
export const moveAt = (t: number): number => Math.max((t - STILL_SHARE) / (1 - STILL_SHARE), 0);

export type Pacing = (t: number) => number;

const pacings = new WeakMap<Pacing, Pacing>();

/** `moveAt`, and then `fn`. The same function for the same `fn`, as a new one would compile the story again. */
export function pacingWith(fn: Pacing): Pacing {
  if (!pacings.has(fn)) pacings.set(fn, (t) => fn(moveAt(t)));
  return pacings.get(fn)!;
}

/** Where a scene's elements start to play, and then where one of them rests, in order. None if none plays. */
export function stopsIn(states: ReadonlyMap<string, ElementState>): number[] {
  const each = [...states.values()].map(({ definition, props }) => definition.stops?.(props) ?? []);
  const rests = new Set(each.flatMap((stops) => stops.slice(1).map((stop) => Math.min(stop, LAST_STILL))));
  const start = Math.min(...each.flatMap((stops) => stops.slice(0, 1)), ...rests);
  return rests.size > 0 ? [Math.max(start, SOONEST), ...[...rests].sort((a, b) => a - b)] : [];
}

/** How many steps are taken at `t`. The `count` of the slide's content come first, and then its elements' `stops`. */
export function stepAt(t: number, count: number, [start = STILL_SHARE, ...rests]: readonly number[]): number {
  const shown = Math.min(Math.floor((t / start) * (count + 1)), count);
  return shown + rests.filter((rest) => rest <= t + ROUNDING).length;
}

/** A moment at which `step` steps are taken. */
export function timeOfStep(step: number, count: number, stops: readonly number[]): number {
  if (step > count) return stops[step - count]!;
  return step === 0 ? 0 : ((stops[0] ?? STILL_SHARE) * (step + 0.5)) / (count + 1);
}

/** The first moment at which a step of the slide's content is taken. */
export const startOfStep = (step: number, count: number, [start = STILL_SHARE]: readonly number[]): number =>
  (start * step) / (count + 1) + ROUNDING;
