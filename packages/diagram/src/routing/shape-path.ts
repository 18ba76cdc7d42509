import { grow, highOf, lerp, lowOf, type Box, type Pair } from '../box.ts';
import { boxAround, crosses, isAncestor, type Obstacles } from './obstacles.ts';
import type { Path } from './segments.ts';

/** How near a slanted or curved line may come to a node. */
const MARGIN = 0.12;
const CURVE_STEPS = 20;
const CORNER_STEPS = 8;

const between = (a: Pair, b: Pair, mix: number): Pair => [lerp(a[0], b[0], mix), lerp(a[1], b[1], mix)];
const distance = (a: Pair, b: Pair): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

/** Whether a line keeps clear of every node and heading, and out of the blocks at its own ends. */
function isClear(points: readonly Pair[], { ends }: Path, obstacles: Obstacles): boolean {
  return points.slice(1).every((b, at) => {
    const a = points[at]!;
    return obstacles.touching(grow(boxAround(a, b), MARGIN)).every(({ kind, box, part }) => {
      const own = ends.includes(part) && kind !== 'title';
      if (kind === 'group' && (!own || ends.some((end) => isAncestor(part, end)))) return true;
      return !crosses(a, b, grow(box, own ? -0.01 : MARGIN));
    });
  });
}

/** A Bézier curve of any degree, flattened. */
function bezier(controls: readonly Pair[], steps: number): Pair[] {
  return Array.from({ length: steps + 1 }, (_, step) => {
    let level = controls;
    while (level.length > 1)
      level = level.slice(1).map((point, at) => between(level[at]!, point, step / steps));
    return level[0]!;
  });
}

/** One sweep where that is clear; otherwise each corner is rounded as widely as it can be. */
function curved(path: Path, obstacles: Obstacles): readonly Pair[] {
  const { points } = path;
  if (points.length === 2) return points;
  if (points.length <= 4 && path.ends[0] !== path.ends[1]) {
    const sweep = bezier(points, CURVE_STEPS);
    if (isClear(sweep, path, obstacles)) return sweep;
  }
  const corners = points.slice(1, -1).flatMap((corner, at) => {
    const [before, after] = [points[at]!, points[at + 2]!];
    for (const reach of [4, 2, 1, 0.5]) {
      const towards = (other: Pair) => between(corner, other, Math.min(reach / distance(corner, other), 0.5));
      const arc = bezier([towards(before), corner, towards(after)], CORNER_STEPS);
      if (isClear(arc, path, obstacles)) return arc;
    }
    return [corner];
  });
  return [points[0]!, ...corners, points.at(-1)!];
}

/** Where the line from a box's centre to `target` leaves it. */
function exitOf(box: Box, target: Pair): Pair {
  const shares = ([0, 1] as const).map(
    (axis) => (highOf(box, axis) - lowOf(box, axis)) / 2 / Math.abs(target[axis] - box[axis]),
  );
  return between([box[0], box[1]], target, Math.min(...shares, 1));
}

/** Centre to centre where that is clear; otherwise the path, pulled taut round what is between. */
function straight(path: Path, obstacles: Obstacles, alone: boolean): readonly Pair[] {
  const { points, ends, link } = path;
  const [from, to] = ends;
  if (from === to) return points;
  if (alone && !link.fromPort && !link.toPort && !isAncestor(from, to) && !isAncestor(to, from)) {
    const direct = [exitOf(from.box, [to.box[0], to.box[1]]), exitOf(to.box, [from.box[0], from.box[1]])];
    if (isClear(direct, path, obstacles)) return direct;
  }
  const taut = [points[0]!];
  for (let at = 0; at < points.length - 1;) {
    const here = points[at]!;
    at = Math.max(
      points.findLastIndex((point, index) => index > at && isClear([here, point], path, obstacles)),
      at + 1,
    );
    taut.push(points[at]!);
  }
  return taut;
}

/** A right-angled path in the form that its link asks for. `alone`: no other link joins the same two blocks. */
export function shapePath(path: Path, obstacles: Obstacles, alone: boolean): readonly Pair[] {
  if (path.link.routing === 'curved') return curved(path, obstacles);
  return path.link.routing === 'straight' ? straight(path, obstacles, alone) : path.points;
}
