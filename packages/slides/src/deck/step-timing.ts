/**
 * Steps are part of progress, so that scrolling, seeking and keys all agree on what is shown. A slide stands
 * still and shows its steps over this much of its span, and moves to the next slide over the rest.
 */
export const STILL_SHARE = 0.6;

/** The last moment at which a slide is surely still, in spite of rounding. */
export const LAST_STILL = STILL_SHARE - 1e-6;

/** A slide's pacing function: from progress through its span to progress of its move. */
export const moveAt = (t: number): number => Math.max((t - STILL_SHARE) / (1 - STILL_SHARE), 0);

export type Pacing = (t: number) => number;

const pacings = new WeakMap<Pacing, Pacing>();

/** `moveAt`, and then `fn`. The same function for the same `fn`, as a new one would compile the story again. */
export function pacingWith(fn: Pacing): Pacing {
  if (!pacings.has(fn)) pacings.set(fn, (t) => fn(moveAt(t)));
  return pacings.get(fn)!;
}

/** How many of `count` steps are shown at `t`. */
export const stepAt = (t: number, count: number): number =>
  Math.min(Math.floor((t / STILL_SHARE) * (count + 1)), count);

/** A moment at which `step` of `count` steps are shown. */
export const timeOfStep = (step: number, count: number): number =>
  step === 0 ? 0 : (STILL_SHARE * (step + 0.5)) / (count + 1);
