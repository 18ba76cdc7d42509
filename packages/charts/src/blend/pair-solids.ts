import type { SolidIds } from '../layout/layout.ts';
import { getOrCreate } from '../get-or-create.ts';

/** Two lists of ids, merged. For each of its solids, `from` and `to` give its index on that side, or -1. */
export interface Pairing extends SolidIds {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly shared: number;
}

const pairings = new WeakMap<SolidIds, WeakMap<SolidIds, Pairing>>();

function pair(first: SolidIds, second: SolidIds): Pairing {
  const keysOf = (solidIds: SolidIds) =>
    first.split === second.split ? solidIds.ids() : solidIds.fullKeys();
  const [before, after] = [keysOf(first), keysOf(second)];
  const places = new Map<string, number>();
  after.forEach((key, index) => places.set(key, index));
  const from = Array.from(before.keys());
  const to = before.map((key) => {
    const index = places.get(key) ?? -1;
    places.delete(key);
    return index;
  });
  const shared = to.filter((index) => index >= 0).length;
  for (const index of places.values()) {
    from.push(-1);
    to.push(index);
  }
  const merge = (earlier: readonly string[], later: readonly string[]) =>
    from.map((index, at) => earlier[index] ?? later[to[at]!]!);
  let ids: string[] | undefined;
  return {
    from: Int32Array.from(from),
    to: Int32Array.from(to),
    shared,
    split: first.split,
    ids: () => (ids ??= merge(first.ids(), second.ids())),
    fullKeys: () => merge(first.fullKeys(), second.fullKeys()),
  };
}

/** Matches two sets of solids by key, once. */
export const pairSolidIds = (from: SolidIds, to: SolidIds): Pairing =>
  getOrCreate(
    getOrCreate(pairings, from, () => new WeakMap<SolidIds, Pairing>()),
    to,
    () => pair(from, to),
  );
