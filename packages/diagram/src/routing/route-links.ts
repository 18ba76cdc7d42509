import { grow, type Pair } from '../box.ts';
import { sides, type Route, type Side } from '../layout/graph.ts';
import type { Part, Tree } from '../layout/tree.ts';
import { assignTracks } from './assign-tracks.ts';
import { countFaults } from './crossings.ts';
import { PathFinder } from './find-path.ts';
import { buildGrid } from './grid.ts';
import { boxAround, BoxIndex, groundsOf, obstaclesOf, type Obstacles } from './obstacles.ts';
import { middleOf, placeLabels } from './place-labels.ts';
import { directPath } from './direct-path.ts';
import { isWorthUntangling } from './path-cost.ts';
import { loopOn, portsOf } from './ports.ts';
import { simplify, type Path } from './segments.ts';
import { shapePath } from './shape-path.ts';
import { leaveRoomForLabels, settle, spreadPorts, straighten } from './tidy-paths.ts';

/** Past this many links or blocks, finding paths quickly counts for more than finding the shortest. */
const MANY_LINKS = 150;
const MANY_PARTS = 500;
/** The steps of search for a whole scene. They are counted, not timed, so that every machine gives one layout. */
const MAX_STEPS = 5_000_000;
/** One link may take this many times its even share of the steps that are left. */
const MAX_STEP_SHARES = 8;
/** Past this many links, they share ports and tracks. */
const MAX_SEPARATED_LINKS = 2000;
/** Past this many links, crossings are left as they fall. */
const MAX_UNTANGLED_LINKS = 100;
/** Past this many labels, each stands at the middle of its line, whatever else is there. */
const MAX_PLACED_LABELS = 500;

const NO_OBSTACLES: Obstacles = new BoxIndex([]);

const pairOf = ({ link }: Path): string => JSON.stringify([link.from, link.to].sort());

const reachOf = ({ ends: [from, to] }: Path): number =>
  Math.abs(from.box[0] - to.box[0]) + Math.abs(from.box[1] - to.box[1]);

/** The first loop that touches no other node, on the given side or on any. */
function freeLoop(part: Part, given: Side | undefined, obstacles: Obstacles): Path['points'] {
  const loops = [0.8, 0.45, 0.2, 0.05].flatMap((reach) =>
    (given ? [given] : sides).map((side) => loopOn(part.box, side, reach)),
  );
  const isFree = (loop: Path['points']) =>
    obstacles
      .touching(grow(boxAround(loop[0]!, loop[2]!), 0.04))
      .every((other) => other.kind === 'group' || other.part === part);
  return loops.find(isFree) ?? loops[0]!;
}

/** A path for each link, and those among them that keep clear of other nodes. */
async function findPaths(tree: Tree, obstacles: Obstacles, yieldToPage: () => Promise<void>) {
  const { links, parts } = tree;
  const isLarge = links.length > MANY_LINKS || parts.size > MANY_PARTS;
  const finder = new PathFinder(buildGrid(obstacles.items), isLarge ? 2 : 1.001);
  const paths = links.map((link): Path => ({
    link,
    ends: [parts.get(link.from)!, parts.get(link.to)!],
    points: [],
  }));
  const clear = new Set(paths);
  let waiting = paths.length;
  // The steps that short paths leave unused go to the long ones.
  for (const path of paths.toSorted((a, b) => reachOf(a) - reachOf(b))) {
    await yieldToPage();
    const [from, to] = path.ends;
    const { fromPort = path.link.toPort, toPort = fromPort } = path.link;
    const steps = (MAX_STEPS - finder.steps) * Math.min(MAX_STEP_SHARES / waiting--, 1);
    if (from === to && fromPort === toPort) {
      path.points = freeLoop(from, fromPort, obstacles);
      continue;
    }
    const ports = portsOf(path.link, from, to);
    const found = finder.find(...ports, groundsOf(from, to), steps);
    path.points = found ? simplify(found) : directPath(...ports);
    if (!found) clear.delete(path);
  }
  return { paths, clear };
}

/** Gives paths the form that their links ask for, and places their labels. */
async function shapeAndLabel(
  paths: readonly Path[],
  clear: ReadonlySet<Path>,
  obstacles: Obstacles,
  yieldToPage: () => Promise<void>,
): Promise<Route[]> {
  const links = paths.map(({ link }) => link);
  const pairs = new Map<string, number>();
  for (const path of paths) pairs.set(pairOf(path), (pairs.get(pairOf(path)) ?? 0) + 1);
  const lines: (readonly Pair[])[] = [];
  for (const path of paths) {
    await yieldToPage();
    lines.push(shapePath(path, clear.has(path) ? obstacles : NO_OBSTACLES, pairs.get(pairOf(path)) === 1));
  }
  const labels =
    links.filter(({ label }) => label).length > MAX_PLACED_LABELS
      ? lines.map((line, index) => links[index]!.label && middleOf(line))
      : await placeLabels(links, lines, obstacles, yieldToPage);
  return lines.map((line, index) => ({ points: line.flat(), label: labels[index] }));
}

/**
 * Routes every link of a placed scene round the nodes that it does not join. The work is bounded: in a very large
 * scene, links for which the search runs out of steps pass beneath other nodes. A draft, which serves to compare
 * placements, routes no link twice.
 */
export async function routeLinks(
  tree: Tree,
  yieldToPage: () => Promise<void>,
  isDraft = false,
): Promise<Route[]> {
  const { links } = tree;
  if (links.length === 0) return [];
  const obstacles = obstaclesOf(tree);
  await yieldToPage();
  const { paths, clear } = await findPaths(tree, obstacles, yieldToPage);
  for (const path of clear) {
    await yieldToPage();
    straighten(path, obstacles);
    settle(path, obstacles);
  }

  if (links.length <= MAX_SEPARATED_LINKS) {
    await yieldToPage();
    leaveRoomForLabels([...clear], obstacles);
    spreadPorts([...clear], obstacles);
    // Moving segments on one axis lengthens those on the other, which may then meet.
    for (const axis of [0, 1, 0] as const) {
      await yieldToPage();
      assignTracks([...clear], axis, obstacles);
    }
  }
  const finish = () => shapeAndLabel(paths, clear, obstacles, yieldToPage);
  if (links.length > MAX_UNTANGLED_LINKS || tree.parts.size > MANY_PARTS) return finish();
  if (!isWorthUntangling(paths)) return finish();
  const { swapTracks, untangle } = await import('./untangle.ts');
  swapTracks([...clear], obstacles);
  const draft = await finish();
  if (isDraft || !(await untangle([...clear], obstacles, yieldToPage))) return draft;
  // A path that crosses fewer others may run where a label stood.
  const untangled = await finish();
  return countFaults(links, untangled) <= countFaults(links, draft) ? untangled : draft;
}
