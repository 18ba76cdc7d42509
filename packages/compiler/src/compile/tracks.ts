import type { Ease } from '../ease.ts';
import type { Pace } from '../timing.ts';

/** How a group of tracks follows its window. */
export const TrackKind = {
  /** Linear: presence. */
  fade: 0,
  /** Eased: shared elements and settings. */
  move: 1,
  /** Eased: from an element's `enter` props. */
  enter: 2,
  /** Eased: to an element's `exit` props. */
  exit: 3,
  /** Eased: shared elements with a timing of their own. */
  timed: 4,
} as const;

export type TrackKind = (typeof TrackKind)[keyof typeof TrackKind];

/** The numbers that change during one segment, sorted into groups that share a weight: `from + delta * weight`. */
export interface Tracks {
  /** Plain arrays, which V8 also stores as raw doubles. It reads them a third faster than typed ones in a loop. */
  readonly from: readonly number[];
  readonly delta: readonly number[];
  /** Two numbers for each run of neighbouring slots: a slot less its track's index, and the index after its last track. */
  readonly runs: Int32Array;
  /** Four numbers for each group: its track kind, the start and end of its window, and where its last run ends in `runs`. */
  readonly groups: Float64Array;
  /** Each group's own ease, if it has one. */
  readonly eases: readonly (Ease | undefined)[];
}

/** Numbers to write into the frame buffer once. */
export interface Writes {
  readonly slots: Int32Array;
  readonly values: Float64Array;
}

/** One segment's writes, while they are being gathered. A segment names a slot at most once, so it never grows. */
export interface WritesDraft extends Writes {
  count: number;
}

export const draftWrites = (bufferLength: number): WritesDraft => ({
  slots: new Int32Array(bufferLength),
  values: new Float64Array(bufferLength),
  count: 0,
});

/** Adds a write of `values[slot]`. */
export function addWrite(draft: WritesDraft, values: Float64Array, slot: number): void {
  draft.slots[draft.count] = slot;
  draft.values[draft.count++] = values[slot]!;
}

/** Empties the draft for the next segment. */
export function finishWrites(draft: WritesDraft): Writes {
  const { slots, values, count } = draft;
  draft.count = 0;
  return { slots: slots.slice(0, count), values: values.slice(0, count) };
}

/** Tracks that share a kind and a pace, while they are being gathered. */
export interface TrackGroup {
  readonly index: number;
  readonly trackKind: TrackKind;
  readonly pace: Pace;
  size: number;
}

/** The same for tracks. */
export interface TracksDraft {
  readonly from: number[];
  readonly delta: number[];
  readonly slots: Int32Array;
  readonly groupIndices: Int32Array;
  groups: TrackGroup[];
  count: number;
}

export const draftTracks = (bufferLength: number): TracksDraft => ({
  slots: new Int32Array(bufferLength),
  // They start with a fraction, so that they hold doubles from the first, as the sampler's loop expects.
  from: [0.5],
  delta: [0.5],
  groupIndices: new Int32Array(bufferLength),
  groups: [],
  count: 0,
});

export function addGroup({ groups }: TracksDraft, trackKind: TrackKind, pace: Pace): TrackGroup {
  const group = { index: groups.length, trackKind, pace, size: 0 };
  groups.push(group);
  return group;
}

/** Copies the draft's tracks into `from` and `delta` by a counting sort, and returns their slots. */
function sortByGroup(draft: TracksDraft, from: number[], delta: number[]): Int32Array {
  let first = 0;
  const next = Int32Array.from(draft.groups, ({ size }) => (first += size) - size);
  const slots = new Int32Array(draft.count);
  for (let row = 0; row < slots.length; row++) {
    const at = next[draft.groupIndices[row]!]!++;
    slots[at] = draft.slots[row]!;
    from[at] = draft.from[row]!;
    delta[at] = draft.delta[row]!;
  }
  return slots;
}

function addRuns(runs: number[], slots: Int32Array, first: number, end: number): void {
  for (let at = first; at < end; at++) {
    if (at + 1 === end || slots[at + 1] !== slots[at]! + 1) runs.push(slots[at]! - at, at + 1);
  }
}

/** Empties the draft for the next segment. */
export function finishTracks(draft: TracksDraft): Tracks {
  const used = draft.groups.filter(({ size }) => size > 0);
  const from = draft.from.slice(0, draft.count);
  const delta = draft.delta.slice(0, draft.count);
  const slots = used.length > 1 ? sortByGroup(draft, from, delta) : draft.slots;
  const runs: number[] = [];
  const groups: number[] = [];
  let first = 0;
  for (const { trackKind, pace, size } of used) {
    addRuns(runs, slots, first, (first += size));
    groups.push(trackKind, ...pace.window, runs.length);
  }
  draft.groups = [];
  draft.count = 0;
  return {
    from,
    delta,
    runs: new Int32Array(runs),
    groups: new Float64Array(groups),
    eases: used.map(({ pace }) => pace.ease),
  };
}
