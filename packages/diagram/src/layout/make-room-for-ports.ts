import { append } from '../append.ts';
import { otherAxis } from '../box.ts';
import { axisOf, PADDING } from './graph.ts';
import { containersOf, isContainer, type Part, type Tree } from './tree.ts';

const BETWEEN_PORTS = 0.36;
const BETWEEN_LABELS = 0.12;
/** What the corners take of a side. */
const CORNERS = 0.9;
const AIR = 1.8;
const MAX_GROWTH = 2.2;

/** Widens nodes that several labelled upright edges join, so that each label clears the next edge within their group. */
function widenForTwins({ childLinks }: Part): void {
  const byPair = new Map<string, Part['childLinks'][number][]>();
  for (const childLink of childLinks) {
    const { from, to, label } = childLink.link;
    if (label && from !== to) append(byPair, JSON.stringify([from, to].sort()), childLink);
  }
  for (const twins of byPair.values()) {
    if (twins.length < 2) continue;
    const widest = Math.max(...twins.map(({ link }) => link.label![0]));
    for (const part of twins[0]!.ends) {
      if (isContainer(part) || part.block.form !== 'elastic') continue;
      const needed = Math.min((widest * (twins.length + 1)) / 2 - PADDING, part.block.size[0] * MAX_GROWTH);
      part.size = [Math.max(part.size[0], needed), part.size[1]];
    }
  }
}

/** Lengthens the sides of nodes on which many edges end, so that the edges, and the labels beside them, stand apart. */
export function makeRoomForPorts(tree: Tree, airy: boolean): void {
  for (const container of containersOf(tree)) {
    const { arrangement, childLinks } = container;
    if (arrangement.kind !== 'hierarchical') continue;
    const [between, along] = arrangement.spacing;
    container.arrangement = { ...arrangement, isRoomy: true, spacing: [between * (airy ? AIR : 1), along] };
    const across = otherAxis(axisOf(arrangement.direction!));
    // By side: first the side that faces later ranks, then the other.
    const labels = [0, 1].map(() => new Map<Part, number[]>());
    const sidesOf = ({ branches: [from, to] }: (typeof childLinks)[number]) =>
      from.rank < to.rank ? labels : labels.toReversed();
    for (const childLink of childLinks)
      childLink.ends.forEach((end, at) => append(sidesOf(childLink)[at]!, end, 0));
    for (const childLink of childLinks) {
      const lists = childLink.ends.map((end, at) => sidesOf(childLink)[at]!.get(end)!);
      // A label stands at the quieter end. Beside an upright edge it is too wide to make room for.
      const height = across === 1 ? (childLink.link.label?.[1] ?? 0) : 0;
      const least = Math.min(...lists.map(({ length }) => length));
      for (const list of lists) if (list.length === least && height > 0) list[list.indexOf(0)] = height;
    }
    if (across === 0) widenForTwins(container);
    for (const [part, heights] of labels.flatMap((side) => [...side])) {
      if (isContainer(part) || part.block.form !== 'elastic') continue;
      const pitch = Math.max(BETWEEN_PORTS, Math.max(...heights) + BETWEEN_LABELS);
      const needed = Math.min(CORNERS + pitch * (heights.length - 1), part.block.size[across] * MAX_GROWTH);
      if (needed > part.size[across])
        part.size = across === 0 ? [needed, part.size[1]] : [part.size[0], needed];
    }
  }
}
