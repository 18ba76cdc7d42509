import type { Axis, Box, Pair } from '../box.ts';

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
}

/** From a container's border to its content. */
export const PADDING = 0.6;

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

/** The room between a container's content and its low side: above it, that holds the heading. */
export const leadingPaddingOf = ({ title }: Block, axis: Axis): number =>
  axis === 1 && title ? Math.max(title[1], PADDING) : PADDING;

/** Where a container's heading is. */
export function titleBoxOf([x, y, width, height]: Box, [wide, tall]: Pair): Box {
  return [x - width / 2 + wide / 2, y - height / 2 + tall / 2, wide, tall];
}
