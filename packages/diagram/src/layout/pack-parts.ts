import { regroup } from './regroup.ts';
import { childrenAcross, isContainer, type Part } from './tree.ts';

/** The keys of a container's children in sets that no edge of any scene joins to each other, as they are written. */
export function unconnectedPartsOf(appearances: readonly Part[]): string[][] {
  const sets = new Map(childrenAcross(appearances).map(({ key }) => [key, [key]]));
  for (const { branches } of appearances.flatMap(({ childLinks }) => childLinks)) {
    const [one, other] = branches.map(({ key }) => sets.get(key)!) as [string[], string[]];
    if (one === other) continue;
    for (const key of other) sets.set(key, one);
    one.push(...other);
  }
  return [...new Set(sets.values())];
}

/** Lays out each unconnected part of a container on its own, and stands the parts in rows of `count`. */
export function packParts(appearances: readonly Part[], count: number): void {
  const sets = unconnectedPartsOf(appearances);
  const cells = new Map(sets.flatMap((keys, cell) => keys.map((key) => [key, cell])));
  const isGrid =
    cells.size === sets.length && childrenAcross(appearances).every((part) => !isContainer(part));
  for (const container of appearances) {
    const [gap] = container.arrangement.spacing;
    const numberOf = ({ key }: Part) => (sets[cells.get(key)!]!.length > 1 ? cells.get(key) : undefined);
    const holders = regroup(container, 'part', numberOf, {
      kind: isGrid ? 'grid' : 'hierarchical',
      direction: container.arrangement.direction,
      spacing: [gap, gap],
    });
    for (const [cell, holder] of holders) cells.set(holder.key, cell);
    for (const child of container.children) {
      const cell = cells.get(child.key)!;
      [child.rank, child.order] = [Math.floor(cell / count), cell % count];
    }
  }
}
