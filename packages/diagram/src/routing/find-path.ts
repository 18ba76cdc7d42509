import FlatQueue from 'flatqueue';
import { append } from '../append.ts';
import { hullOf, type Axis, type Box, type Pair } from '../box.ts';
import type { Part } from '../layout/tree.ts';
import { firstFrom, type Grid } from './grid.ts';

/** Right, down, left or up: an index into `sides`. */
export type Heading = 0 | 1 | 2 | 3;

/** A place where an edge may leave or reach a block. `heading` points away from the block's outline. */
export interface Port {
  readonly point: Pair;
  readonly heading: Heading;
  readonly cost: number;
}

/** In units of length. */
export const BEND = 1.6;
/** What a unit of length costs besides, inside a group that holds neither end. */
const FOREIGN_GROUP_COST = 3;

const axisOfHeading = (heading: number): Axis => (heading & 1) as Axis;

const NO_ARRIVALS = [] as const;

/** For each side that has goals, the box round them and their least cost: what the search steers by. */
function targetsOf(ends: readonly { port: Port; x: number; y: number; cost: number }[]) {
  return [0, 1, 2, 3].flatMap((heading) => {
    const own = ends.filter(({ port }) => port.heading === heading);
    const box = hullOf(own.map(({ x, y }): Box => [x, y, 0, 0]));
    return own.length > 0 ? { box, cost: Math.min(...own.map(({ cost }) => cost)) } : [];
  });
}

/** Finds cheap right-angled paths over a grid, by A*. A state is a crossing times four, plus a heading. */
export class PathFinder {
  readonly #grid: Grid;
  readonly #heuristicWeight: number;
  readonly #spent: Float32Array;
  readonly #cameFrom: Int32Array;
  /** The search that last reached each state, doubled, plus one once the state is done with. */
  readonly #marks: Uint32Array;
  readonly #queue = new FlatQueue<number>();
  #mark = 0;
  /** How many states all its searches have visited. */
  steps = 0;

  /** With a `heuristicWeight` above 1 it searches less, and may settle for a path that costs more by that factor. */
  constructor(grid: Grid, heuristicWeight: number) {
    this.#grid = grid;
    this.#heuristicWeight = heuristicWeight;
    this.#spent = new Float32Array(grid.owners.length * 4);
    this.#cameFrom = new Int32Array(grid.owners.length * 4);
    this.#marks = new Uint32Array(grid.owners.length * 4);
  }

  /** The corners of the path from one of `starts` to one of `goals`, both ports included, if `maxSteps` find one.
   * `isOwn` tells which groups it may run through freely, and is asked with none for the space outside them all. */
  find(
    starts: readonly Port[],
    goals: readonly Port[],
    isOwn: (group: Part | undefined) => boolean,
    maxSteps: number,
  ): [number, number][] | undefined {
    const { lines, costs, surcharges, owners, groups } = this.#grid;
    const [xs, ys] = lines;
    const columns = xs.length;
    const [spent, cameFrom, marks, queue] = [this.#spent, this.#cameFrom, this.#marks, this.#queue];
    const mark = (this.#mark += 2);
    const ends = goals.map((port) => ({ port, ...this.#outside(port) }));
    const arrivals = new Map<number, typeof ends>();
    for (const end of ends) append(arrivals, end.crossing, end);
    const targets = targetsOf(ends);
    const tolls = new Map<number, number>();
    queue.clear();

    const reach = (state: number, cost: number, from: number): void => {
      if (marks[state]! > mark || (marks[state] === mark && spent[state]! <= cost)) return;
      marks[state] = mark;
      spent[state] = cost;
      cameFrom[state] = from;
      const [x, y] = [xs[(state >> 2) % columns]!, ys[Math.floor((state >> 2) / columns)]!];
      let left = Infinity;
      for (const { box, cost: last } of targets) {
        const across = Math.max(Math.abs(box[0] - x) - box[2] / 2, 0);
        left = Math.min(left, across + Math.max(Math.abs(box[1] - y) - box[3] / 2, 0) + last);
      }
      queue.push(state, cost + left * this.#heuristicWeight);
    };

    starts.forEach((port, index) => {
      const { crossing, cost } = this.#outside(port);
      reach(crossing * 4 + port.heading, cost, -1 - index);
    });

    let best = { cost: Infinity, state: -1, port: goals[0]! };
    const lastStep = this.steps + maxSteps;
    while (queue.length > 0 && queue.peekValue()! < best.cost && this.steps < lastStep) {
      const state = queue.pop()!;
      if (marks[state]! > mark) continue;
      marks[state] = mark + 1;
      this.steps++;
      const [crossing, heading, here] = [state >> 2, state & 3, spent[state]!];
      for (const end of arrivals.get(crossing) ?? NO_ARRIVALS) {
        if (heading === end.port.heading) continue;
        const cost = here + end.cost + (heading === (end.port.heading ^ 2) ? 0 : BEND);
        if (cost < best.cost) best = { cost, state, port: end.port };
      }
      const [column, row] = [crossing % columns, Math.floor(crossing / columns)];
      for (let turn = 0; turn < 4; turn++) {
        if (turn === (heading ^ 2)) continue;
        const axis = axisOfHeading(turn);
        const [sign, at, line] = [turn < 2 ? 1 : -1, axis === 0 ? column : row, lines[axis]];
        if (at + sign < 0 || at + sign >= line.length) continue;
        const next = crossing + sign * (axis === 0 ? 1 : columns);
        const owner = owners[next]!;
        if (!tolls.has(owner)) tolls.set(owner, isOwn(groups[owner - 1]) ? 0 : FOREIGN_GROUP_COST);
        const step = Math.min(crossing, next);
        const rate = costs[axis][step]! + tolls.get(owner)!;
        const besides = (surcharges?.[axis][step] ?? 0) + (turn === heading ? 0 : BEND);
        reach(next * 4 + turn, here + Math.abs(line[at + sign]! - line[at]!) * rate + besides, state);
      }
    }
    return best.state < 0 ? undefined : this.#trace(best.state, best.port, starts);
  }

  /** The first crossing in front of a port, and what it costs to get there. */
  #outside({ point, heading, cost }: Port) {
    const { lines, costs } = this.#grid;
    const axis = axisOfHeading(heading);
    const [column, row] = lines.map((line, on) => {
      const index = firstFrom(line, point[on]! + (on !== axis ? -1e-5 : heading < 2 ? 2e-3 : -2e-3));
      return Math.min(Math.max(index - Number(on === axis && heading >= 2), 0), line.length - 1);
    }) as [number, number];
    const [x, y, crossing] = [lines[0][column]!, lines[1][row]!, row * lines[0].length + column];
    const rate = Math.min(costs[0][crossing]!, costs[1][crossing]!) > 100 ? 250 : 1;
    return { crossing, x, y, cost: cost + Math.abs((axis === 0 ? x : y) - point[axis]) * rate };
  }

  #trace(last: number, goal: Port, starts: readonly Port[]): [number, number][] {
    const [xs, ys] = this.#grid.lines;
    const pointOf = (state: number): [number, number] => [
      xs[(state >> 2) % xs.length]!,
      ys[Math.floor((state >> 2) / xs.length)]!,
    ];
    /** The port, moved onto the line that the path uses. */
    const onLine = ({ point, heading }: Port, [x, y]: Pair): [number, number] =>
      axisOfHeading(heading) === 0 ? [point[0], y] : [x, point[1]];

    const points = [onLine(goal, pointOf(last))];
    let [state, first, heading] = [last, last, goal.heading ^ 2];
    for (; state >= 0; state = this.#cameFrom[state]!) {
      if ((state & 3) !== heading) points.push(pointOf(state));
      [first, heading] = [state, state & 3];
    }
    points.push(onLine(starts[-1 - state]!, pointOf(first)));
    return points.reverse();
  }
}
