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
  readonly delta: Float64Array;
  /** Four numbers for each group: its motion, the start and end of its window, and the index after its last track. */
  readonly groups: Float64Array;
}

/** Numbers to write into the frame buffer once. */
export interface Writes {
  readonly slots: Int32Array;
  readonly values: Float64Array;
}

/** Gathers one segment's writes after another's. A segment names a slot at most once, so it never has to grow. */
export class WritesBuilder {
  readonly #slots: Int32Array;
  readonly #values: Float64Array;
  #count = 0;

  constructor(bufferLength: number) {
    this.#slots = new Int32Array(bufferLength);
    this.#values = new Float64Array(bufferLength);
  }

  add(slot: number, value: number): void {
    this.#slots[this.#count] = slot;
    this.#values[this.#count++] = value;
  }

  finish(): Writes {
    const count = this.#count;
    this.#count = 0;
    return { slots: this.#slots.slice(0, count), values: this.#values.slice(0, count) };
  }
}

/** Tracks that share a motion and a window, while they are being gathered. */
export interface TrackGroup {
  readonly index: number;
  readonly motion: Motion;
  readonly start: number;
  readonly end: number;
  size: number;
}

/** The same for tracks. */
export class TracksBuilder {
  readonly #groupIndices: Int32Array;
  readonly #slots: Int32Array;
  readonly #from: Float64Array;
  readonly #delta: Float64Array;
  #groups: TrackGroup[] = [];
  #count = 0;

  constructor(bufferLength: number) {
    this.#groupIndices = new Int32Array(bufferLength);
    this.#slots = new Int32Array(bufferLength);
    this.#from = new Float64Array(bufferLength);
    this.#delta = new Float64Array(bufferLength);
  }

  group(motion: Motion, [start, end]: readonly [number, number]): TrackGroup {
    const group = { index: this.#groups.length, motion, start, end, size: 0 };
    this.#groups.push(group);
    return group;
  }

  add(group: TrackGroup, slot: number, from: number, to: number): void {
    const at = this.#count++;
    group.size++;
    this.#groupIndices[at] = group.index;
    this.#slots[at] = slot;
    this.#from[at] = from;
    // Two finite numbers can be infinitely far apart, and infinity times a weight of zero is NaN.
    this.#delta[at] = Number.isFinite(to - from) ? to - from : -from;
  }

  finish(): Tracks {
    const firsts = new Int32Array(this.#groups.length);
    const groups: number[] = [];
    let count = 0;
    for (const { index, motion, start, end, size } of this.#groups) {
      firsts[index] = count;
      count += size;
      if (size > 0) groups.push(motion, start, end, count);
    }
    const tracks = {
      slots: this.#slots.slice(0, count),
      from: this.#from.slice(0, count),
      delta: this.#delta.slice(0, count),
      groups: new Float64Array(groups),
    };
    if (groups.length > 4) this.#sortByGroup(tracks, firsts);
    this.#groups = [];
    this.#count = 0;
    return tracks;
  }

  /** A counting sort. `next` holds where each group's next track goes. */
  #sortByGroup({ slots, from, delta }: Tracks, next: Int32Array): void {
    for (let row = 0; row < slots.length; row++) {
      const at = next[this.#groupIndices[row]!]!++;
      slots[at] = this.#slots[row]!;
      from[at] = this.#from[row]!;
      delta[at] = this.#delta[row]!;
    }
  }
}
