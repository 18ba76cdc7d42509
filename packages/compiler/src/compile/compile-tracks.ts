import type { States } from '../expand/key-states.ts';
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

/** Compiles segments. Call it for each in order: it remembers what rested in the one before. */
export function createTrackCompiler(
  bufferLength: number,
): (from: States, to: States, windows: MoveWindows) => SegmentTracks {
  const tracks = new TracksBuilder();
  const begun = new WritesBuilder();
  const ended = new WritesBuilder();
  /** The value at which each slot rested in the last segment, or NaN. */
  const resting = new Float64Array(bufferLength).fill(NaN);
  const starts = new Float64Array(bufferLength);
  const ends = new Float64Array(bufferLength);
  let gone: readonly Passage[] = [];

  function write(slot: number, start: number, end: number, group: TrackGroup): void {
    const rested = resting[slot]!;
    if (start === end && start === rested) return;
    if (!Number.isNaN(rested)) ended.add(slot, rested);
    resting[slot] = start === end ? start : NaN;
    if (start === end) begun.add(slot, start);
    else tracks.add(group, slot, start, end);
  }

  /** A prop that only one end has holds that value; one that neither has is zero. */
  function writeProps({ definition, offset }: ElementState, from: Props, to: Props, group: TrackGroup): void {
    for (const { name, slot, codec } of definition.numeric) {
      const at = offset + slot;
      const start = from[name] ?? to[name];
      const end = to[name] ?? start;
      if (start === undefined) starts.fill(0, at, at + codec.width);
      else codec.encode(start, starts, at);
      if (end !== start) codec.encode(end, ends, at);
      const last = end === start ? starts : ends;
      for (let part = at; part < at + codec.width; part++) write(part, starts[part]!, last[part]!, group);
    }
  }

  function writePassages(passages: readonly Passage[], side: 'enter' | 'exit', move: TrackGroup): void {
    const groups = new Map<Window, [fade: TrackGroup, travel: TrackGroup]>();
    for (const { state, window, twin } of passages) {
      let pair = groups.get(window);
      if (!pair)
        groups.set(window, (pair = [tracks.group(Motion.fade, window), tracks.group(Motion[side], window)]));
      const overrides = twin ? twinProps(state, twin) : state.node[side];
      const away = overrides ? { ...state.props, ...overrides } : state.props;
      const travel = twin ? move : pair[1];
      if (side === 'enter') {
        write(state.offset, 0, 1, pair[0]);
        writeProps(state, away, state.props, travel);
      } else {
        write(state.offset, 1, 0, pair[0]);
        writeProps(state, state.props, away, travel);
      }
    }
  }

  /** An element that has exited leaves its slots; if it comes back, its rests begin afresh. */
  function endRests({ state: { offset, definition } }: Passage): void {
    for (let slot = offset; slot < offset + definition.width; slot++) {
      if (!Number.isNaN(resting[slot])) ended.add(slot, resting[slot]!);
      resting[slot] = NaN;
    }
  }

  return (from, to, windows) => {
    gone.forEach(endRests);
    const move = tracks.group(Motion.move, windows.shared);
    let shared = 0;
    for (const state of from.values()) {
      const next = to.get(state.id);
      if (next?.definition !== state.definition) continue;
      shared++;
      write(state.offset, 1, 1, move);
      writeProps(state, state.props, next.props, move);
    }
    gone = shared === from.size ? [] : planPassages(from, to, windows.exit, windows.shared);
    writePassages(gone, 'exit', move);
    if (shared < to.size) writePassages(planPassages(to, from, windows.enter, windows.shared), 'enter', move);
    return { tracks: tracks.finish(), restsBegun: begun.finish(), restsEnded: ended.finish() };
  };
}
