import type { ExpandContext } from '@scenewright/core';
import { hullOf } from '../box.ts';
import { routeLinks } from '../routing/route-links.ts';
import { arrange } from './arrange.ts';
import { createYielder } from './yield-to-page.ts';
import type { Direction, Graph, Layout } from './graph.ts';
import { keepOrder } from './keep-order.ts';
import { rankHierarchies } from './rank-hierarchies.ts';
import { rankSequences } from './rank-sequences.ts';
import { buildTree, isContainer, type Part, type Tree } from './tree.ts';

/** Scenes that follow one another, and the shape of the region that they are shown in. */
export interface LayoutRequest {
  readonly graphs: readonly Graph[];
  readonly aspect: number;
  readonly portrait: boolean;
}

function place(part: Part, fallback: Direction, aspect: number, neighbour?: Tree): void {
  part.box = [0, 0, ...part.block.size];
  if (!isContainer(part)) return;
  for (const child of part.children) place(child, fallback, aspect, neighbour);
  arrange(part, fallback, aspect);
  const outermost = !part.parent || part.parent.arrangement.kind === 'manual';
  const automatic = part.arrangement.kind !== 'manual' && part.children.length > 0;
  if (neighbour && outermost && automatic) keepOrder(part, neighbour, fallback);
}

/** The direction in which the scene that comes out smallest, and so has the smallest text, is larger. */
function roomierDirection(trees: readonly Tree[], aspect: number): Direction {
  const scaleOf = (direction: Direction) =>
    trees.reduce((least, { root }) => {
      place(root, direction, aspect);
      const [, , width, height] = hullOf(root.children.map(({ box }) => box));
      return Math.min(least, aspect / width, 1 / height);
    }, Infinity);
  return scaleOf('left-right') > scaleOf('top-down') ? 'left-right' : 'top-down';
}

/** Four decimals are exact in JSON and alike on every engine, and finer than any screen. */
const rounded = <Value>(value: Value): Value =>
  JSON.parse(
    JSON.stringify(value, (_, part: unknown) =>
      typeof part === 'number' ? Math.round(part * 1e4) / 1e4 : part,
    ),
  ) as Value;

/**
 * Lays out scenes together. Ranks come from all of them at once. The fullest scene is then placed freely, and
 * each of the others, working outwards from it, in the order of its neighbour.
 */
export async function layOut(
  { graphs, aspect, portrait }: LayoutRequest,
  context: Pick<ExpandContext, 'cached'>,
): Promise<Layout[]> {
  const trees = graphs.map(buildTree);
  rankSequences(trees, aspect);
  await rankHierarchies(trees, context);
  const yieldToPage = createYielder();
  const fallback = portrait ? roomierDirection(trees, aspect) : 'top-down';

  const fullest = trees.reduce(
    (best, { parts }, index) => (parts.size >= trees[best]!.parts.size ? index : best),
    0,
  );
  const outwards = [...trees.keys()].sort((a, b) => Math.abs(a - fullest) - Math.abs(b - fullest));
  const layouts: Layout[] = [];
  for (const index of outwards) {
    const tree = trees[index]!;
    await yieldToPage();
    place(
      tree.root,
      fallback,
      aspect,
      index === fullest ? undefined : trees[index + Math.sign(fullest - index)],
    );
    const routes = await routeLinks(tree, fallback, yieldToPage);
    layouts[index] = rounded({ boxes: [...tree.parts.values()].map(({ box }) => box), routes });
  }
  return layouts;
}
