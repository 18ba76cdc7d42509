import { append } from '../append.ts';
import { foldRanks } from './fold-ranks.ts';
import { makeRoomForPorts } from './make-room-for-ports.ts';
import { packParts } from './pack-parts.ts';
import type { Plan } from './plan.ts';
import type { Part, Tree } from './tree.ts';
import { wrapRanks } from './wrap-ranks.ts';

/** A container, in every scene that has it. */
export interface Reshapable {
  readonly key: string;
  readonly appearances: readonly Part[];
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

/** Makes the room that a plan asks for in the trees of all scenes, and packs, folds and wraps their containers. */
export function reshapeTrees(trees: readonly Tree[], plan: Plan): void {
  if (plan.roomy) for (const tree of trees) makeRoomForPorts(tree, plan.airy);
  for (const root of containersAmong(trees.map(({ root }) => root))) reshape(root, plan);
}
