/** How a group of tracks follows its window. */
export const Motion = {
  /** Linear: presence. */
  fade: 0,
  /** Eased: shared elements and settings. */
  move: 1,
  /** Eased: from an element's `enter` props. */
  enter: 2,
  /** Eased: to an element's `exit` props. */
  exit: 3,
} as const;

export type Motion = (typeof Motion)[keyof typeof Motion];

/** The numbers that change during one segment, sorted into groups that share a weight. */
export interface Tracks {
  readonly slots: Int32Array;
  readonly from: Float64Array;
  readonly to: Float64Array;
  /** Four numbers for each group: its motion, the start and end of its window, and the index after its last track. */
  readonly groups: Float64Array;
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

/** Tracks that share a motion and a window, while they are being gathered. */
export interface TrackGroup {
  readonly index: number;
  readonly motion: Motion;
  readonly window: readonly [number, number];
  size: number;
}

/** The same for tracks. */
export interface TracksDraft extends Omit<Tracks, 'groups'> {
  readonly groupIndices: Int32Array;
  groups: TrackGroup[];
  count: number;
  last: Tracks | undefined;
}

export const draftTracks = (bufferLength: number): TracksDraft => ({
  slots: new Int32Array(bufferLength),
  from: new Float64Array(bufferLength),
  to: new Float64Array(bufferLength),
  groupIndices: new Int32Array(bufferLength),
  groups: [],
  count: 0,
  last: undefined,
});

export function addGroup({ groups }: TracksDraft, motion: Motion, window: TrackGroup['window']): TrackGroup {
  const group = { index: groups.length, motion, window, size: 0 };
  groups.push(group);
  return group;
}

/** The first `count` numbers. What keeps moving starts where the last segment ended, so its arrays often serve again. */
function copyOrShare<Numbers extends Int32Array | Float64Array>(
  numbers: Numbers,
  count: number,
  last: Numbers | undefined,
): Numbers {
  if (last?.length !== count) return numbers.slice(0, count) as Numbers;
  for (let at = 0; at < count; at++) if (last[at] !== numbers[at]) return numbers.slice(0, count) as Numbers;
  return last;
}

/** A counting sort. `next` holds where each group's next track goes. */
function sortByGroup(draft: TracksDraft, { slots, from, to }: Tracks, next: Int32Array): void {
  for (let row = 0; row < slots.length; row++) {
    const at = next[draft.groupIndices[row]!]!++;
    slots[at] = draft.slots[row]!;
    from[at] = draft.from[row]!;
    to[at] = draft.to[row]!;
  }
}

/** Empties the draft for the next segment. */
export function finishTracks(draft: TracksDraft): Tracks {
  const firsts = new Int32Array(draft.groups.length);
  const groups: number[] = [];
  let count = 0;
  for (const { index, motion, window, size } of draft.groups) {
    firsts[index] = count;
    count += size;
    if (size > 0) groups.push(motion, ...window, count);
  }
  const inOrder = groups.length <= 4;
  const last = inOrder ? draft.last : undefined;
  const tracks = {
    slots: copyOrShare(draft.slots, count, last?.slots),
    from: copyOrShare(draft.from, count, last?.to),
    to: draft.to.slice(0, count),
    groups: new Float64Array(groups),
  };
  if (!inOrder) sortByGroup(draft, tracks, firsts);
  draft.last = tracks;
  draft.groups = [];
  draft.count = 0;
  return tracks;
}
