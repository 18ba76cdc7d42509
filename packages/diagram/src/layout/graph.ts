import { grow, hullOf, type Axis, type Box, type Pair } from '../box.ts';
import type { Typesetting } from '../text/typesetting.ts';

export const directions = ['top-down', 'left-right', 'bottom-up', 'right-left'] as const;
export const sides = ['right', 'bottom', 'left', 'top'] as const;
export const routings = ['orthogonal', 'curved', 'straight'] as const;

export type Direction = (typeof directions)[number];
export type Side = (typeof sides)[number];
export type Routing = (typeof routings)[number];

/** How a container places its children. */
export interface Arrangement {
  readonly kind: 'hierarchical' | 'grid' | 'flow' | 'manual';
  readonly direction?: Direction | undefined;
  /** Layout chooses the direction. */
  readonly isFree?: boolean | undefined;
  /** Layout may wrap, fold and pack the ranks of a hierarchy. */
  readonly wrap?: boolean | undefined;
  /** Gaps have a whole track for each edge that may turn in them. */
  readonly isRoomy?: boolean | undefined;
  /** The side on which the blocks of a flow line up, if not their middles. */
  readonly flush?: 'start' | 'end' | undefined;
  /** Between neighbours in a row, and between rows. */
  readonly spacing: Pair;
  readonly columns?: number | undefined;
}

/** A node, a collapsed group or, with `children`, a container. Layout knows sizes, and nothing of text or colour. */
export interface Block {
  readonly id: string;
  /** For a container, its minimum size. */
  readonly size: Pair;
  /** Its centre, under a manual arrangement. */
  readonly at?: Pair | undefined;
  /** `elastic` grows to match its row; `pointed` takes edges near the middle of a side; a `lane` spans its siblings. */
  readonly form?: 'elastic' | 'pointed' | 'lane' | undefined;
  readonly children?: readonly Block[] | undefined;
  /** A container without one continues its parent's. */
  readonly arrangement?: Arrangement | undefined;
  /** The size of a container's heading, which stands in its top left corner. */
  readonly title?: Pair | undefined;
  /** A container that layout made, to hold a line or an unconnected part. It is not drawn, and has no padding. */
  readonly frameless?: boolean | undefined;
}

/** An edge between two blocks. */
export interface Link {
  readonly from: string;
  readonly to: string;
  readonly routing: Routing;
  readonly fromPort?: Side | undefined;
  readonly toPort?: Side | undefined;
  /** The size of its label. */
  readonly label?: Pair | undefined;
  /** It ends in a crow's foot or the like, which needs a longer straight piece than an arrowhead. */
  readonly hasCardinality?: true | undefined;
}

/** One scene of a diagram, as JSON. */
export interface Graph {
  readonly root: Block & { readonly arrangement: Arrangement };
  readonly links: readonly Link[];
}

/** The path of a link: x, y, x, y and so on, from outline to outline. */
export interface Route {
  readonly points: readonly number[];
  /** The centre of its label. */
  readonly label?: Pair | undefined;
}

/** A graph, laid out. Boxes are in the order of `blocksUnder`, and routes in that of its links. */
export interface Layout {
  readonly boxes: readonly Box[];
  readonly routes: readonly Route[];
  /** How the text must be set to fit these boxes, if not plainly. */
  readonly typesetting?: Typesetting | undefined;
}

/** From a container's border to its content. */
export const PADDING = 0.6;
/** Round a diagram: room for shadows, glows and arrowheads. */
const MARGIN = 0.35;

/** Everything in a container, parents first. */
export function blocksUnder(container: Block, into: Block[] = []): Block[] {
  for (const child of container.children ?? []) {
    into.push(child);
    blocksUnder(child, into);
  }
  return into;
}

/** The arrangement in force in a container. A grid's columns are those of its own container alone. */
export const arrangementIn = (container: Block, outer: Arrangement): Arrangement =>
  container.arrangement ?? { ...outer, columns: undefined };

export const axisOf = (direction: Direction): Axis =>
  direction === 'left-right' || direction === 'right-left' ? 0 : 1;

export const isReversed = (direction: Direction): boolean =>
  direction === 'bottom-up' || direction === 'right-left';

export const paddingOf = ({ frameless }: Block): number => (frameless ? 0 : PADDING);

/** The room between a container's content and its low side: above it, that holds the heading. */
export const leadingPaddingOf = (block: Block, axis: Axis): number =>
  axis === 1 && block.title ? Math.max(block.title[1], PADDING) : paddingOf(block);

/** What is fitted to the region: these boxes, the routes of these links and their labels, and a margin. */
export function extentOf(boxes: readonly Box[], routes: readonly Route[], links: readonly Link[]): Box {
  const all = [...boxes];
  routes.forEach(({ points, label }, index) => {
    const size = links[index]!.label;
    if (label && size) all.push([...label, ...size]);
    for (let at = 0; at < points.length; at += 2) all.push([points[at]!, points[at + 1]!, 0, 0]);
  });
  return grow(hullOf(all), MARGIN);
}

/** Where a container's heading is. */
export function titleBoxOf([x, y, width, height]: Box, [wide, tall]: Pair): Box {
  return [x - width / 2 + wide / 2, y - height / 2 + tall / 2, wide, tall];
}
