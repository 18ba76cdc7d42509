import { append } from '../append.ts';
import { otherAxis } from '../box.ts';
import { axisOf } from './graph.ts';
import { containersOf, isContainer, type Part, type Tree } from './tree.ts';

const BETWEEN_PORTS = 0.36;
const BETWEEN_LABELS = 0.12;
/** What the corners take of a side. */
const CORNERS = 0.9;
const AIR = 1.8;
const MAX_GROWTH = 2.2;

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
    for (const [part, heights] of labels.flatMap((side) => [...side])) {
      if (isContainer(part) || part.block.form !== 'elastic') continue;
      const pitch = Math.max(BETWEEN_PORTS, Math.max(...heights) + BETWEEN_LABELS);
      const needed = Math.min(CORNERS + pitch * (heights.length - 1), part.block.size[across] * MAX_GROWTH);
      if (needed > part.size[across])
        part.size = across === 0 ? [needed, part.size[1]] : [part.size[0], needed];
    }
  }
}
