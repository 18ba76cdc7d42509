import { segmentAt, type CompiledSegment } from '../compile/segment.ts';
import { TrackKind, type Tracks, type Writes } from '../compile/tracks.ts';
import { progressThrough } from '../compile/windows.ts';
import { diagnose, type Diagnostic, type Problem } from '../diagnostics.ts';
import { placeOfState } from '../expand/key-states.ts';
import { callCurve } from '../progress-manager.ts';
import type { ElementState } from '../story.ts';

/** The story at one moment, as numbers. A sampler has one frame, which each `sample` overwrites. */
export interface Frame {
  readonly progress: number;
  /** The scene that owns this progress, or -1 in a story with no scenes. */
  readonly sceneIndex: number;
  /** Progress through that scene's span, from 0 to 1. */
  readonly sceneProgress: number;
  /** The eased weight of the next scene in shared elements. Some eases overshoot 0 and 1. */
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

/** Where a frame's sampler reports the elements that fail while they are read from it. */
export const frameReporters = new WeakMap<Frame, (problem: Problem, state: ElementState) => void>();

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
  frameReporters.set(frame, (problem, state) => report(diagnose(problem, placeOfState(state))));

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

  function eased({ pacing }: CompiledSegment, linear: number): number {
    return linear === 0 || linear === 1 ? linear : callCurve(pacing.ease, 'ease', linear, reportCurve);
  }

  return {
    sample(progress, clock = 0, reducedMotion = false) {
      frame.progress = progress > 0 ? Math.min(progress, 1) : 0;
      if (segments.length === 0) return frame;
      const segment = enterSegment(segmentAt(segments, frame.progress));
      const { start, end, pacing, cutAt } = segment;
      const { tracks } = segment.numbers;
      const t = end > start ? (frame.progress - start) / (end - start) : 0;
      const u = pacing.fn && t > 0 ? callCurve(pacing.fn, 'fn', t, reportCurve) : t;

      frame.sceneProgress = t;
      frame.clock = reducedMotion ? 0 : clock + segment.clockOffset + pacing.animationTimeScale * t;
      frame.mix = reducedMotion
        ? progressThrough(cutAt, cutAt, u)
        : eased(segment, progressThrough(pacing.hold, 1, u));

      const { groups } = tracks;
      for (let group = 0, first = 0; group < groups.length; first = groups[group + 3]!, group += 4) {
        const trackKind = groups[group];
        let weight = frame.mix;
        if (trackKind !== TrackKind.move) {
          weight = progressThrough(groups[group + 1]!, groups[group + 2]!, u);
          if (trackKind !== TrackKind.fade)
            weight = reducedMotion ? Number(trackKind === TrackKind.enter) : eased(segment, weight);
        }
        applyTracks(tracks, first | 0, groups[group + 3]! | 0, weight, values);
      }
      return frame;
    },
  };
}
