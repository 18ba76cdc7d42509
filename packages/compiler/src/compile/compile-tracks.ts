import type { KeyedStory } from '../expand/key-states.ts';
import type { SceneStates } from '../expand/scene-states.ts';
import type { ElementState, Props } from '../story.ts';
import { paceOf, type Pace, type Schedule } from '../timing.ts';
import { planPaths, type Path } from './plan-paths.ts';
import { planChanges, planPresenceChanges, scheduleOver, type PresenceChange } from './plan-schedules.ts';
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
  /** Written over the tracks of the props that pass through a `via`. */
  readonly paths: readonly Path[];
  /** By offset, the schedules of the elements that do not follow the frame's `mix`. */
  readonly schedules: ReadonlyMap<number, Schedule>;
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

/** One segment, while it is being compiled. */
interface Draft {
  readonly scratch: ScratchBuffers;
  readonly shared: Schedule;
  readonly move: TrackGroup;
  /** By kind of track, the group of each pace. */
  readonly groups: Map<Pace, TrackGroup>[];
  readonly paths: Path[];
  readonly schedules: Map<number, Schedule>;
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

/** Writes the slots of the current element from `first` up to `last`, each as a track or, if it `mayRest`, as a rest. */
function writeSlots(
  scratch: ScratchBuffers,
  offset: number,
  first: number,
  last: number,
  group: TrackGroup,
  mayRest = true,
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
      mayRest &&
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
      const end = to[name] ?? start;
      codec.encode(start, starts, slot);
      if (end !== start) codec.encode(end, ends, slot);
      else for (let part = slot; part < slot + codec.width; part++) ends[part] = starts[part]!;
    }
  }
}

function groupOf({ scratch, shared, move, groups }: Draft, trackKind: TrackKind, pace: Pace): TrackGroup {
  if (trackKind === TrackKind.timed && pace === shared) return move;
  const byPace = (groups[trackKind] ??= new Map());
  let group = byPace.get(pace);
  if (!group) byPace.set(pace, (group = addGroup(scratch.tracks, trackKind, pace)));
  return group;
}

/** Writes the props of the current element, each at its own pace and through the states of `via`. */
function writeProps(
  draft: Draft,
  state: ElementState,
  trackKind: TrackKind,
  schedule: Schedule,
  via: readonly Props[] | undefined,
): void {
  const { scratch } = draft;
  const { offset, definition } = state;
  if (!via && !schedule.props)
    return writeSlots(scratch, offset, 1, definition.width, groupOf(draft, trackKind, schedule));
  const paths = via ? planPaths(state, via, scratch, trackKind, schedule) : [];
  draft.paths.push(...paths);
  for (const { name, slot, codec } of definition.numeric) {
    const group = groupOf(draft, trackKind, paceOf(schedule, name));
    const mayRest = !paths.some((path) => path.slot === offset + slot);
    writeSlots(scratch, offset, slot, slot + codec.width, group, mayRest);
  }
}

/** Returns how many elements are in both scenes. Most scenes list them in one order, which spares a lookup. */
function writeShared(
  draft: Draft,
  { list }: SceneStates,
  to: SceneStates,
  changeOf: (state: ElementState) => Schedule,
): number {
  const { scratch, shared, move } = draft;
  let count = 0;
  scratch.starts[0] = scratch.ends[0] = 1;
  for (let index = 0; index < list.length; index++) {
    const state = list[index]!;
    const guess = to.list[index];
    const next = guess?.offset === state.offset ? guess : to.get(state.id);
    if (next?.offset !== state.offset) continue;
    count++;
    encodeProps(scratch, state, state.props, next.props);
    // A carried setting made its way into the scene that declared it, and does not make it again.
    const schedule = to.isTimed && next !== state ? changeOf(next) : shared;
    const via = to.isTimed && next !== state ? next.node.via : undefined;
    if (schedule === shared && !via) {
      writeSlots(scratch, state.offset, 0, state.definition.width, move);
    } else {
      if (schedule !== shared) draft.schedules.set(state.offset, schedule);
      writeSlots(scratch, state.offset, 0, 1, move);
      writeProps(draft, state, TrackKind.timed, schedule, via);
    }
  }
  return count;
}

/** Those of `values`, which belong to its counterpart of another type, that `state` takes too. */
function sharedWith(state: ElementState, counterpart: ElementState, values: Props): Props {
  const common = Object.entries(values).filter(
    ([name]) => state.definition.props[name]?.kind === counterpart.definition.props[name]?.kind,
  );
  return Object.fromEntries(common);
}

function writePresenceChanges(
  draft: Draft,
  changes: readonly PresenceChange[],
  side: 'enter' | 'exit',
): void {
  const { scratch } = draft;
  scratch.starts[0] = Number(side === 'exit');
  scratch.ends[0] = Number(side === 'enter');
  for (const { state, schedule, counterpart, isTimed } of changes) {
    const overrides = counterpart ? sharedWith(state, counterpart, counterpart.props) : state.node[side];
    const away = overrides ? { ...state.props, ...overrides } : state.props;
    if (side === 'enter') encodeProps(scratch, state, away, state.props);
    else encodeProps(scratch, state, state.props, away);
    if (isTimed) draft.schedules.set(state.offset, schedule);
    const via =
      side === 'enter'
        ? state.node.via
        : counterpart?.node.via?.map((stop) => sharedWith(state, counterpart, stop));
    writeSlots(scratch, state.offset, 0, 1, groupOf(draft, TrackKind.fade, schedule));
    writeProps(draft, state, counterpart ? TrackKind.timed : TrackKind[side], schedule, via);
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
  const shared = scheduleOver(windows.shared);
  const move = addGroup(scratch.tracks, TrackKind.move, shared);
  const draft: Draft = { scratch, shared, move, groups: [], paths: [], schedules: new Map() };
  const changeOf = planChanges(from, to, shared);
  const staying = writeShared(draft, from, to, changeOf);
  scratch.gone = staying === from.size ? [] : planPresenceChanges(from, to, 'exit', windows, changeOf);
  const come = staying === to.size ? [] : planPresenceChanges(to, from, 'enter', windows, changeOf);
  writePresenceChanges(draft, scratch.gone, 'exit');
  writePresenceChanges(draft, come, 'enter');
  return {
    tracks: finishTracks(scratch.tracks),
    paths: draft.paths,
    schedules: draft.schedules,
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
