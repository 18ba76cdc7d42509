import type { Ranking, MergedHierarchy } from './rank-with-elk.ts';

/** For each node, the siblings that it, or something in it, has an edge to. */
function successorsOf({ parents, edges }: MergedHierarchy): number[][] {
  const successors = parents.map((): number[] => []);
  for (const [from, to, container] of edges) {
    const branchOf = (node: number): number =>
      parents[node] === container ? node : branchOf(parents[node]!);
    successors[branchOf(from)]!.push(branchOf(to));
  }
  return successors;
}

/**
 * Ranks in one pass, with no search for fewer crossings: a node comes after those that lead to it, and stands
 * under their middle. `size` is the number of nodes, edges and passes through a rank that ELK would have to weigh.
 */
export function rankQuickly(union: MergedHierarchy): { ranking: Ranking; size: number } {
  const successors = successorsOf(union);
  const waiting = successors.map(() => 0);
  for (const node of successors.flat()) waiting[node]!++;
  const ranks = successors.map(() => 0);
  const predecessors = successors.map((): number[] => []);
  const queue = new Set([...waiting.keys()].filter((node) => waiting[node] === 0));
  const done = new Set<number>();

  // Where a cycle leaves no node ready, the first that is left goes next.
  for (let first = 0; done.size < ranks.length; first++) {
    if (queue.size === 0 && !done.has(first)) queue.add(first);
    for (const node of queue) {
      queue.delete(node);
      done.add(node);
      for (const next of successors[node]!.filter((other) => !done.has(other))) {
        ranks[next] = Math.max(ranks[next]!, ranks[node]! + 1);
        predecessors[next]!.push(node);
        if (--waiting[next]! === 0) queue.add(next);
      }
    }
  }

  const middles = ranks.map((_, node) => node);
  for (const node of done) {
    const before = predecessors[node]!;
    if (before.length > 0)
      middles[node] = before.reduce((sum, other) => sum + middles[other]!, 0) / before.length + node * 1e-4;
  }
  const nodes = ranks.map((rank): [number, number] => [rank, 0]);
  [...ranks.keys()]
    .sort((a, b) => middles[a]! - middles[b]!)
    .forEach((node, order) => (nodes[node]![1] = order));
  const spans = successors.flatMap((later, node) =>
    later.map((next) => Math.abs(ranks[next]! - ranks[node]!)),
  );
  const size = spans.reduce((sum, span) => sum + span, ranks.length);
  return { ranking: { nodes, passes: union.edges.map(() => ({})) }, size };
}
