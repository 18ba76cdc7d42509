import { segmentAt, type CompiledSegment } from '../compile/segment.ts';
import type { Path } from '../compile/plan-paths.ts';
import { TrackKind, type Tracks, type Writes } from '../compile/tracks.ts';
import { progressThrough, type MoveWindows } from '../compile/windows.ts';
import { curveAt } from '../curve.ts';
import { diagnose, type Diagnostic, type Problem } from '../diagnostics.ts';
import type { Ease } from '../ease.ts';
import { placeOfState } from '../expand/key-states.ts';
import { callCurve } from '../progress-manager.ts';
import type { ElementState } from '../story.ts';
import { paceOf } from '../timing.ts';

/** The story at one moment, as numbers. A sampler has one frame, which each `sample` overwrites. */
export interface Frame {
  readonly progress: number;
  /** The scene that owns this progress, or -1 in a story with no scenes. */
  readonly sceneIndex: number;
  /** Progress through that scene's span, from 0 to 1. */
  readonly sceneProgress: number;
  /** The eased weight of the next scene in shared elements. Some eases overshoot 0 and 1. See also `mixOf`. */
  readonly mix: number;
  /** Seconds, for loops. Zero under reduced motion. */
  readonly clock: number;
  /** Every element's presence and numeric props. Only those of this segment's elements mean anything. */
  readonly values: Float64Array;
}

/** Samples a timeline without allocating. */
export interface Sampler {
  /** With `reducedMotion`, elements fade where they stand and whatever would travel cuts. */
  sample(progress: number, clock?: number, reducedMotion?: boolean): Frame;
}

/** The move from a frame's scene to the next. */
export interface Move {
  /** Its progress, paced but not eased: what windows are parts of. */
  readonly u: number;
  readonly reducedMotion: boolean;
  readonly windows: MoveWindows;
}

/** What a sampler knows of its frame besides the numbers. */
interface FrameSource {
  readonly segments: readonly CompiledSegment[];
  readonly move: Move;
  /** Hears of the elements that fail while they are read from the frame. */
  readonly report: (problem: Problem, state: ElementState) => void;
  mixAt(offset: number, prop: string | undefined, ease: Ease | undefined): number | undefined;
}

/** By a frame's `values`, which copies of the frame share. */
export const frameSources = new WeakMap<Float64Array, FrameSource>();

/**
 * The `mix` of one element, or of one of its props: the frame's, unless `timing` or `stagger` gives it its own.
 * `ease` stands in for the scene's.
 */
export function mixOf(
  frame: Pick<Frame, 'values' | 'mix'>,
  element: { readonly offset: number } | undefined,
  prop?: string,
  ease?: Ease,
): number {
  return (element && frameSources.get(frame.values)?.mixAt(element.offset, prop, ease)) ?? frame.mix;
}

/** The move of a frame that has a scene. The next `sample` overwrites it. */
export const moveOf = (frame: Pick<Frame, 'values'>): Move => frameSources.get(frame.values)!.move;

function applyWrites({ slots, values }: Writes, into: Float64Array): void {
  for (let index = 0; index < slots.length; index++) into[slots[index]!] = values[index]!;
}

/** Applies the runs from `first` up to `end`. */
function applyTracks(
  { runs, from, delta }: Tracks,
  first: number,
  end: number,
  weight: number,
  into: Float64Array,
): void {
  for (let run = first; run < end; run += 2) {
    const shift = runs[run]!;
    const start = run === 0 ? 0 : runs[run - 1]!;
    for (let index = runs[run + 1]! - 1; index >= start; index--)
      into[index + shift] = from[index]! + delta[index]! * weight;
  }
}

export function createSampler(
  segments: readonly CompiledSegment[],
  bufferLength: number,
  report: (diagnostic: Diagnostic) => void,
): Sampler {
  const values = new Float64Array(bufferLength);
  const frame = { progress: 0, sceneIndex: -1, sceneProgress: 0, mix: 0, clock: 0, values };
  const failedSegments = new Set<number>();
  /** The progress of the move, and how it is shown, as last sampled. */
  const move = { u: 0.5, reducedMotion: false, windows: segments[0]?.windows as MoveWindows };
  frameSources.set(values, {
    segments,
    move,
    report: (problem, state) => report(diagnose(problem, placeOfState(state))),
    mixAt,
  });

  /** A curve can pass the compiler's probes and still fail between them. */
  function reportCurve(problem: Problem): void {
    if (failedSegments.has(frame.sceneIndex)) return;
    failedSegments.add(frame.sceneIndex);
    report(diagnose(problem, segments[frame.sceneIndex]!.pacingPlace));
  }

  function enterSegment(index: number): CompiledSegment {
    while (frame.sceneIndex < index) applyWrites(segments[++frame.sceneIndex]!.numbers.restsBegun, values);
    while (frame.sceneIndex > index) applyWrites(segments[frame.sceneIndex--]!.numbers.restsEnded, values);
    return segments[index]!;
  }

  function eased(ease: Ease, linear: number): number {
    return linear === 0 || linear === 1 ? linear : callCurve(ease, 'ease', linear, reportCurve);
  }

  /** Under reduced motion what is timed cuts in the middle of its window, so that things keep their order. */
  function weightOf(trackKind: number, start: number, end: number, ease: Ease): number {
    if (trackKind === TrackKind.fade) return progressThrough(start, end, move.u);
    if (!move.reducedMotion) return eased(ease, progressThrough(start, end, move.u));
    if (trackKind !== TrackKind.timed) return Number(trackKind === TrackKind.enter);
    return progressThrough((start + end) / 2, (start + end) / 2, move.u);
  }

  function mixAt(offset: number, prop: string | undefined, ease: Ease | undefined): number | undefined {
    const segment = segments[frame.sceneIndex];
    if (!segment) return undefined;
    const { pacing, numbers } = segment;
    const schedule = numbers.schedules.get(offset);
    if (!schedule)
      return ease && !move.reducedMotion ? weightOf(TrackKind.timed, pacing.hold, 1, ease) : undefined;
    const pace = prop === undefined ? schedule : paceOf(schedule, prop);
    return weightOf(TrackKind.timed, pace.window[0], pace.window[1], pace.ease ?? ease ?? pacing.ease);
  }

  /** At either end, and so whenever motion is reduced, the tracks have written the exact values. */
  function applyPath({ curve, index, slot, width, trackKind, pace }: Path, ease: Ease): void {
    const share = weightOf(trackKind, pace.window[0], pace.window[1], pace.ease ?? ease);
    if (share === 0 || share === 1) return;
    for (let part = 0; part < width; part++) values[slot + part] = curveAt(curve, index + part, share);
  }

  return {
    sample(progress, clock = 0, reducedMotion = false) {
      frame.progress = progress > 0 ? Math.min(progress, 1) : 0;
      if (segments.length === 0) return frame;
      const segment = enterSegment(segmentAt(segments, frame.progress));
      const { start, end, pacing, cutAt } = segment;
      const { tracks, paths } = segment.numbers;
      const t = end > start ? (frame.progress - start) / (end - start) : 0;
      const u = pacing.fn && t > 0 ? callCurve(pacing.fn, 'fn', t, reportCurve) : t;

      move.u = u;
      move.windows = segment.windows;
      move.reducedMotion = reducedMotion;
      frame.sceneProgress = t;
      frame.clock = reducedMotion ? 0 : clock + segment.clockOffset + pacing.animationTimeScale * t;
      frame.mix = reducedMotion
        ? progressThrough(cutAt, cutAt, u)
        : eased(pacing.ease, progressThrough(pacing.hold, 1, u));

      const { groups, eases } = tracks;
      for (let group = 0, first = 0; group < groups.length; first = groups[group + 3]!, group += 4) {
        const trackKind = groups[group]!;
        const weight =
          trackKind === TrackKind.move
            ? frame.mix
            : weightOf(trackKind, groups[group + 1]!, groups[group + 2]!, eases[group >> 2] ?? pacing.ease);
        applyTracks(tracks, first | 0, groups[group + 3]! | 0, weight, values);
      }
      for (let index = 0; index < paths.length; index++) applyPath(paths[index]!, pacing.ease);
      return frame;
    },
  };
}
