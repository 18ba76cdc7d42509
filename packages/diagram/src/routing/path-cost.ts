import { AXES, otherAxis } from '../box.ts';
import { crossingsBetween } from './crossings.ts';
import { BEND } from './find-path.ts';
import type { Path } from './segments.ts';

/** In units of length: what a crossing costs, and each unit for which two edges cannot be told apart. */
export const CROSSING = 12;
export const OVERLAP = 8;
/** Parallel pieces that are nearer than this read as one. */
export const APART = 0.2;

/** How many more crossings than paths there may be. */
const HOPELESS = 10;

/** The length for which two right-angled lines run on or right beside each other. */
function overlapOf(one: Path['points'], other: Path['points']): number {
  let total = 0;
  for (let at = 1; at < one.length; at++) {
    const a = one[at - 1]!;
    const b = one[at]!;
    const axis = Math.abs(a[0] - b[0]) < Math.abs(a[1] - b[1]) ? 0 : 1;
    const along = otherAxis(axis);
    for (let on = 1; on < other.length; on++) {
      const c = other[on - 1]!;
      const d = other[on]!;
      const apart = Math.abs(c[axis] - a[axis]);
      if (apart >= APART || Math.abs(c[axis] - d[axis]) > 1e-6) continue;
      const low = Math.max(Math.min(a[along], b[along]), Math.min(c[along], d[along]));
      const high = Math.min(Math.max(a[along], b[along]), Math.max(c[along], d[along]));
      // Pieces that meet end to end read as one too.
      total += Math.max(high - low + APART, 0) * (1 - apart / APART);
    }
  }
  return total;
}

/** What a path costs for crossing the others, and for running along them. */
export function tangleOf(path: Path, others: readonly Path[]): number {
  let cost = 0;
  for (const other of others) {
    if (other === path) continue;
    cost +=
      CROSSING * crossingsBetween(path.points, other.points) + OVERLAP * overlapOf(path.points, other.points);
  }
  return cost;
}

/** Whether paths are tangled, but not so badly that no eye could follow them with a few crossings fewer. */
export function isWorthUntangling(paths: readonly Path[]): boolean {
  const crossings = paths.reduce((sum, path) => sum + tangleOf(path, paths), 0) / 2 / CROSSING;
  return crossings >= 0.5 && crossings <= paths.length + HOPELESS;
}

/** What a path costs for its length and bends. */
export const effortOf = ({ points }: Path): number =>
  points
    .slice(1)
    .reduce(
      (sum, b, at) => AXES.reduce((more, axis) => more + Math.abs(b[axis] - points[at]![axis]), sum + BEND),
      0,
    );
