import {
  AXES,
  grow,
  highOf,
  hullOf,
  lowOf,
  otherAxis,
  overlap,
  type Axis,
  type Box,
  type Pair,
} from '../box.ts';
import { BETWEEN_TRACKS } from './assign-tracks.ts';
import { buildGrid, firstFrom, type Grid } from './grid.ts';
import { boxAround, type Obstacles } from './obstacles.ts';
import { APART, CROSSING, OVERLAP } from './path-cost.ts';
import { positionOf, segmentsOf, spanOf, type Path } from './segments.ts';

/** Room for an arrowhead and a bend in front of a node. */
const ARROW_ROOM = 0.75;
/** What a unit of length costs besides, where it leaves no such room or runs along a group's border. */
const CRAMPED = 0.6;
const ON_BORDER = 4;
const OUTSIDE = 50;

/** A grid that has a line beside every path, and charges for crossing paths and for running along them. */
export class Traffic {
  readonly grid: Grid & Required<Pick<Grid, 'surcharges'>>;
  /** Whether a point is within what the blocks and paths covered. A path beyond would make the whole diagram smaller. */
  readonly holds: (point: Pair) => boolean;

  constructor(paths: readonly Path[], obstacles: Obstacles) {
    const boxes = obstacles.items.map(({ box }) => box);
    const hull = hullOf([...boxes, ...paths.flatMap(({ points }) => points.map((at) => boxAround(at, at)))]);
    this.holds = (point) => overlap(grow(hull, 1e-3), boxAround(point, point));
    const linesOn = (axis: Axis) => {
      const tracks = paths.flatMap((path) => segmentsOf(path, axis)).map(positionOf);
      return [
        ...tracks.flatMap((at) => [at - BETWEEN_TRACKS, at, at + BETWEEN_TRACKS]),
        ...boxes.flatMap((box) => [lowOf(box, axis) - ARROW_ROOM, highOf(box, axis) + ARROW_ROOM]),
      ].filter((at) => at >= lowOf(hull, axis) && at <= highOf(hull, axis));
    };
    const grid = buildGrid(obstacles.items, [linesOn(0), linesOn(1)]);
    const count = grid.owners.length;
    this.grid = { ...grid, surcharges: [new Float32Array(count), new Float32Array(count)] };
    for (const { kind, box } of obstacles.items) {
      if (kind === 'group') this.#chargeSides(box, 0.3, ON_BORDER);
      else if (kind === 'node') this.#chargeSides(grow(box, ARROW_ROOM / 2), ARROW_ROOM / 2 - 0.01, CRAMPED);
    }
    this.#chargeSides(grow(hull, 1), 0.99, OUTSIDE);
    for (const path of paths) this.add(path, 1);
  }

  /** Adds a path's charges or, `times` being -1, takes them away. */
  add(path: Path, times: 1 | -1): void {
    const { lines, surcharges } = this.grid;
    for (const segment of AXES.flatMap((axis) => segmentsOf(path, axis))) {
      const [{ axis }, position, [start, end]] = [segment, positionOf(segment), spanOf(segment)];
      this.#chargeAlong(axis, position, [start - APART, end + APART], APART + 0.05, OVERLAP * times);
      const before = firstFrom(lines[axis], position) - 1;
      const others = lines[otherAxis(axis)];
      for (let at = firstFrom(others, start - APART); before >= 0 && others[at]! <= end + APART; at++)
        surcharges[axis][this.#indexOf(axis, before, at)]! += CROSSING * times;
    }
  }

  /** The crossing of line `own` on `axis` with line `other` on the other axis. */
  #indexOf(axis: Axis, own: number, other: number): number {
    const columns = this.grid.lines[0].length;
    return axis === 0 ? other * columns + own : own * columns + other;
  }

  /** Charges `rate` for each unit of `span`, on the lines of `axis` that are within `reach` of `position`. */
  #chargeAlong(axis: Axis, position: number, [start, end]: Pair, reach: number, rate: number): void {
    const along = otherAxis(axis);
    const [own, others] = [this.grid.lines[axis], this.grid.lines[along]];
    for (let line = firstFrom(own, position - reach); own[line]! < position + reach; line++) {
      for (
        let at = Math.max(firstFrom(others, start) - 1, 0);
        at + 1 < others.length && others[at]! < end;
        at++
      ) {
        const length = Math.min(others[at + 1]!, end) - Math.max(others[at]!, start);
        this.grid.surcharges[along][this.#indexOf(axis, line, at)]! += rate * length;
      }
    }
  }

  #chargeSides(box: Box, reach: number, rate: number): void {
    for (const axis of AXES) {
      const span: Pair = [lowOf(box, otherAxis(axis)), highOf(box, otherAxis(axis))];
      for (const side of [lowOf(box, axis), highOf(box, axis)])
        this.#chargeAlong(axis, side, span, reach, rate);
    }
  }
}
