import type { Keyed } from '../expand/key-states.ts';
import type { SceneStates, States } from '../expand/scene-states.ts';
import type { Window } from '../scene.ts';
import type { ElementState, Props } from '../story.ts';
import { planPassages, type Passage } from './plan-passages.ts';
import {
  addGroup,
  addWrite,
  draftTracks,
  draftWrites,
  finishTracks,
  finishWrites,
  Motion,
  type TrackGroup,
  type Tracks,
  type TracksDraft,
  type Writes,
  type WritesDraft,
} from './tracks.ts';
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

/** The buffers in which segments are compiled, and what the last segment left resting. */
export interface Workbench {
  readonly tracks: TracksDraft;
  readonly begun: WritesDraft;
  readonly ended: WritesDraft;
  /** The value at which each slot rested in the last segment, or NaN. */
  readonly resting: Float64Array;
  /** The two ends of the element in hand, by slot. */
  readonly starts: Float64Array;
  readonly ends: Float64Array;
  gone: readonly Passage[];
}

export function createWorkbench({ bufferLength, definitions }: Keyed): Workbench {
  const widest = Math.max(0, ...Array.from(definitions, ({ width }) => width));
  return {
    tracks: draftTracks(bufferLength),
    begun: draftWrites(bufferLength),
    ended: draftWrites(bufferLength),
    resting: new Float64Array(bufferLength).fill(NaN),
    starts: new Float64Array(widest),
    ends: new Float64Array(widest),
    gone: [],
  };
}

/** Writes the slots of the element in hand from `first` up to `last`, each as a track or as a rest. */
function writeSlots(bench: Workbench, offset: number, first: number, last: number, group: TrackGroup): void {
  const { tracks, resting, starts, ends } = bench;
  let { count } = tracks;
  for (let part = first; part < last; part++) {
    const slot = offset + part;
    const start = starts[part]!;
    const end = ends[part]!;
    const rested = resting[slot]!;
    // One still number between two that move is cheaper to write along with them than to step over.
    const rests =
      start === end &&
      !(
        count > 0 &&
        tracks.slots[count - 1] === slot - 1 &&
        part + 1 < last &&
        starts[part + 1] !== ends[part + 1]
      );
    if (rests && start === rested) continue;
    if (!Number.isNaN(rested)) addWrite(bench.ended, resting, slot);
    resting[slot] = rests ? start : NaN;
    if (rests) {
      addWrite(bench.begun, resting, slot);
    } else {
      tracks.groupIndices[count] = group.index;
      tracks.slots[count] = slot;
      tracks.from[count] = start;
      // Two finite numbers can be infinitely far apart, and infinity times a weight of zero is NaN.
      tracks.delta[count++] = Number.isFinite(end - start) ? end - start : -start;
    }
  }
  group.size += count - tracks.count;
  tracks.count = count;
}

/** Takes an element in hand. A prop that only one end has holds that value; one that neither has is zero. */
function encodeProps(
  { starts, ends }: Workbench,
  { definition }: ElementState,
  from: Props,
  to: Props,
): void {
  const { numeric } = definition;
  for (let index = 0; index < numeric.length; index++) {
    const { name, slot, codec } = numeric[index]!;
    const start = from[name] ?? to[name];
    if (start === undefined) {
      for (let part = slot; part < slot + codec.width; part++) starts[part] = ends[part] = 0;
    } else {
      codec.encode(start, starts, slot);
      codec.encode(to[name] ?? start, ends, slot);
    }
  }
}

/** Returns how many elements are in both scenes. `listed` holds `to` in order, which mostly spares a lookup. */
function writeShared(
  bench: Workbench,
  from: readonly ElementState[],
  listed: readonly ElementState[],
  to: States,
  move: TrackGroup,
): number {
  let shared = 0;
  bench.starts[0] = bench.ends[0] = 1;
  for (let index = 0; index < from.length; index++) {
    const state = from[index]!;
    const guess = listed[index];
    const next = guess?.offset === state.offset ? guess : to.get(state.id);
    if (next?.offset !== state.offset) continue;
    shared++;
    encodeProps(bench, state, state.props, next.props);
    writeSlots(bench, state.offset, 0, state.definition.width, move);
  }
  return shared;
}

/** The props that `state` has in common with its twin of another type, at the twin's values. */
function twinProps(state: ElementState, twin: ElementState): Props {
  const common = Object.entries(twin.props).filter(
    ([name]) => state.definition.props[name]?.kind === twin.definition.props[name]?.kind,
  );
  return Object.fromEntries(common);
}

function writePassages(
  bench: Workbench,
  passages: readonly Passage[],
  side: 'enter' | 'exit',
  move: TrackGroup,
): void {
  const { tracks, starts, ends } = bench;
  const groups = new Map<Window, [fade: TrackGroup, travel: TrackGroup]>();
  starts[0] = Number(side === 'exit');
  ends[0] = Number(side === 'enter');
  for (const { state, window, twin } of passages) {
    let pair = groups.get(window);
    if (!pair)
      groups.set(
        window,
        (pair = [addGroup(tracks, Motion.fade, window), addGroup(tracks, Motion[side], window)]),
      );
    const overrides = twin ? twinProps(state, twin) : state.node[side];
    const away = overrides ? { ...state.props, ...overrides } : state.props;
    if (side === 'enter') encodeProps(bench, state, away, state.props);
    else encodeProps(bench, state, state.props, away);
    writeSlots(bench, state.offset, 0, 1, pair[0]);
    writeSlots(bench, state.offset, 1, state.definition.width, twin ? move : pair[1]);
  }
}

/** An element that has exited leaves its slots; if it comes back, its rests begin afresh. */
function endRests({ resting, ended }: Workbench, { offset, definition }: ElementState): void {
  for (let slot = offset; slot < offset + definition.width; slot++) {
    if (!Number.isNaN(resting[slot])) addWrite(ended, resting, slot);
    resting[slot] = NaN;
  }
}

/** Compiles the segment that follows the workbench's last. */
export function compileTracks(
  bench: Workbench,
  from: SceneStates,
  to: SceneStates,
  windows: MoveWindows,
): SegmentTracks {
  for (const { state } of bench.gone) endRests(bench, state);
  const move = addGroup(bench.tracks, Motion.move, windows.shared);
  const shared = writeShared(bench, from.list, to.list, to, move);
  bench.gone = shared === from.size ? [] : planPassages(from, to, windows.exit, windows.shared);
  const come = shared === to.size ? [] : planPassages(to, from, windows.enter, windows.shared);
  writePassages(bench, bench.gone, 'exit', move);
  writePassages(bench, come, 'enter', move);
  return {
    tracks: finishTracks(bench.tracks),
    restsBegun: finishWrites(bench.begun),
    restsEnded: finishWrites(bench.ended),
  };
}

/** Leaves the workbench as the segment between these scenes would. Any windows do: they do not decide what rests. */
export function skipPast(bench: Workbench, from: SceneStates, to: SceneStates, windows: MoveWindows): void {
  bench.resting.fill(NaN);
  bench.gone = [];
  compileTracks(bench, from, to, windows);
}
