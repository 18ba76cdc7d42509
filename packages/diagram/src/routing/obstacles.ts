import Flatbush from 'flatbush';
import { highOf, lowOf, type Box, type Pair } from '../box.ts';
import { titleBoxOf } from '../layout/graph.ts';
import { branchesOf, groupOf, isContainer, type Part, type Tree } from '../layout/tree.ts';

/** Something that edges keep clear of, or cross only when they must. */
export interface Obstacle {
  readonly kind: 'node' | 'group' | 'title';
  readonly box: Box;
  readonly part: Part;
}

/** Things with boxes, to be found by where they are. */
export class BoxIndex<Item extends { readonly box: Box }> {
  readonly items: readonly Item[];
  readonly #index: Flatbush | undefined;

  constructor(items: readonly Item[]) {
    this.items = items;
    if (items.length === 0) return;
    this.#index = new Flatbush(items.length);
    for (const { box } of items)
      this.#index.add(lowOf(box, 0), lowOf(box, 1), highOf(box, 0), highOf(box, 1));
    this.#index.finish();
  }

  touching(box: Box): Item[] {
    const found = this.#index?.search(lowOf(box, 0), lowOf(box, 1), highOf(box, 0), highOf(box, 1)) ?? [];
    return found.map((index) => this.items[index]!);
  }
}

export type Obstacles = BoxIndex<Obstacle>;

export function obstaclesOf({ parts }: Tree): Obstacles {
  return new BoxIndex(
    [...parts.values()].flatMap((part): Obstacle[] => {
      const { box, block } = part;
      if (!isContainer(part)) return [{ kind: 'node', box, part }];
      const title = block.title ? [{ kind: 'title', box: titleBoxOf(box, block.title), part } as const] : [];
      return [{ kind: 'group', box, part }, ...title];
    }),
  );
}

/** Whether `outer` contains `part`, at any depth. */
export function isAncestor(outer: Part, part: Part): boolean {
  for (let above = part.parent; above; above = above.parent) if (above === outer) return true;
  return false;
}

/** Tells the groups that a link between two parts belongs in: those round either end, up to the one round both. */
export function groundsOf(from: Part, to: Part): (group: Part | undefined) => boolean {
  const [first, second] = branchesOf(from, to);
  const round = first === second && from !== to ? first : groupOf(first)!;
  return (group) =>
    group ? (isAncestor(group, from) || isAncestor(group, to)) && !isAncestor(group, round) : !round.parent;
}

export const boxAround = ([x0, y0]: Pair, [x1, y1]: Pair): Box => [
  (x0 + x1) / 2,
  (y0 + y1) / 2,
  Math.abs(x1 - x0),
  Math.abs(y1 - y0),
];

/** Whether the line from `a` to `b` passes through the inside of a box. */
export function crosses(a: Pair, b: Pair, box: Box): boolean {
  let [enter, leave] = [0, 1];
  for (const axis of [0, 1] as const) {
    const [low, high, step] = [lowOf(box, axis) - a[axis], highOf(box, axis) - a[axis], b[axis] - a[axis]];
    if (step === 0 && (low >= 0 || high <= 0)) return false;
    if (step === 0) continue;
    enter = Math.max(enter, Math.min(low / step, high / step));
    leave = Math.min(leave, Math.max(low / step, high / step));
  }
  return enter < leave;
}
