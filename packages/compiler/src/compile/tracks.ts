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
  readonly slots: Uint32Array;
  readonly from: Float64Array;
  readonly delta: Float64Array;
  /** Four numbers for each group: its motion, the start and end of its window, and the index after its last track. */
  readonly groups: Float64Array;
}

/** Numbers to write into the frame buffer once. */
export interface Writes {
  readonly slots: Uint32Array;
  readonly values: Float64Array;
}

/** A list of numbers that grows, and is emptied and reused for each segment. */
class NumberList {
  data = new Float64Array(256);
  length = 0;

  push(value: number): void {
    if (this.length === this.data.length) {
      const larger = new Float64Array(this.length * 2);
      larger.set(this.data);
      this.data = larger;
    }
    this.data[this.length++] = value;
  }

  /** Empties the list. The result is valid until the next push. */
  drain(): Float64Array {
    const contents = this.data.subarray(0, this.length);
    this.length = 0;
    return contents;
  }
}

export class WritesBuilder {
  readonly #slots = new NumberList();
  readonly #values = new NumberList();

  add(slot: number, value: number): void {
    this.#slots.push(slot);
    this.#values.push(value);
  }

  finish(): Writes {
    return { slots: new Uint32Array(this.#slots.drain()), values: this.#values.drain().slice() };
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

export class TracksBuilder {
  #groups: TrackGroup[] = [];
  readonly #rows = new NumberList();

  group(motion: Motion, [start, end]: readonly [number, number]): TrackGroup {
    const group = { index: this.#groups.length, motion, start, end, size: 0 };
    this.#groups.push(group);
    return group;
  }

  add(group: TrackGroup, slot: number, from: number, to: number): void {
    group.size++;
    this.#rows.push(group.index);
    this.#rows.push(slot);
    this.#rows.push(from);
    this.#rows.push(to - from);
  }

  finish(): Tracks {
    const next = new Uint32Array(this.#groups.length);
    const groups: number[] = [];
    let count = 0;
    for (const { index, motion, start, end, size } of this.#groups) {
      next[index] = count;
      count += size;
      if (size > 0) groups.push(motion, start, end, count);
    }
    this.#groups = [];

    const rows = this.#rows.drain();
    const slots = new Uint32Array(count);
    const from = new Float64Array(count);
    const delta = new Float64Array(count);
    for (let row = 0; row < rows.length; row += 4) {
      const at = next[rows[row]!]!++;
      slots[at] = rows[row + 1]!;
      from[at] = rows[row + 2]!;
      delta[at] = rows[row + 3]!;
    }
    return { slots, from, delta, groups: new Float64Array(groups) };
  }
}
