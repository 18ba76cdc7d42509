import { grow } from '../box.ts';
import { sides, type Direction, type Route, type Side } from '../layout/graph.ts';
import type { Part, Tree } from '../layout/tree.ts';
import { assignTracks } from './assign-tracks.ts';
import { WayFinder } from './find-way.ts';
import { buildGrid } from './grid.ts';
import { boxAround, holds, obstaclesOf, type Obstacles } from './obstacles.ts';
import { placeLabels } from './place-labels.ts';
import { loopOn, portsOf } from './ports.ts';
import { simplify, type Way } from './segments.ts';
import { shapeWay } from './shape-way.ts';
import { settle, spreadPorts, straighten } from './tidy-ways.ts';

/** Past this many links, finding ways quickly counts for more than finding the shortest. */
const MANY_LINKS = 150;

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

/** Routes every link of a placed scene round the nodes that it does not join. */
export async function routeLinks(
  tree: Tree,
  fallback: Direction,
  breathe: () => Promise<void>,
): Promise<Route[]> {
  const { links, parts } = tree;
  if (links.length === 0) return [];
  const obstacles = obstaclesOf(tree);
  await breathe();
  const finder = new WayFinder(buildGrid(obstacles.items), links.length > MANY_LINKS ? 2 : 1.001);

  const ways: Way[] = [];
  const pairs = new Map<string, number>();
  const pairOf = ({ link }: Way) => JSON.stringify([link.from, link.to].sort());
  for (const link of links) {
    await breathe();
    const [from, to] = [parts.get(link.from)!, parts.get(link.to)!];
    const { fromPort = link.toPort, toPort = fromPort } = link;
    const isOwn = (group: Part) => holds(group, from) || holds(group, to);
    const points =
      from === to && fromPort === toPort
        ? freeLoop(from, fromPort, obstacles)
        : simplify(finder.find(...portsOf(link, from, to, fallback), isOwn));
    const way: Way = { link, ends: [from, to], points };
    straighten(way, obstacles);
    settle(way, obstacles);
    ways.push(way);
    pairs.set(pairOf(way), (pairs.get(pairOf(way)) ?? 0) + 1);
  }

  await breathe();
  spreadPorts(ways, obstacles);
  // Moving segments on one axis lengthens those on the other, which may then meet.
  for (const axis of [0, 1, 0] as const) {
    await breathe();
    assignTracks(ways, axis, obstacles);
  }
  await breathe();
  const lines = ways.map((way) => shapeWay(way, obstacles, pairs.get(pairOf(way)) === 1));
  const labels = placeLabels(links, lines, obstacles);
  return lines.map((line, index) => ({ points: line.flat(), label: labels[index] }));
}
