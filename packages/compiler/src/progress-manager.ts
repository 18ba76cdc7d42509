import { defineElement, type PropValues } from './define-element.ts';
import { describeError, describeValue, type Problem } from './diagnostics.ts';
import type { Ease } from './ease.ts';
import { callback } from './kinds/discrete.ts';
import { ease } from './kinds/ease.ts';
import { number } from './kinds/numeric.ts';
import { defineKind, INVALID } from './kinds/prop-kind.ts';

/** Moves through a scene's span on the clock. */
export interface AutoAdvance {
  /** Seconds for the whole span. */
  readonly duration: number;
  /** How far into the span it goes, from 0 to 1. Default 1: on to the next scene. */
  readonly max?: number;
  /** Whether it waits while the viewer scrolls. Default `true`. */
  readonly pauseOnScroll?: boolean;
}

function parseAutoAdvance(value: unknown): Required<AutoAdvance> | false | typeof INVALID {
  if (value === false) return false;
  if (typeof value !== 'object' || value === null) return INVALID;
  const { duration, max = 1, pauseOnScroll = true, ...others } = value as Record<string, unknown>;
  const valid =
    typeof duration === 'number' &&
    Number.isFinite(duration) &&
    duration > 0 &&
    typeof max === 'number' &&
    max >= 0 &&
    max <= 1 &&
    typeof pauseOnScroll === 'boolean' &&
    Object.keys(others).length === 0;
  return valid ? { duration, max, pauseOnScroll } : INVALID;
}

/** The problem of a pacing or ease function that gave `outcome` (a result, or what it threw) for `t`. */
export function curveProblem(prop: 'fn' | 'ease', t: number, outcome: string): Problem {
  return {
    code: 'bad-pacing',
    message: `${prop}(${t}) ${outcome}; expected a finite number. A straight line is used instead.`,
    fix: `Make ${prop} return a number from 0 to 1 for every input from 0 to 1.`,
  };
}

/** Calls an author's curve. On failure it gives `t` and reports why. */
export function callCurve(
  curve: Ease,
  prop: 'fn' | 'ease',
  t: number,
  report: (problem: Problem) => void,
): number {
  try {
    const result = curve(t);
    if (Number.isFinite(result)) return result;
    report(curveProblem(prop, t, `returned ${describeValue(result)}`));
  } catch (error) {
    report(curveProblem(prop, t, `threw "${describeError(error)}"`));
  }
  return t;
}

const PROBES = 40;

/** Tries an author's curve from 0 to 1, and reports its first failure. */
export function survivesProbing(
  curve: Ease,
  prop: 'fn' | 'ease',
  report: (problem: Problem) => void,
): boolean {
  const problems: Problem[] = [];
  for (let step = 0; step <= PROBES && problems.length === 0; step++) {
    callCurve(curve, prop, step / PROBES, (problem) => problems.push(problem));
  }
  problems.forEach(report);
  return problems.length === 0;
}

const straight: Ease = (t) => t;
const advanceOptions = { default: false, about: 'Moves through the span on the clock.' } as const;

/** Sets the length and the pacing of a scene and of those after it. */
export const progressManagerDefinition = defineElement({
  name: 'ProgressManager',
  setting: 'progress-manager',
  implicit: true,
  props: {
    scrollUnits: number({ default: 1000, above: 0, max: 1e9, about: 'The scene’s share of the story.' }),
    fn: callback<Ease>({ about: 'Maps progress through the span to progress of the move.' }),
    hold: number({
      default: 0,
      min: 0,
      max: 1,
      about: 'How much of the move passes before shared elements start.',
    }),
    ease: ease({ default: 'sine.inOut', about: 'The ease of shared elements and settings.' }),
    autoAdvance: defineKind<AutoAdvance | false, Required<AutoAdvance> | false, typeof advanceOptions>(
      {
        kind: 'autoAdvance',
        expected: '{ duration, max, pauseOnScroll } with a duration in seconds above 0 and max from 0 to 1',
        parse: parseAutoAdvance,
      },
      advanceOptions,
    ),
    animationTimeScale: number({
      default: 0,
      unit: 'seconds',
      about: 'Seconds added to the clock across the span, so that loops speed up while scrolling.',
    }),
    transitionDuration: number({
      default: 900,
      min: 0,
      unit: 'milliseconds',
      about: 'How long next, prev and goTo take from this scene.',
    }),
  },
  normalize: (props, _, report) => ({
    ...props,
    fn: props.fn && survivesProbing(props.fn, 'fn', report) ? props.fn : undefined,
    ease: survivesProbing(props.ease, 'ease', report) ? props.ease : straight,
  }),
});

/** A scene's length and pacing. */
export type Pacing = PropValues<typeof progressManagerDefinition.props>;
