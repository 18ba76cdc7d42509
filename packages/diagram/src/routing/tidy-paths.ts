import { append } from '../append.ts';
import { AXES, clamp, type Axis, type Pair } from '../box.ts';
import { spreadLine } from '../layout/spread-line.ts';
import type { Part } from '../layout/tree.ts';
import type { Obstacles } from './obstacles.ts';
import {
  portRangeOf,
  positionOf,
  roomOf,
  segmentsOf,
  simplify,
  slide,
  turnsOf,
  type Segment,
  type Path,
} from './segments.ts';

/** How far a detour stands off from what it goes round. */
const STAND_OFF = 0.8;
const BETWEEN_PORTS = 0.5;
/** How near to a block a step may be moved, and the line that should show round a label. */
const NEAREST_STEP = 0.7;
const AT_LABEL = 1.2;
/** How near to a block an edge with cardinalities may turn: the length of one, and of a rounded corner. */
export const CARDINALITY_ROOM = 1.4;
/** A step up to this size is ironed out, if one of the pieces on either side of it can move over. */
const LARGEST_STEP = 1.3;

const isEnd = ({ path, index }: Segment): boolean => index === 0 || index === path.points.length - 2;

/** Takes small steps out of a path, by sliding its ports along their sides. */
export function straighten(path: Path, obstacles: Obstacles): void {
  for (const axis of AXES) {
    const segments = segmentsOf(path, axis);
    for (const [at, second] of segments.slice(1).entries()) {
      const first = segments[at]!;
      const [a, b] = [positionOf(first), positionOf(second)];
      const [before, after] = turnsOf({ path, index: first.index + 1, axis: axis === 0 ? 1 : 0 });
      if (before === after || Math.abs(a - b) > LARGEST_STEP) continue;
      const rooms = [first, second].map((segment): Pair => {
        const [low, high] = roomOf(segment, obstacles).range;
        return isEnd(segment) ? [low, high] : [low + 0.3, high - 0.3];
      });
      const [low, high] = [Math.max(rooms[0]![0], rooms[1]![0]), Math.min(rooms[0]![1], rooms[1]![1])];
      if (low > high) continue;
      const position = clamp(isEnd(second) ? b : a, low, high);
      slide(first, position);
      slide(second, position);
      path.points = simplify(path.points);
      return straighten(path, obstacles);
    }
  }
}

/** The stretch of a segment's room, between group borders, that it should lie in. */
export function channelOf(segment: Segment, obstacles: Obstacles, widest: boolean): Pair {
  const { range, borders } = roomOf(segment, obstacles);
  const { path, index, axis } = segment;
  const position = positionOf(segment);
  if (widest) {
    const reach = [path.points[index - 1]![axis], path.points[index + 2]![axis]];
    range[0] = Math.max(range[0], Math.min(...reach));
    range[1] = Math.min(range[1], Math.max(...reach));
  }
  const walls = [
    range[0],
    ...borders.filter((at) => at > range[0] && at < range[1]).sort((a, b) => a - b),
    range[1],
  ];
  const channels = walls.slice(1).map((high, at): Pair => [walls[at]!, high]);
  const merit = ([low, high]: Pair) =>
    widest ? high - low : Math.min(high - low, 1) - 4 * Math.abs(clamp(position, low, high) - position);
  return channels.reduce((best, channel) => (merit(channel) > merit(best) ? channel : best));
}

/** Moves each step to the middle of its channel, and each detour clear of what it goes round. */
export function settle(path: Path, obstacles: Obstacles): void {
  for (const segment of AXES.flatMap((axis) => segmentsOf(path, axis))) {
    if (isEnd(segment)) continue;
    const [before, after] = turnsOf(segment);
    const [low, high] = channelOf(segment, obstacles, before !== after);
    const standOff = path.link.hasCardinality ? CARDINALITY_ROOM : STAND_OFF;
    const margin = before === after ? Math.min(standOff, (high - low) / 2) : (high - low) / 2;
    slide(segment, clamp(positionOf(segment), low + margin, high - margin));
  }
}

/**
 * Moves the step of each labelled path towards the end at which more edges meet, where it must, so that the label
 * has the piece at the other end to itself.
 */
export function leaveRoomForLabels(paths: readonly Path[], obstacles: Obstacles): void {
  const counts = [0, 1].map(() => new Map<Part, number>());
  for (const { ends } of paths)
    ends.forEach((end, at) => counts[at]!.set(end, (counts[at]!.get(end) ?? 0) + 1));
  for (const path of paths) {
    const { link, ends, points } = path;
    if (!link.label || points.length !== 4) continue;
    const step = AXES.flatMap((axis) => segmentsOf(path, axis)).find(({ index }) => index === 1);
    if (!step || turnsOf(step)[0] === turnsOf(step)[1]) continue;
    const { axis } = step;
    const isAtStart = counts[0]!.get(ends[0])! <= counts[1]!.get(ends[1])!;
    const [quiet, busy] = (isAtStart ? points : points.toReversed()).filter((_, at) => at % 3 === 0);
    const [low, high] = channelOf(step, obstacles, true);
    const margin = Math.min(link.hasCardinality ? CARDINALITY_ROOM : NEAREST_STEP, (high - low) / 2);
    const hasRoom = Math.abs(positionOf(step) - quiet![axis]) > 2 * link.label[axis] + AT_LABEL;
    if (!hasRoom) slide(step, clamp(busy![axis], low + margin, high - margin));
  }
}

interface Arrival {
  readonly segment: Segment;
  /** Its place among those on its side, by parts in order of weight. */
  readonly key: readonly number[];
}

/** Edges that turn off soonest take the outermost ports, so that none crosses another beside the block. */
function arrivalAt(path: Path, side: 0 | 1, serial: number): Arrival & { face: string } {
  const [port, corner, next] = side === 0 ? path.points : path.points.toReversed();
  const axis: Axis = Math.abs(corner![0] - port![0]) < Math.abs(corner![1] - port![1]) ? 0 : 1;
  const length = corner![1 - axis]! - port![1 - axis]!;
  const turn = next ? Math.sign(next[axis] - corner![axis]) : 0;
  const segment = { path, axis, index: side === 0 ? 0 : path.points.length - 2 };
  const key = [turn, -turn * Math.round(Math.abs(length) * 20), (next ?? corner!)[axis], serial];
  return { segment, key, face: `${axis}${Math.sign(length)}` };
}

function spreadSide(part: Part, arrivals: Arrival[], obstacles: Obstacles): void {
  arrivals.sort(
    (a, b) => a.key.map((value, at) => value - b.key[at]!).find((apart) => Math.abs(apart) > 1e-6) ?? 0,
  );
  const segments = arrivals.map(({ segment }) => segment);
  const { axis } = segments[0]!;
  const [low, high] = portRangeOf(part, axis);
  const pitches = segments.map(({ path }) => {
    const { label } = path.link;
    if (!label) return BETWEEN_PORTS;
    // Between the same two blocks, each label has the other edge beside it all the way.
    const hasTwin = segments.some(
      ({ path: other }) => other !== path && other.ends.every((end) => path.ends.includes(end)),
    );
    return Math.max(label[1] + 0.12, 1, hasTwin ? label[axis] / 2 + 0.25 : 0);
  });
  const gap = Math.min(Math.max(...pitches), (high - low) / (segments.length - 1));
  const weights = segments.map(({ path }) => (path.points.length === 2 ? 100 : 1));
  const spread = spreadLine(
    segments.map(positionOf),
    weights,
    segments.map(() => gap),
  );
  segments.forEach((segment, at) => {
    const position = clamp(spread[at]!, low + at * gap, high - (segments.length - 1 - at) * gap);
    slide(segment, clamp(position, ...roomOf(segment, obstacles).range));
  });
}

/** Gives each edge a port of its own on a side that several share. */
export function spreadPorts(paths: readonly Path[], obstacles: Obstacles): void {
  const byPart = new Map<Part, Map<string, Arrival[]>>();
  paths.forEach((path, serial) => {
    for (const side of [0, 1] as const) {
      const arrival = arrivalAt(path, side, serial);
      const faces = byPart.get(path.ends[side]) ?? new Map<string, Arrival[]>();
      append(faces, arrival.face, arrival);
      byPart.set(path.ends[side], faces);
    }
  });
  for (const [part, faces] of byPart) {
    for (const arrivals of faces.values()) if (arrivals.length > 1) spreadSide(part, arrivals, obstacles);
  }
}
