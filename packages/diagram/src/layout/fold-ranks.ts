import { bandsBy, childrenAcross, type ChildLink, type Part } from './tree.ts';

/** The blocks of each rank of a container, over all scenes. */
export const ranksAcross = (appearances: readonly Part[]): Part[][] =>
  bandsBy(childrenAcross(appearances), ({ rank }) => rank);

/**
 * Folds each rank of more than `most` blocks into several. Neighbours go into different ones, so that the edges of
 * each pass between the blocks of the others, and cross nothing that they did not cross before.
 */
export function foldRanks(appearances: readonly Part[], most: number): void {
  const folded = new Map<string, number>();
  /** For each new rank, the one that it came from. */
  const origins: number[] = [];
  for (const blocks of ranksAcross(appearances)) {
    const count = Math.ceil(blocks.length / most);
    blocks.sort((a, b) => a.order - b.order);
    blocks.forEach(({ key }, at) => folded.set(key, origins.length + (at % count)));
    origins.push(...Array.from({ length: count }, () => blocks[0]!.rank));
  }

  function passesOf({ branches, passes }: ChildLink): Record<number, number> {
    const ranks = branches.map(({ key }) => folded.get(key)!);
    const own: Record<number, number> = {};
    for (let rank = Math.min(...ranks) + 1; rank < Math.max(...ranks); rank++) {
      const order = branches.find((end) => end.rank === origins[rank])?.order ?? passes[origins[rank]!];
      if (order !== undefined) own[rank] = order;
    }
    return own;
  }

  for (const { children, childLinks } of appearances) {
    for (const childLink of childLinks) childLink.passes = passesOf(childLink);
    for (const child of children) child.rank = folded.get(child.key)!;
  }
}
