import { AXES, hullOf, otherAxis, sizeOf, withSides, type Axis } from '../box.ts';
import { alignRows } from './align-rows.ts';
import { axisOf, isReversed, type Arrangement } from './graph.ts';
import { bandsBy, shift, type Part } from './tree.ts';
import { wrapChildren } from './wrap-children.ts';

/** Rows, or columns, of a container's children, that follow one another along an axis. */
export interface Chain {
  readonly axis: Axis;
  readonly bands: readonly (readonly Part[])[];
}

/** The line that shows on either side of an edge's label, arrowhead included. */
const ROUND_LABEL = 1.7;
/** The room that each further edge needs to turn in, and the most that edges may add to a gap. */
const TRACK = 0.16;
const MAX_TRACKS = 2.4;
/** How broad a group may grow to straighten its edges, over its length. */
const MAX_BREADTH = 1.5;
/** A node grows to match its row by no more than this factor. */
const MAX_STRETCH = 1.6;

/** The gap before each band: the spacing, or more where edges and their labels need it. */
function gapsIn(container: Part, { axis, bands }: Chain, spacing: number): number[] {
  const bandOf = new Map(bands.flatMap((band, index) => band.map((part) => [part, index] as const)));
  const edges = bands.map(() => 0);
  const labels = bands.map(() => 0);
  const byPair = new Map<string, number>();
  for (const { link, branches } of container.childLinks) {
    const [from, to] = [bandOf.get(branches[0])!, bandOf.get(branches[1])!];
    if (from === to) continue;
    const gap = from < to ? to : to + 1;
    edges[gap]!++;
    // A long edge may turn as it leaves, too.
    if (container.arrangement.isRoomy && Math.abs(to - from) > 1) edges[from < to ? from + 1 : from]!++;
    if (!link.label) continue;
    // The labels of edges that run side by side take turns along them.
    const pair = JSON.stringify([link.from, link.to].sort());
    byPair.set(pair, (axis === 1 ? (byPair.get(pair) ?? 0) : 0) + link.label[axis]);
    labels[gap] = Math.max(labels[gap]!, byPair.get(pair)! + ROUND_LABEL);
  }
  return edges.map((count, gap) => {
    const turns =
      spacing === 0
        ? 0
        : Math.min(Math.max(count - 3, 0) * TRACK, MAX_TRACKS) * (container.arrangement.isRoomy ? 2 : 1);
    return Math.max(spacing, labels[gap]! + (labels[gap]! > 0 && count > 1 ? 0.6 : 0)) + turns;
  });
}

/** Makes the plain nodes of a band one size. */
function match(band: readonly Part[], axis: Axis): void {
  const elastic = band.filter(({ block }) => block.form === 'elastic');
  const sizes = elastic.map(({ box }) => sizeOf(box, axis)).sort((a, b) => b - a);
  for (const part of elastic) {
    const size = sizes.find((other) => other <= sizeOf(part.box, axis) * MAX_STRETCH)!;
    part.box = withSides(part.box, axis, part.box[axis] - size / 2, part.box[axis] + size / 2);
  }
}

function stack(container: Part, chain: Chain, spacing: number, flush?: Arrangement['flush']): void {
  const { axis, bands } = chain;
  const gaps = gapsIn(container, chain, spacing);
  let end = 0;
  bands.forEach((band, index) => {
    match(band, axis);
    const size = band.reduce((most, { box }) => Math.max(most, sizeOf(box, axis)), 0);
    const centre = end + gaps[index]! + size / 2;
    for (const part of band) {
      const slack = flush ? ((size - sizeOf(part.box, axis)) / 2) * (flush === 'start' ? -1 : 1) : 0;
      const by = centre + slack - part.box[axis];
      shift(part, axis === 0 ? by : 0, axis === 1 ? by : 0);
    }
    end = centre + size / 2;
  });
}

/** How an automatic arrangement orders a container's children. The first chain runs in its direction. */
export function chainsOf({ children, arrangement }: Part): Chain[] {
  const { kind, direction = 'top-down' } = arrangement;
  const rows = bandsBy(children, ({ rank }) => rank);
  const byOrder = (parts: readonly Part[]) => bandsBy(parts, ({ order }) => order);
  if (kind === 'grid') {
    return [
      { axis: 1, bands: rows },
      { axis: 0, bands: byOrder(children) },
    ];
  }
  const axis = axisOf(direction);
  const along = {
    axis,
    bands: isReversed(direction) ? rows.toReversed() : rows,
  };
  const across = kind === 'flow' ? [[children]] : rows.map(byOrder);
  return [along, ...across.map((bands) => ({ axis: otherAxis(axis), bands }))];
}

/** Whether a container has the whole region to itself. */
const isOutermost = ({ parent }: Part): boolean =>
  !parent || (parent.children.length === 1 && parent.arrangement.kind !== 'manual' && isOutermost(parent));

/** Places a container's children, each already arranged within, as if no other scene existed. */
export function arrange(container: Part, aspect: number, slim: boolean): void {
  const { kind, spacing } = container.arrangement;
  if (kind === 'manual') {
    for (const part of container.children) {
      const [dx, dy] = AXES.map((axis) => (part.block.at?.[axis] ?? part.box[axis]) - part.box[axis]);
      shift(part, dx!, dy!);
    }
  } else if (container.children.length > 0) {
    const [along, across] = chainsOf(container) as [Chain, Chain];
    stack(container, along, spacing[1]);
    const length = sizeOf(hullOf(container.children.map(({ box }) => box)), along.axis);
    const breadth = isOutermost(container)
      ? along.axis === 1
        ? aspect
        : 1 / aspect
      : slim
        ? 0
        : MAX_BREADTH;
    const room = container.parent?.arrangement.flush ? 0 : length * breadth;
    if (kind === 'hierarchical') alignRows(container, along.bands, across.axis, room);
    else stack(container, across, spacing[0], container.arrangement.flush);
  }
  wrapChildren(container);
}
