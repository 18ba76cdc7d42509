import { arrange } from './arrange.ts';
import { keepOrder } from './keep-order.ts';
import { isContainer, type Part, type Tree } from './tree.ts';

/** Places everything in a part: freely or, given a `neighbour`, in the order of that scene. */
export function place(part: Part, aspect: number, slim: boolean, neighbour?: Tree): void {
  part.box = [0, 0, ...part.size];
  if (!isContainer(part)) return;
  for (const child of part.children) place(child, aspect, slim, neighbour);
  arrange(part, aspect, slim);
  const outermost = !part.parent || part.parent.arrangement.kind === 'manual';
  const automatic = part.arrangement.kind !== 'manual' && part.children.length > 0;
  if (neighbour && outermost && automatic) keepOrder(part, neighbour);
}

/** The index of the scene with the most blocks; of equals, the last. */
export const fullestOf = (trees: readonly Tree[]): number =>
  trees.reduce((best, { parts }, index) => (parts.size >= trees[best]!.parts.size ? index : best), 0);

/** Places the fullest scene freely, and each of the others, working outwards from it, in the order of its neighbour. */
export async function placeScenes(
  trees: readonly Tree[],
  aspect: number,
  slim: boolean,
  yieldToPage: () => Promise<void>,
): Promise<void> {
  const fullest = fullestOf(trees);
  for (const index of [...trees.keys()].sort((a, b) => Math.abs(a - fullest) - Math.abs(b - fullest))) {
    await yieldToPage();
    const neighbour = index === fullest ? undefined : trees[index + Math.sign(fullest - index)];
    place(trees[index]!.root, aspect, slim, neighbour);
  }
}
