import type { Ease } from './ease.ts';
import type { Window } from './scene.ts';

/** A part of the move between two scenes, and the ease across it. With neither end given, the part stays as it was. */
export interface TimingWindow {
  /** From 0 to 1. Default 0. */
  readonly start?: number | undefined;
  /** From 0 to 1. Default 1. */
  readonly end?: number | undefined;
  /** A GSAP name, `"spring"`, `"cubic-bezier(…)"` or a function. Default: the scene's. */
  readonly ease?: string | Ease | undefined;
}

/** When an element changes or enters, within the move into its scene. Its children inherit it. */
export interface Timing extends TimingWindow {
  /** The timing of single props. */
  readonly props?: Readonly<Record<string, TimingWindow | undefined>> | undefined;
  /** When it leaves, within the move out of its scene. */
  readonly exit?: TimingWindow | undefined;
}

/** A valid `TimingWindow`. What it lacks is inherited. */
export interface OwnPace {
  readonly window: Window | undefined;
  readonly ease: Ease | undefined;
}

/** A valid `Timing`. */
export interface OwnTiming extends OwnPace {
  readonly props: ReadonlyMap<string, OwnPace> | undefined;
  readonly exit: OwnPace | undefined;
}

/** When something changes. With no ease it takes the scene's. */
export interface Pace extends OwnPace {
  readonly window: Window;
}

/** When an element changes in one move, with all that it inherits. */
export interface Schedule extends Pace {
  readonly props: ReadonlyMap<string, OwnPace> | undefined;
}

export const overridePace = (pace: Pace, own: OwnPace): Pace => ({
  window: own.window ?? pace.window,
  ease: own.ease ?? pace.ease,
});

/** The pace of one of an element's props. */
export function paceOf(schedule: Schedule, prop: string): Pace {
  const own = schedule.props?.get(prop);
  return own ? overridePace(schedule, own) : schedule;
}
