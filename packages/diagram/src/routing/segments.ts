import { highOf, lowOf, otherAxis, sizeOf, type Axis, type Pair } from '../box.ts';
import type { Link } from '../layout/graph.ts';
import type { Part } from '../layout/tree.ts';
import { boxAround, isAncestor, type Obstacles } from './obstacles.ts';

/** A link's right-angled path, while it is being tidied. */
export interface Path {
  readonly link: Link;
  readonly ends: readonly [Part, Part];
  points: [number, number][];
}

/** The piece of a path from point `index` to the next. It can slide along `axis`. */
export interface Segment {
  readonly path: Path;
  readonly index: number;
  readonly axis: Axis;
}

/** How far a segment looks for walls. */
const WALL_SEARCH_DISTANCE = 6;
const EPSILON = 1e-6;

export const positionOf = ({ path, index, axis }: Segment): number => path.points[index]![axis];

export function slide({ path, index, axis }: Segment, position: number): void {
  path.points[index]![axis] = path.points[index + 1]![axis] = position;
}

/** From where to where it runs. */
export function spanOf({ path, index, axis }: Segment): Pair {
  const [a, b] = [path.points[index]![otherAxis(axis)], path.points[index + 1]![otherAxis(axis)]];
  return a < b ? [a, b] : [b, a];
}

/** Which way its neighbours lead off from its start and from its end: -1, 1, or 0 at a block. */
export function turnsOf({ path: { points }, index, axis }: Segment): Pair {
  const turn = (at: number) => (points[at] ? Math.sign(points[at][axis] - points[index]![axis]) : 0);
  return [turn(index - 1), turn(index + 2)];
}

export function segmentsOf(path: Path, axis: Axis): Segment[] {
  return path.points.flatMap((point, index) => {
    const next = path.points[index + 1];
    const along = otherAxis(axis);
    return next && Math.abs(next[along] - point[along]) > Math.abs(next[axis] - point[axis])
      ? [{ path, index, axis }]
      : [];
  });
}

/** Drops points that are no corners. */
export function simplify(points: readonly [number, number][]): [number, number][] {
  const kept: [number, number][] = [];
  for (const point of points) {
    const inLine = (axis: Axis) =>
      kept.slice(-2).every((other) => Math.abs(other[axis] - point[axis]) < EPSILON);
    if (kept.length >= 2 && (inLine(0) || inLine(1))) kept.pop();
    kept.push(point);
  }
  return kept;
}

/** The stretch of a block's side on which an edge may end. */
export function portRangeOf({ box, block }: Part, axis: Axis): Pair {
  const size = sizeOf(box, axis);
  const half = block.form === 'pointed' ? size * 0.16 : Math.max(size / 2 - 0.45, size / 4);
  return [box[axis] - half, box[axis] + half];
}

/** How far a segment can slide: `range` ends at what it may not touch, and `borders` are its own groups' within that. */
export function roomOf(
  segment: Segment,
  obstacles: Obstacles,
): { range: [number, number]; borders: number[] } {
  const { path, index, axis } = segment;
  const position = positionOf(segment);
  const [start, end] = spanOf(segment);
  const range: [number, number] = [position - WALL_SEARCH_DISTANCE, position + WALL_SEARCH_DISTANCE];
  const borders: number[] = [];
  const at = (across: number, along: number): Pair => (axis === 0 ? [across, along] : [along, across]);
  const attached = path.ends.filter((_, side) => index === (side === 0 ? 0 : path.points.length - 2));

  for (const { kind, box, part } of obstacles.touching(boxAround(at(range[0], start), at(range[1], end)))) {
    const [low, high] = [lowOf(box, axis), highOf(box, axis)];
    if (attached.includes(part) && kind !== 'title') continue;
    const inside = low < position && position < high;
    if (kind === 'group' && (inside || path.ends.some((own) => isAncestor(part, own)))) {
      borders.push(low + (axis === 1 ? (part.block.title?.[1] ?? 0) - 0.4 : 0), low, high);
    } else if (high <= position + EPSILON) range[0] = Math.max(range[0], Math.min(high, position));
    else if (low >= position) range[1] = Math.min(range[1], low);
  }
  // An edge that starts on a group's border and runs inwards must not slide out over that border.
  for (const [side, point] of [path.points[0]!, path.points.at(-1)!].entries()) {
    if (index !== (side === 0 ? 1 : path.points.length - 3)) continue;
    if (point[axis] < position) range[0] = Math.max(range[0], point[axis]);
    else range[1] = Math.min(range[1], point[axis]);
  }
  if (attached.length > 0) {
    const ports = attached.map((part) => portRangeOf(part, axis));
    range[0] = Math.min(Math.max(range[0] + 0.2, ...ports.map(([low]) => low)), position);
    range[1] = Math.max(Math.min(range[1] - 0.2, ...ports.map(([, high]) => high)), position);
  }
  return { range, borders: borders.filter((border) => border > range[0] && border < range[1]) };
}
