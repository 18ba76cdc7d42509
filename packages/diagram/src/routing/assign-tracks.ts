import { AXES, clamp, otherAxis, type Axis, type Pair } from '../box.ts';
import type { Obstacles } from './obstacles.ts';
import {
  positionOf,
  roomOf,
  segmentsOf,
  slide,
  spanOf,
  turnsOf,
  type Segment,
  type Path,
} from './segments.ts';
import { CARDINALITY_ROOM, channelOf } from './tidy-paths.ts';

interface Run {
  readonly segment: Segment;
  readonly position: number;
  readonly span: Pair;
  readonly room: Pair;
  /** Which way its neighbours lead off from the low end of its span, and from the high end. */
  readonly turns: Pair;
}

/** Segments that would lie on or beside each other, and the room that they all have. */
interface Bundle {
  readonly runs: Run[];
  room: Pair;
  end: number;
}

export const BETWEEN_TRACKS = 0.32;
/** Segments whose ends come nearer than this do not share a track. */
const END_GAP = 0.2;
const LABEL_CLEARANCE = 0.15;

const isStep = ({ turns }: Run): boolean => turns[0] * turns[1] < 0;

function runOf(segment: Segment, obstacles: Obstacles): Run {
  const { path, index, axis } = segment;
  const [before, after] = turnsOf(segment);
  const forwards = path.points[index]![otherAxis(axis)] < path.points[index + 1]![otherAxis(axis)];
  const room =
    before * after === 0 ? roomOf(segment, obstacles).range : channelOf(segment, obstacles, before !== after);
  const turns: Pair = forwards ? [before, after] : [after, before];
  return { segment, position: positionOf(segment), span: spanOf(segment), room, turns };
}

function belongs(run: Run, { runs, room }: Bundle): boolean {
  if (Math.min(room[1], run.room[1]) <= Math.max(room[0], run.room[0])) return false;
  return runs.some((other) => {
    if (other.span[1] + END_GAP < run.span[0] || other.segment.path === run.segment.path) return false;
    const apart = Math.abs(other.position - run.position);
    const atPort = other.turns.includes(0) || run.turns.includes(0);
    const sameChannel = isStep(run) && isStep(other) && run.position > room[0] && run.position < room[1];
    return apart < (atPort ? 0.1 : sameChannel ? 1.5 : BETWEEN_TRACKS - 0.02);
  });
}

/** An order across the channel in which runs cross each other's neighbours as little as they can. */
function keyOf({ span, turns: [low, high] }: Run): Pair {
  if (low * high < 0) return [low * 0.5, low * (span[0] + span[1])];
  const side = Math.sign(low + high);
  return [side, -side * (span[1] - span[0])];
}

/** How far a label would reach from a run, if that is the longest of its path and so likely to carry it. */
function labelReachOf({ segment: { path, axis }, span }: Run): number {
  const { label } = path.link;
  const lengths = AXES.flatMap((on) => segmentsOf(path, on)).map(
    (other) => spanOf(other)[1] - spanOf(other)[0],
  );
  return label && span[1] - span[0] >= Math.max(...lengths) ? label[axis] / 2 + LABEL_CLEARANCE : 0;
}

function separate({ runs, room }: Bundle): void {
  const keys = new Map(runs.map((run) => [run, keyOf(run)]));
  runs.sort((a, b) => keys.get(a)![0] - keys.get(b)![0] || keys.get(a)![1] - keys.get(b)![1]);
  const tracks: number[] = [];
  for (const { span } of runs) {
    const beside = (at: number) =>
      runs[at]!.span[0] < span[1] + END_GAP && span[0] < runs[at]!.span[1] + END_GAP;
    tracks.push(tracks.reduce((next, track, at) => (beside(at) ? Math.max(next, track + 1) : next), 0));
  }
  const last = tracks.reduce((most, track) => Math.max(most, track));
  // Arrowheads need the ends of a channel; a port's room is already clear of everything.
  const [share, most] = runs.some(({ segment }) => segment.path.link.hasCardinality)
    ? [0.42, CARDINALITY_ROOM]
    : [0.3, 0.65];
  const margin = runs.every(({ turns }) => turns.includes(0))
    ? 0
    : Math.min((room[1] - room[0]) * share, most);
  const pitch = Math.max(BETWEEN_TRACKS, ...runs.map(labelReachOf));
  const step = Math.min(pitch, (room[1] - room[0] - 2 * margin) / (last || 1));
  const mean = runs.reduce((sum, { position }) => sum + position, 0) / runs.length;
  const first = clamp(mean - (last * step) / 2, room[0] + margin, room[1] - margin - last * step);
  runs.forEach(({ segment }, at) => slide(segment, first + tracks[at]! * step));
}

/** Moves apart the segments that slide along `axis` and would lie on each other. */
export function assignTracks(paths: readonly Path[], axis: Axis, obstacles: Obstacles): void {
  const runs = paths.flatMap((path) => segmentsOf(path, axis)).map((segment) => runOf(segment, obstacles));
  const bundles: Bundle[] = [];
  let open: Bundle[] = [];
  for (const run of runs.sort((a, b) => a.span[0] - b.span[0])) {
    open = open.filter(({ end }) => end + END_GAP >= run.span[0]);
    const bundle = open.find((other) => belongs(run, other));
    if (bundle) {
      bundle.runs.push(run);
      bundle.room = [Math.max(bundle.room[0], run.room[0]), Math.min(bundle.room[1], run.room[1])];
      bundle.end = Math.max(bundle.end, run.span[1]);
    } else {
      open.push({ runs: [run], room: run.room, end: run.span[1] });
      bundles.push(open.at(-1)!);
    }
  }
  for (const bundle of bundles) if (bundle.runs.length > 1) separate(bundle);
}
