import { grow, otherAxis, type Axis } from '../box.ts';
import { BEND, PathFinder, type Port } from './find-path.ts';
import type { Grid } from './grid.ts';
import { boxAround, crosses, groundsOf, isAncestor, type Obstacles } from './obstacles.ts';
import { CROSSING, effortOf, tangleOf } from './path-cost.ts';
import { portsOf } from './ports.ts';
import { portRangeOf, simplify, type Path } from './segments.ts';
import { swapTracks } from './swap-tracks.ts';
import { settle } from './tidy-paths.ts';
import { Traffic } from './traffic.ts';
import type { Part } from '../layout/tree.ts';

const ROUNDS = 3;
/** The steps of search for a whole scene, and for one path. */
const MAX_STEPS = 300_000;
const MAX_PATH_STEPS = 40_000;
/** What a port costs for each unit that it is off the middle of its side. */
const OFF_CENTRE = 0.4;
/** A path may get this much longer, and have a few more bends, to cross fewer others. */
const MAX_DETOUR = 1.5;
const MIN_STUB = 0.35;

/** The same ports, on every line that meets their side. */
function alongSides(ports: readonly Port[], part: Part, { lines }: Grid): Port[] {
  return ports.flatMap((port) => {
    const axis = otherAxis((port.heading & 1) as Axis);
    const [low, high] = portRangeOf(part, axis);
    return [...lines[axis].filter((at) => at >= low && at <= high)].map((at): Port => {
      const point = axis === 0 ? ([at, port.point[1]] as const) : ([port.point[0], at] as const);
      return { ...port, point, cost: port.cost + OFF_CENTRE * Math.abs(at - part.box[axis]) };
    });
  });
}

/** Whether a path has room for its arrowheads, and runs through no node or heading. */
function isSound({ points }: Path, obstacles: Obstacles): boolean {
  return points.slice(1).every((b, at) => {
    const a = points[at]!;
    const isEnd = at === 0 || at === points.length - 2;
    if (isEnd && Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) < MIN_STUB) return false;
    return obstacles
      .touching(boxAround(a, b))
      .every(({ kind, box }) => kind === 'group' || !crosses(a, b, grow(box, -0.01)));
  });
}

/** Gives a path the best way that is left between the others, if that is better than its own. */
function reroute(
  path: Path,
  paths: readonly Path[],
  finder: PathFinder,
  traffic: Traffic,
  obstacles: Obstacles,
): boolean {
  const [from, to] = path.ends;
  const [starts, goals] = portsOf(path.link, from, to).map((ports, side) =>
    alongSides(ports, path.ends[side]!, traffic.grid),
  );
  if (starts!.length === 0 || goals!.length === 0) return false;
  const found = finder.find(starts!, goals!, groundsOf(from, to), MAX_PATH_STEPS);
  if (!found) return false;
  const others = paths.filter((other) => other !== path);
  const raw: Path = { ...path, points: simplify(found) };
  const settled: Path = { ...path, points: raw.points.map(([x, y]) => [x, y]) };
  settle(settled, obstacles);
  const [tangle, before] = [tangleOf(raw, others), tangleOf(path, others)];
  const best = tangleOf(settled, others) <= tangle && isSound(settled, obstacles) ? settled : raw;
  const isBetter = tangle < before - 1 && tangle + effortOf(raw) < before + effortOf(path);
  const isDetour = effortOf(raw) > effortOf(path) * MAX_DETOUR + 4 * BEND;
  if (!isBetter || isDetour || !best.points.every(traffic.holds) || !isSound(best, obstacles)) return false;
  path.points = best.points;
  return true;
}

/**
 * Takes crossings and overlaps out of tidy paths, by exchanging their tracks and by routing each again among the rest.
 * Tells whether any has changed.
 */
export async function untangle(
  paths: readonly Path[],
  obstacles: Obstacles,
  yieldToPage: () => Promise<void>,
): Promise<boolean> {
  const before = paths.map(({ points }) => points);
  let steps = 0;
  for (let round = 0, changed = true; round < ROUNDS && changed; round++) {
    await yieldToPage();
    changed = swapTracks(paths, obstacles);
    const tangles = new Map(paths.map((path) => [path, tangleOf(path, paths)]));
    const tangled = paths
      .filter((path) => tangles.get(path)! >= CROSSING / 2)
      .filter(({ ends: [from, to] }) => from !== to && !isAncestor(from, to) && !isAncestor(to, from))
      .sort((a, b) => tangles.get(b)! - tangles.get(a)!);
    if (tangled.length === 0 || steps >= MAX_STEPS) continue;
    const traffic = new Traffic(paths, obstacles);
    const finder = new PathFinder(traffic.grid, 1.2);
    for (const path of tangled) {
      if (steps + finder.steps >= MAX_STEPS || tangleOf(path, paths) < CROSSING / 2) continue;
      await yieldToPage();
      traffic.add(path, -1);
      if (reroute(path, paths, finder, traffic, obstacles)) changed = true;
      traffic.add(path, 1);
    }
    steps += finder.steps;
  }
  return paths.some(({ points }, at) => points !== before[at]);
}

export { swapTracks };
