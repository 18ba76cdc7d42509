import type { Box, Pair } from '../box.ts';
import { arrangementIn, type Arrangement, type Block, type Graph, type Link } from './graph.ts';

/** A block in one scene, while it is being laid out. */
export interface Part {
  readonly block: Block;
  parent: Part | undefined;
  depth: number;
  children: Part[];
  /** What is in force inside it. */
  arrangement: Arrangement;
  /** The same in every scene in which it has the same containers, arranged the same way. */
  readonly key: string;
  /** The links between one of its children, or something in that, and another. */
  readonly childLinks: ChildLink[];
  /** Its row in its container. Rows that a scene leaves empty take no room. */
  rank: number;
  /** Its place in that row: only the order counts, except in a grid, where it is the column. */
  order: number;
  /** Changes when its container's children are written in another order. */
  orderVersion: number;
  /** Its block's, or more where edges need it. */
  size: Pair;
  box: Box;
}

/** A link, seen from the innermost container that holds both of its ends. */
export interface ChildLink {
  readonly link: Link;
  readonly ends: readonly [Part, Part];
  /** The container's children that are, or hold, the ends. */
  readonly branches: readonly [Part, Part];
  /** Where it passes through each rank between them, as an `order`. */
  passes: Readonly<Record<number, number>>;
}

export interface Tree {
  readonly root: Part;
  /** Without the root, parents first. */
  readonly parts: ReadonlyMap<string, Part>;
  readonly links: readonly Link[];
}

export const isContainer = ({ block }: Part): boolean => block.children !== undefined;

/** The children of the innermost container of two parts that lead to them. The same twice if one holds the other. */
export function branchesOf(a: Part, b: Part): [Part, Part] {
  while (a.depth > b.depth) a = a.parent!;
  while (b.depth > a.depth) b = b.parent!;
  while (a.parent !== b.parent) [a, b] = [a.parent!, b.parent!];
  return [a, b];
}

export function createPart(
  block: Block,
  parent: Part | undefined,
  arrangement: Arrangement,
  key: string,
): Part {
  return {
    block,
    parent,
    depth: parent ? parent.depth + 1 : 0,
    children: [],
    arrangement,
    key,
    childLinks: [],
    rank: 0,
    order: 0,
    orderVersion: 0,
    size: block.size,
    box: [0, 0, ...block.size],
  };
}

export function buildTree({ root: top, links }: Graph): Tree {
  const parts = new Map<string, Part>();

  function add(block: Block, parent: Part | undefined): Part {
    const arrangement = arrangementIn(block, parent?.arrangement ?? top.arrangement);
    const key = `${parent?.key ?? ''}${JSON.stringify(block.id)}${parent ? (block.arrangement?.kind ?? '') : ''}`;
    const part = createPart(block, parent, arrangement, key);
    if (parent) parts.set(block.id, part);
    for (const child of block.children ?? []) part.children.push(add(child, part));
    return part;
  }

  const root = add(top, undefined);
  for (const link of links) {
    const ends = [parts.get(link.from)!, parts.get(link.to)!] as const;
    const branches = branchesOf(...ends);
    if (branches[0] !== branches[1])
      branches[0].parent!.childLinks.push({ link, ends, branches, passes: {} });
  }
  return { root, parts, links };
}

/** Every container of a tree, the root first. */
export const containersOf = ({ root, parts }: Tree): Part[] => [
  root,
  ...[...parts.values()].filter(isContainer),
];

/** The children that a container has in any of its appearances, each once. */
export const childrenAcross = (appearances: readonly Part[]): Part[] => [
  ...new Map(appearances.flatMap(({ children }) => children).map((child) => [child.key, child])).values(),
];

/** The innermost container round a part that is drawn. */
export const groupOf = ({ parent }: Part): Part | undefined =>
  parent?.block.frameless ? groupOf(parent) : parent;

export const sizeOfTree = ({ parts, links }: Tree): number => parts.size + links.length;

/** Moves a part and everything in it. */
export function shift(part: Part, dx: number, dy: number): void {
  const [x, y, width, height] = part.box;
  part.box = [x + dx, y + dy, width, height];
  for (const child of part.children) shift(child, dx, dy);
}

/** Items in lists by a number, in rising order of that number. */
export function bandsBy<Item>(items: readonly Item[], numberOf: (item: Item) => number): Item[][] {
  const bands: Item[][] = [];
  for (const item of items.toSorted((a, b) => numberOf(a) - numberOf(b))) {
    const last = bands.at(-1);
    if (last && numberOf(last[0]!) === numberOf(item)) last.push(item);
    else bands.push([item]);
  }
  return bands;
}
