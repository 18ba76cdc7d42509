import type { KeyedStory } from '../expand/key-states.ts';
import type { SceneStates, States } from '../expand/scene-states.ts';
import type { Window } from '../scene.ts';
import type { ElementState, Props } from '../story.ts';
import { planPresenceChanges, type PresenceChange } from './plan-presence-changes.ts';
import {
  addGroup,
  addWrite,
  draftTracks,
  draftWrites,
  finishTracks,
  finishWrites,
  TrackKind,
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
export interface ScratchBuffers {
  readonly tracks: TracksDraft;
  readonly begun: WritesDraft;
  readonly ended: WritesDraft;
  /** The value at which each slot rested in the last segment, or NaN. */
  readonly resting: Float64Array;
  /** The two ends of the current element, by slot. */
  readonly starts: Float64Array;
  readonly ends: Float64Array;
  gone: readonly PresenceChange[];
}

export function createScratchBuffers({ bufferLength, definitions }: KeyedStory): ScratchBuffers {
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

/** Writes the slots of the current element from `first` up to `last`, each as a track or as a rest. */
function writeSlots(
  scratch: ScratchBuffers,
  offset: number,
  first: number,
  last: number,
  group: TrackGroup,
): void {
  const { tracks, resting, starts, ends } = scratch;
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
    if (!Number.isNaN(rested)) addWrite(scratch.ended, resting, slot);
    resting[slot] = rests ? start : NaN;
    if (rests) {
      addWrite(scratch.begun, resting, slot);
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

/** Encodes an element's two ends into the scratch buffers. A prop that only one end has keeps that value; one that neither has is zero. */
function encodeProps(
  { starts, ends }: ScratchBuffers,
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
  scratch: ScratchBuffers,
  from: readonly ElementState[],
  listed: readonly ElementState[],
  to: States,
  move: TrackGroup,
): number {
  let shared = 0;
  scratch.starts[0] = scratch.ends[0] = 1;
  for (let index = 0; index < from.length; index++) {
    const state = from[index]!;
    const guess = listed[index];
    const next = guess?.offset === state.offset ? guess : to.get(state.id);
    if (next?.offset !== state.offset) continue;
    shared++;
    encodeProps(scratch, state, state.props, next.props);
    writeSlots(scratch, state.offset, 0, state.definition.width, move);
  }
  return shared;
}

/** The props that `state` has in common with its counterpart of another type, at the counterpart's values. */
function counterpartProps(state: ElementState, counterpart: ElementState): Props {
  const common = Object.entries(counterpart.props).filter(
    ([name]) => state.definition.props[name]?.kind === counterpart.definition.props[name]?.kind,
  );
  return Object.fromEntries(common);
}

function writePresenceChanges(
  scratch: ScratchBuffers,
  changes: readonly PresenceChange[],
  side: 'enter' | 'exit',
  move: TrackGroup,
): void {
  const { tracks, starts, ends } = scratch;
  const groups = new Map<Window, [fade: TrackGroup, travel: TrackGroup]>();
  starts[0] = Number(side === 'exit');
  ends[0] = Number(side === 'enter');
  for (const { state, window, counterpart } of changes) {
    let pair = groups.get(window);
    if (!pair)
      groups.set(
        window,
        (pair = [addGroup(tracks, TrackKind.fade, window), addGroup(tracks, TrackKind[side], window)]),
      );
    const overrides = counterpart ? counterpartProps(state, counterpart) : state.node[side];
    const away = overrides ? { ...state.props, ...overrides } : state.props;
    if (side === 'enter') encodeProps(scratch, state, away, state.props);
    else encodeProps(scratch, state, state.props, away);
    writeSlots(scratch, state.offset, 0, 1, pair[0]);
    writeSlots(scratch, state.offset, 1, state.definition.width, counterpart ? move : pair[1]);
  }
}

/** An element that has exited leaves its slots; if it comes back, its rests begin afresh. */
function endRests({ resting, ended }: ScratchBuffers, { offset, definition }: ElementState): void {
  for (let slot = offset; slot < offset + definition.width; slot++) {
    if (!Number.isNaN(resting[slot])) addWrite(ended, resting, slot);
    resting[slot] = NaN;
  }
}

/** Compiles the segment that follows the last one compiled in `scratch`. */
export function compileTracks(
  scratch: ScratchBuffers,
  from: SceneStates,
  to: SceneStates,
  windows: MoveWindows,
): SegmentTracks {
  for (const { state } of scratch.gone) endRests(scratch, state);
  const move = addGroup(scratch.tracks, TrackKind.move, windows.shared);
  const shared = writeShared(scratch, from.list, to.list, to, move);
  scratch.gone = shared === from.size ? [] : planPresenceChanges(from, to, windows.exit, windows.shared);
  const come = shared === to.size ? [] : planPresenceChanges(to, from, windows.enter, windows.shared);
  writePresenceChanges(scratch, scratch.gone, 'exit', move);
  writePresenceChanges(scratch, come, 'enter', move);
  return {
    tracks: finishTracks(scratch.tracks),
    restsBegun: finishWrites(scratch.begun),
    restsEnded: finishWrites(scratch.ended),
  };
}

/** Leaves `scratch` as compiling this segment would. Any windows will do, as they do not decide what rests. */
export function skipSegment(
  scratch: ScratchBuffers,
  from: SceneStates,
  to: SceneStates,
  windows: MoveWindows,
): void {
  scratch.resting.fill(NaN);
  scratch.gone = [];
  compileTracks(scratch, from, to, windows);
}
