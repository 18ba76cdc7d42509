import { AXES, hullOf, sizeOf, type Pair } from '../box.ts';
import { countFaults } from '../routing/crossings.ts';
import { LABEL_SIZE } from '../text/content.ts';
import { extentOf, type Route } from './graph.ts';
import type { Plan } from './plan.ts';
import { branchesOf, containersOf, groupOf, type Tree } from './tree.ts';

/** Sizes of text, in pixels: below the first it is hard to read, and past the second no easier. */
const SMALL = 12;
export const AMPLE = 26;

/** What each thing costs, as the share by which it must make the text larger to be worth it. */
const COSTS = {
  scale: 0.05,
  width: 0.03,
  slim: 0.04,
  airy: -0.03,
  turned: 0.08,
  packed: 0.06,
  folded: 0.2,
  wrapped: 0.22,
  furtherLine: 0.03,
  /** Times the square of the number of edges from one line to the next, after the first. */
  cut: 0.06,
  /** For each edge, on average: a length of the diagram's width and height, and a fault. */
  length: 1.2,
  fault: 1.3,
};

/** Added to the number of edges in an average, so that one fault among few is not ruinous. */
const FEW_LINKS = 6;

/** How large the labels of a placed scene's nodes show in a region, in pixels. */
export function textSizeOf(
  tree: Tree,
  { typesetting }: Plan,
  region: Pair,
  routes: readonly Route[] = [],
): number {
  const [, , width, height] = extentOf(
    tree.root.children.map(({ box }) => box),
    routes,
    tree.links,
  );
  return LABEL_SIZE * typesetting.scale * Math.min(region[0] / width, region[1] / height);
}

/** What a size of text is worth, on the scale of the costs. */
export const worthOf = (size: number): number =>
  Math.log(Math.min(size, AMPLE)) + Math.log(Math.min(size / SMALL, 1)) + 0.01 * Math.log(size);

/** What a plan's departures from the plain layout cost. */
export function costOfPlan({ typesetting, slim, airy, reshapings }: Plan): number {
  const all = Object.values(reshapings);
  const costs = [
    typesetting.scale === 1 ? 0 : COSTS.scale,
    typesetting.width === 1 ? 0 : COSTS.width,
    slim ? COSTS.slim : 0,
    airy ? COSTS.airy : 0,
    // Doing the same to several groups is hardly worse than doing it to one.
    ...(['turned', 'packed', 'folded'] as const).map(
      (name) => COSTS[name] * Math.sqrt(all.filter((own) => own[name]).length),
    ),
    ...all.map(({ lines }) => (lines ? COSTS.wrapped + COSTS.furtherLine * (lines - 2) : 0)),
  ];
  return costs.reduce((sum, cost) => sum + cost);
}

/** What a scene's edges cost by their length, from centre to centre, and by running from line to line. */
export function costOfLengths(tree: Tree): number {
  const { root, parts, links } = tree;
  const cuts = containersOf(tree)
    .filter(({ arrangement }) => arrangement.flush)
    .flatMap(({ children, childLinks }) =>
      children.map(({ rank }) =>
        childLinks.filter(({ branches: [a, b] }) => a.rank < rank !== b.rank < rank),
      ),
    )
    .reduce((sum, { length }) => sum + Math.max(length - 1, 0) ** 2, 0);
  const [, , width, height] = hullOf(root.children.map(({ box }) => box));
  const total = links.reduce((sum, { from, to }) => {
    const [a, b] = [parts.get(from)!.box, parts.get(to)!.box];
    return AXES.reduce((more, axis) => more + Math.abs(a[axis] - b[axis]), sum);
  }, 0);
  return links.length > 0
    ? COSTS.cut * cuts + (COSTS.length * total) / (links.length + FEW_LINKS) / (width + height)
    : 0;
}

/** How many labels reach out of the group that holds both ends of their edge. */
function countStrayLabels({ links, parts }: Tree, routes: readonly Route[]): number {
  return links.filter(({ from, to, label }, index) => {
    const centre = routes[index]!.label;
    const group = groupOf(branchesOf(parts.get(from)!, parts.get(to)!)[0]);
    if (!label || !centre || !group?.parent) return false;
    return AXES.some(
      (axis) => 2 * Math.abs(centre[axis] - group.box[axis]) + label[axis] > sizeOf(group.box, axis),
    );
  }).length;
}

/** What a scene's routes cost by their faults. */
export const costOfRoutes = (tree: Tree, routes: readonly Route[]): number =>
  (COSTS.fault * (countFaults(tree.links, routes) + countStrayLabels(tree, routes))) /
  (tree.links.length + FEW_LINKS);
