import { AXES } from '../box.ts';
import { crossingsBetween } from './crossings.ts';
import type { Obstacles } from './obstacles.ts';
import { tangleOf } from './path-cost.ts';
import { positionOf, roomOf, segmentsOf, slide, spanOf, type Path, type Segment } from './segments.ts';

/** Segments further apart than this are not in one channel. */
const NEAR = 2;
const MAX_RUN = 5;

const inOrder = (path: Path): Segment[] =>
  AXES.flatMap((axis) => segmentsOf(path, axis)).sort((a, b) => a.index - b.index);

function areBeside(a: Segment | undefined, b: Segment | undefined): boolean {
  if (!a || a.axis !== b?.axis || Math.abs(positionOf(a) - positionOf(b)) > NEAR) return false;
  const [mine, theirs] = [spanOf(a), spanOf(b)];
  return mine[0] < theirs[1] + NEAR && theirs[0] < mine[1] + NEAR;
}

/** Exchanges the tracks of two segments, if each has room on the other's. */
function swap(a: Segment, b: Segment, obstacles: Obstacles): boolean {
  const [here, there] = [positionOf(a), positionOf(b)];
  const mayGo = (segment: Segment, to: number) => {
    const [low, high] = roomOf(segment, obstacles).range;
    return to >= low - 1e-6 && to <= high + 1e-6;
  };
  if (!mayGo(a, there) || !mayGo(b, here)) return false;
  slide(a, there);
  slide(b, here);
  return true;
}

/** Tries exchanging the tracks of two paths along each stretch that they share, and keeps the first that helps. */
function uncross(one: Path, other: Path, all: readonly Path[], obstacles: Obstacles): boolean {
  const costOf = () => tangleOf(one, all) + tangleOf(other, all) - tangleOf(one, [other]);
  const [cost, crossings] = [costOf(), crossingsBetween(one.points, other.points)];
  const saved = [one, other].map(({ points }) => points);
  const [mine, theirs] = [inOrder(one), inOrder(other)];
  for (const along of [theirs, theirs.toReversed()]) {
    for (const at of mine.keys()) {
      for (const on of along.keys()) {
        if (!areBeside(mine[at], along[on])) continue;
        [one.points, other.points] = saved.map((points) =>
          points.map(([x, y]): [number, number] => [x, y]),
        ) as [Path['points'], Path['points']];
        for (let run = 0; run < MAX_RUN && areBeside(mine[at + run], along[on + run]); run++) {
          if (!swap(mine[at + run]!, along[on + run]!, obstacles)) break;
          if (crossingsBetween(one.points, other.points) < crossings && costOf() < cost - 1e-6) return true;
        }
        [one.points, other.points] = [saved[0]!, saved[1]!];
      }
    }
  }
  return false;
}

/** Undoes the crossings of paths that run side by side on each other's tracks. Tells whether there were any. */
export function swapTracks(paths: readonly Path[], obstacles: Obstacles): boolean {
  let changed = false;
  paths.forEach((one, at) => {
    for (const other of paths.slice(0, at)) {
      if (crossingsBetween(one.points, other.points) > 0 && uncross(one, other, paths, obstacles))
        changed = true;
    }
  });
  return changed;
}
