import type { Keyed, States } from '../expand/key-states.ts';
import type { Window } from '../scene.ts';
import type { ElementState, Props } from '../story.ts';
import { planPassages, type Passage } from './plan-passages.ts';
import { Motion, TracksBuilder, WritesBuilder, type TrackGroup, type Tracks, type Writes } from './tracks.ts';
import type { MoveWindows } from './windows.ts';

/**
 * One segment's numbers. A number that stays put is not stored for each segment that it rests through:
 * it is written where the rest begins and where it ends, so memory follows what changes.
 */
export interface SegmentTracks {
  readonly tracks: Tracks;
  /** Rests that begin in this segment: written when the sampler comes to it, or past it, going forwards. */
  readonly restsBegun: Writes;
  /** Rests that ended with the segment before: written when the sampler leaves this one going backwards. */
  readonly restsEnded: Writes;
}

/** The props that `state` has in common with its twin of another type, at the twin's values. */
function twinProps(state: ElementState, twin: ElementState): Props {
  const common = Object.entries(twin.props).filter(
    ([name]) => state.definition.props[name]?.kind === twin.definition.props[name]?.kind,
  );
  return Object.fromEntries(common);
}

/** Compiles segments. Give it each in order: it remembers what rested in the one before. */
export class TrackCompiler {
  readonly #tracks: TracksBuilder;
  readonly #begun: WritesBuilder;
  readonly #ended: WritesBuilder;
  /** The value at which each slot rested in the last segment, or NaN. */
  readonly #resting: Float64Array;
  /** The two ends of the prop in hand. */
  readonly #starts: Float64Array;
  readonly #ends: Float64Array;
  #gone: readonly Passage[] = [];

  constructor({ bufferLength, definitions }: Keyed) {
    const widest = Math.max(0, ...Array.from(definitions, ({ width }) => width));
    this.#tracks = new TracksBuilder(bufferLength);
    this.#begun = new WritesBuilder(bufferLength);
    this.#ended = new WritesBuilder(bufferLength);
    this.#resting = new Float64Array(bufferLength).fill(NaN);
    this.#starts = new Float64Array(widest);
    this.#ends = new Float64Array(widest);
  }

  compile(from: States, to: States, windows: MoveWindows): SegmentTracks {
    for (const { state } of this.#gone) this.#endRests(state);
    const move = this.#tracks.group(Motion.move, windows.shared);
    const shared = this.#writeShared(from, to, move);
    this.#gone = shared === from.size ? [] : planPassages(from, to, windows.exit, windows.shared);
    const come = shared === to.size ? [] : planPassages(to, from, windows.enter, windows.shared);
    this.#writePassages(this.#gone, 'exit', move);
    this.#writePassages(come, 'enter', move);
    return {
      tracks: this.#tracks.finish(),
      restsBegun: this.#begun.finish(),
      restsEnded: this.#ended.finish(),
    };
  }

  /** Returns how many elements are in both scenes. */
  #writeShared(from: States, to: States, move: TrackGroup): number {
    let shared = 0;
    for (const state of from.values()) {
      const next = to.get(state.id);
      if (next?.definition !== state.definition) continue;
      shared++;
      this.#write(state.offset, 1, 1, move);
      this.#writeProps(state, state.props, next.props, move);
    }
    return shared;
  }

  #writePassages(passages: readonly Passage[], side: 'enter' | 'exit', move: TrackGroup): void {
    const tracks = this.#tracks;
    const groups = new Map<Window, [fade: TrackGroup, travel: TrackGroup]>();
    for (const { state, window, twin } of passages) {
      let pair = groups.get(window);
      if (!pair)
        groups.set(window, (pair = [tracks.group(Motion.fade, window), tracks.group(Motion[side], window)]));
      const overrides = twin ? twinProps(state, twin) : state.node[side];
      const away = overrides ? { ...state.props, ...overrides } : state.props;
      const travel = twin ? move : pair[1];
      if (side === 'enter') {
        this.#write(state.offset, 0, 1, pair[0]);
        this.#writeProps(state, away, state.props, travel);
      } else {
        this.#write(state.offset, 1, 0, pair[0]);
        this.#writeProps(state, state.props, away, travel);
      }
    }
  }

  /** A prop that only one end has holds that value; one that neither has is zero. */
  #writeProps({ definition, offset }: ElementState, from: Props, to: Props, group: TrackGroup): void {
    const starts = this.#starts;
    for (const { name, slot, codec } of definition.numeric) {
      const start = from[name] ?? to[name];
      const end = to[name] ?? start;
      const ends = end === start ? starts : this.#ends;
      if (start === undefined) starts.fill(0);
      else codec.encode(start, starts, 0);
      if (end !== start) codec.encode(end, ends, 0);
      for (let part = 0; part < codec.width; part++)
        this.#write(offset + slot + part, starts[part]!, ends[part]!, group);
    }
  }

  #write(slot: number, start: number, end: number, group: TrackGroup): void {
    const rested = this.#resting[slot]!;
    if (start === end && start === rested) return;
    if (!Number.isNaN(rested)) this.#ended.add(slot, rested);
    this.#resting[slot] = start === end ? start : NaN;
    if (start === end) this.#begun.add(slot, start);
    else this.#tracks.add(group, slot, start, end);
  }

  /** An element that has exited leaves its slots; if it comes back, its rests begin afresh. */
  #endRests({ offset, definition }: ElementState): void {
    for (let slot = offset; slot < offset + definition.width; slot++) {
      const rested = this.#resting[slot]!;
      if (!Number.isNaN(rested)) this.#ended.add(slot, rested);
      this.#resting[slot] = NaN;
    }
  }
}
