import { append } from '../append.ts';
import { foldRanks } from './fold-ranks.ts';
import { axisOf, type Direction, type Graph } from './graph.ts';
import { makeRoomForPorts } from './make-room-for-ports.ts';
import { packParts } from './pack-parts.ts';
import type { Plan } from './plan.ts';
import { buildTree, containersOf, isContainer, type Part, type Tree } from './tree.ts';
import { wrapRanks } from './wrap-ranks.ts';

/** A container, in every scene that has it. */
export interface Reshapable {
  readonly key: string;
  readonly appearances: readonly Part[];
}

/** A tree of `graph` with the ranks of `ranked`, which has the same blocks and links. */
function withRanksOf(ranked: Tree, graph: Graph): Tree {
  const tree = buildTree(graph);
  for (const [id, part] of tree.parts) {
    const { rank, order, orderVersion } = ranked.parts.get(id)!;
    Object.assign(part, { rank, order, orderVersion });
  }
  const sources = containersOf(ranked);
  containersOf(tree).forEach(({ childLinks }, index) => {
    childLinks.forEach((childLink, at) => (childLink.passes = sources[index]!.childLinks[at]!.passes));
  });
  return tree;
}

/** Gives every container its direction. */
function direct(container: Part, inherited: Direction, plan: Plan): void {
  const { arrangement, block, key } = container;
  let direction = arrangement.direction ?? 'top-down';
  if (arrangement.isFree) {
    direction = block.arrangement ? plan.direction : inherited;
    if (plan.reshapings[key]?.turned) direction = axisOf(direction) === 0 ? 'top-down' : 'left-right';
  }
  container.arrangement = { ...arrangement, direction };
  for (const child of container.children) if (isContainer(child)) direct(child, direction, plan);
}

/** The containers among some parts, each with its appearances. */
export function containersAmong(parts: readonly Part[]): Reshapable[] {
  const byKey = new Map<string, Part[]>();
  for (const part of parts) if (part.children.length > 0) append(byKey, part.key, part);
  return [...byKey].map(([key, appearances]) => ({ key, appearances }));
}

/** Whether it may be packed, folded or wrapped. Swimlanes must stay side by side. */
export const mayWrap = ({ appearances }: Reshapable): boolean =>
  appearances.every(
    ({ arrangement, children }) =>
      arrangement.kind === 'hierarchical' &&
      arrangement.wrap &&
      children.every(({ block }) => block.form !== 'lane'),
  );

function reshape(container: Reshapable, plan: Plan): void {
  const { key, appearances } = container;
  const { packed, folded, lines } = (mayWrap(container) && plan.reshapings[key]) || {};
  if (packed) packParts(appearances, packed);
  else {
    if (folded) foldRanks(appearances, folded);
    if (lines) wrapRanks(appearances, lines);
  }
  for (const inner of containersAmong(appearances.flatMap(({ children }) => children))) reshape(inner, plan);
}

/** New trees of `graphs`, ranked as `ranked` are and reshaped by a plan. They are not placed yet. */
export function applyPlan(ranked: readonly Tree[], graphs: readonly Graph[], plan: Plan): Tree[] {
  const trees = ranked.map((tree, index) => withRanksOf(tree, graphs[index]!));
  for (const tree of trees) {
    direct(tree.root, plan.direction, plan);
    if (plan.roomy) makeRoomForPorts(tree, plan.airy);
  }
  for (const root of containersAmong(trees.map(({ root }) => root))) reshape(root, plan);
  return trees;
}
