import { AXES, grow, highOf, lowOf, type Axis, type Box } from '../box.ts';
import type { Part } from '../layout/tree.ts';
import type { Obstacle } from './obstacles.ts';

/** How far from a node an edge likes to stay. */
export const CLEARANCE = 0.4;

/** What a unit of length costs. Nothing is forbidden outright, so that there is always a path. */
const COSTS = { near: 4, title: 12, node: 250 };
/** An edge this near to a group's border would seem to be part of it. */
const BORDER_ZONE = 0.2;
const MIN_APART = 0.08;
/** Past this, neighbouring lines are merged. */
const MAX_CROSSINGS = 1_500_000;

/** The lines that edges may run on. A crossing's index is `row * lines[0].length + column`. */
export interface Grid {
  readonly lines: readonly [Float64Array, Float64Array];
  /** By axis: the cost of a unit of length from each crossing to the next one. */
  readonly costs: readonly [Uint8Array, Uint8Array];
  /** By axis: what the step from each crossing to the next one costs besides. */
  readonly surcharges?: readonly [Float32Array, Float32Array];
  /** For each crossing, the innermost group round it, as an index into `groups` plus one. */
  readonly owners: Uint32Array;
  readonly groups: readonly Part[];
}

/** The index of the first line that is not before `value`. */
export function firstFrom(lines: Float64Array, value: number): number {
  let [low, high] = [0, lines.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (lines[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Through each box, round it, and down the middle of any gap that is too narrow to go round by. */
function candidatesOn(axis: Axis, obstacles: readonly Obstacle[]): number[] {
  const sides = obstacles
    .flatMap(({ box }) => [
      { at: lowOf(box, axis), high: false },
      { at: highOf(box, axis), high: true },
    ])
    .sort((a, b) => a.at - b.at);
  const values = sides.map(({ at, high }) => at + (high ? CLEARANCE : -CLEARANCE));
  sides.forEach(({ at, high }, index) => {
    const next = sides[index + 1];
    if (high && next?.high === false && next.at - at < 2 * CLEARANCE) values.push((at + next.at) / 2);
  });
  for (const { box, kind } of obstacles) values.push(kind === 'title' ? highOf(box, axis) : box[axis]);
  return values.sort((a, b) => a - b);
}

function thinned(values: readonly number[], step: number): Float64Array {
  const kept: number[] = [];
  for (const value of values) if (kept.length === 0 || value - kept.at(-1)! > step) kept.push(value);
  kept[kept.length - 1] = values.at(-1)!;
  return Float64Array.from(kept);
}

/** Sorted lines, and those of `more` that are not right beside another. */
function withMore(lines: number[], more: readonly number[]): number[] {
  const own = Float64Array.from(lines);
  const isClear = (value: number) => !(own[firstFrom(own, value - MIN_APART)]! < value + MIN_APART);
  const added = more.filter(isClear).sort((a, b) => a - b);
  return added.length > 0 ? [...lines, ...thinned(added, MIN_APART)].sort((a, b) => a - b) : lines;
}

/** A grid round obstacles, perhaps with `more` lines on each axis. */
export function buildGrid(obstacles: readonly Obstacle[], more: readonly (readonly number[])[] = []): Grid {
  const candidates = AXES.map((axis) => withMore(candidatesOn(axis, obstacles), more[axis] ?? []));
  const linesAt = (step: number) => [thinned(candidates[0]!, step), thinned(candidates[1]!, step)] as const;
  let lines = linesAt(1e-6);
  for (let step = 0.05; lines[0].length * lines[1].length > MAX_CROSSINGS; step *= 1.5) lines = linesAt(step);

  const columns = lines[0].length;
  const count = columns * lines[1].length;
  const costs = [new Uint8Array(count).fill(1), new Uint8Array(count).fill(1)] as const;
  const owners = new Uint32Array(count);
  const groups: Part[] = [];

  /** Sets `value` for the crossings inside a box and, along `axis`, for the one before them too. */
  function paint(cells: Uint8Array | Uint32Array, box: Box, value: number, axis?: Axis): void {
    const [left, top] = AXES.map((on) =>
      Math.max(firstFrom(lines[on], lowOf(box, on)) - Number(on === axis), 0),
    );
    const [right, bottom] = AXES.map((on) => firstFrom(lines[on], highOf(box, on)));
    for (let row = top!; row < bottom!; row++)
      cells.fill(value, row * columns + left!, row * columns + right!);
  }

  const ofKind = (wanted: Obstacle['kind']) => obstacles.filter(({ kind }) => kind === wanted);
  for (const { box, part } of ofKind('group')) paint(owners, grow(box, BORDER_ZONE), groups.push(part));
  for (const axis of AXES) {
    for (const { box } of ofKind('node')) paint(costs[axis], grow(box, CLEARANCE - 0.01), COSTS.near, axis);
    for (const { box } of ofKind('title')) paint(costs[axis], grow(box, -1e-3), COSTS.title, axis);
    for (const { box } of ofKind('node')) paint(costs[axis], grow(box, 1e-3), COSTS.node, axis);
  }
  return { lines, costs, owners, groups };
}
