import { grow, type Pair } from '../box.ts';
import { sides, type Direction, type Route, type Side } from '../layout/graph.ts';
import type { Part, Tree } from '../layout/tree.ts';
import { assignTracks } from './assign-tracks.ts';
import { WayFinder } from './find-way.ts';
import { buildGrid } from './grid.ts';
import { boxAround, BoxIndex, holds, obstaclesOf, type Obstacles } from './obstacles.ts';
import { middleOf, placeLabels } from './place-labels.ts';
import { plainWay } from './plain-way.ts';
import { loopOn, portsOf } from './ports.ts';
import { simplify, type Way } from './segments.ts';
import { shapeWay } from './shape-way.ts';
import { settle, spreadPorts, straighten } from './tidy-ways.ts';

/** Past this many links or blocks, finding ways quickly counts for more than finding the shortest. */
const MANY_LINKS = 150;
const MANY_PARTS = 500;
/** The steps of search for a whole scene. They are counted, not timed, so that every machine gives one layout. */
const MOST_STEPS = 5_000_000;
/** One link may take this many times its even share of the steps that are left. */
const MOST_SHARES = 8;
/** Past this many links, they share ports and tracks. */
const MOST_SEPARATED = 2000;
/** Past this many labels, each stands at the middle of its line, whatever else is there. */
const MOST_PLACED = 500;

const NO_OBSTACLES: Obstacles = new BoxIndex([]);

const pairOf = ({ link }: Way): string => JSON.stringify([link.from, link.to].sort());

const reachOf = ({ ends: [from, to] }: Way): number =>
  Math.abs(from.box[0] - to.box[0]) + Math.abs(from.box[1] - to.box[1]);

/** The first loop that touches no other node, on the given side or on any. */
function freeLoop(part: Part, given: Side | undefined, obstacles: Obstacles): Way['points'] {
  const loops = [0.8, 0.45, 0.2, 0.05].flatMap((reach) =>
    (given ? [given] : sides).map((side) => loopOn(part.box, side, reach)),
  );
  const isFree = (loop: Way['points']) =>
    obstacles
      .touching(grow(boxAround(loop[0]!, loop[2]!), 0.04))
      .every((other) => other.kind === 'group' || other.part === part);
  return loops.find(isFree) ?? loops[0]!;
}

/** A way for each link, and those among them that keep clear of other nodes. */
async function findWays(tree: Tree, obstacles: Obstacles, fallback: Direction, breathe: () => Promise<void>) {
  const { links, parts } = tree;
  const isLarge = links.length > MANY_LINKS || parts.size > MANY_PARTS;
  const finder = new WayFinder(buildGrid(obstacles.items), isLarge ? 2 : 1.001);
  const ways = links.map((link): Way => ({
    link,
    ends: [parts.get(link.from)!, parts.get(link.to)!],
    points: [],
  }));
  const clear = new Set(ways);
  let waiting = ways.length;
  // The steps that short ways leave unused go to the long ones.
  for (const way of ways.toSorted((a, b) => reachOf(a) - reachOf(b))) {
    await breathe();
    const [from, to] = way.ends;
    const { fromPort = way.link.toPort, toPort = fromPort } = way.link;
    const steps = (MOST_STEPS - finder.steps) * Math.min(MOST_SHARES / waiting--, 1);
    if (from === to && fromPort === toPort) {
      way.points = freeLoop(from, fromPort, obstacles);
      continue;
    }
    const ports = portsOf(way.link, from, to, fallback);
    const found = finder.find(...ports, (group) => holds(group, from) || holds(group, to), steps);
    way.points = found ? simplify(found) : plainWay(...ports);
    if (!found) clear.delete(way);
  }
  return { ways, clear };
}

/**
 * Routes every link of a placed scene round the nodes that it does not join. The work is bounded: in a very large
 * scene, links for which the search runs out of steps pass beneath other nodes.
 */
export async function routeLinks(
  tree: Tree,
  fallback: Direction,
  breathe: () => Promise<void>,
): Promise<Route[]> {
  const { links } = tree;
  if (links.length === 0) return [];
  const obstacles = obstaclesOf(tree);
  await breathe();
  const { ways, clear } = await findWays(tree, obstacles, fallback, breathe);
  for (const way of clear) {
    await breathe();
    straighten(way, obstacles);
    settle(way, obstacles);
  }

  if (links.length <= MOST_SEPARATED) {
    await breathe();
    spreadPorts([...clear], obstacles);
    // Moving segments on one axis lengthens those on the other, which may then meet.
    for (const axis of [0, 1, 0] as const) {
      await breathe();
      assignTracks([...clear], axis, obstacles);
    }
  }

  const pairs = new Map<string, number>();
  for (const way of ways) pairs.set(pairOf(way), (pairs.get(pairOf(way)) ?? 0) + 1);
  const lines: (readonly Pair[])[] = [];
  for (const way of ways) {
    await breathe();
    lines.push(shapeWay(way, clear.has(way) ? obstacles : NO_OBSTACLES, pairs.get(pairOf(way)) === 1));
  }
  const labels =
    links.filter(({ label }) => label).length > MOST_PLACED
      ? lines.map((line, index) => links[index]!.label && middleOf(line))
      : await placeLabels(links, lines, obstacles, breathe);
  return lines.map((line, index) => ({ points: line.flat(), label: labels[index] }));
}
