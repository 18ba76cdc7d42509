import { append } from '../append.ts';
import type { MergedHierarchy, Ranking } from './rank-with-elk.ts';

/** A node in its rank, or an edge where it passes through one. */
interface Stop {
  readonly rank: number;
  position: number;
  /** What it is joined to in the rank before, and in the rank after. */
  readonly joined: readonly [Stop[], Stop[]];
  readonly save: (order: number) => void;
}

/** The comparisons that one container may take. They are counted, so that every machine gives one order. */
const MAX_COMPARISONS = 3_000_000;
const MAX_RESTARTS = 150;
const SWEEPS = 6;

/** The same numbers from 0 to 1 on every run. */
function createRandom(): () => number {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Gives the stops of some rows the order with the fewest crossings that it finds, if that beats their own. */
function reorder(rows: Stop[][]): void {
  const random = createRandom();
  let comparisons = 0;

  /** The crossings among the edges of two stops, on one side of them, with `left` before `right`. */
  function crossingsOf(left: Stop, right: Stop, side: 0 | 1): number {
    let count = 0;
    for (const a of left.joined[side])
      for (const b of right.joined[side]) if (a.position > b.position) count++;
    comparisons++;
    return count;
  }
  const bothWays = (left: Stop, right: Stop) => crossingsOf(left, right, 0) + crossingsOf(left, right, 1);

  function countAll(): number {
    let count = 0;
    for (const row of rows)
      for (let at = 0; at < row.length; at++)
        for (let on = at + 1; on < row.length; on++) count += crossingsOf(row[at]!, row[on]!, 1);
    return count;
  }

  function sortBy(row: Stop[], keyOf: (stop: Stop) => number): void {
    const keys = new Map(row.map((stop) => [stop, keyOf(stop)]));
    row.sort((a, b) => keys.get(a)! - keys.get(b)!).forEach((stop, at) => (stop.position = at));
  }

  /** Moves each stop of a row to the place where it has the fewest crossings. */
  function sift(row: Stop[]): void {
    for (const stop of [...row]) {
      const others = row.filter((other) => other !== stop);
      let [count, least, best] = [0, 0, 0];
      others.forEach((other, at) => {
        count += bothWays(other, stop) - bothWays(stop, other);
        if (count < least || (count === least && at < stop.position)) [least, best] = [count, at + 1];
      });
      row.splice(0, row.length, ...others.toSpliced(best, 0, stop));
      row.forEach((other, at) => (other.position = at));
    }
  }

  for (const row of rows) sortBy(row, ({ position }) => position);
  let least = countAll();
  for (let restart = 0; restart < MAX_RESTARTS && least > 0 && comparisons < MAX_COMPARISONS; restart++) {
    for (const row of rows) sortBy(row, random);
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      const side = (sweep + restart) % 2 === 0 ? 0 : 1;
      for (const row of side === 0 ? rows : rows.toReversed()) {
        const middleOf = ({ joined, position }: Stop) =>
          joined[side].length > 0
            ? joined[side].reduce((sum, other) => sum + other.position, 0) / joined[side].length
            : position;
        if (sweep < SWEEPS - 2) sortBy(row, middleOf);
        else sift(row);
      }
    }
    const count = countAll();
    if (count >= least) continue;
    least = count;
    for (const stop of rows.flat()) stop.save(stop.position);
  }
}

/**
 * Looks for an order with fewer crossings than ELK's, in each container whose edges all join its own children.
 * ELK weighs a whole hierarchy at once, and tries few orders when there are groups.
 */
export function improveOrder({ parents, edges }: MergedHierarchy, ranking: Ranking): Ranking {
  const nodes = ranking.nodes.map(([rank, order]): [number, number] => [rank, order]);
  const passes = ranking.passes.map((own) => ({ ...own }));
  const entangled = new Set<number>();
  const edgesIn = new Map<number, number[]>();
  edges.forEach(([from, to, container], edge) => {
    append(edgesIn, container, edge);
    for (const end of [from, to])
      for (let node = parents[end]!; node !== container; node = parents[node]!)
        entangled.add(node).add(container);
  });

  for (const [container, own] of edgesIn) {
    if (entangled.has(container)) continue;
    const rows: Stop[][] = [];
    function add(rank: number, position: number, save: Stop['save']): Stop {
      const stop: Stop = { rank, position, joined: [[], []], save };
      (rows[rank] ??= []).push(stop);
      return stop;
    }
    const stops = nodes.map((node, id) =>
      parents[id] === container ? add(...node, (order) => (node[1] = order)) : undefined,
    );
    for (const edge of own) {
      const ends = [stops[edges[edge]![0]]!, stops[edges[edge]![1]]!].sort((a, b) => a.rank - b.rank);
      let [before] = ends as [Stop];
      for (let rank = before.rank + 1; rank <= ends[1]!.rank; rank++) {
        const save = (order: number) => (passes[edge]![rank] = order);
        const next =
          rank === ends[1]!.rank ? ends[1]! : add(rank, passes[edge]![rank] ?? before.position, save);
        before.joined[1].push(next);
        next.joined[0].push(before);
        before = next;
      }
    }
    reorder(rows);
  }
  return { nodes, passes };
}
