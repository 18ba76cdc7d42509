import type { MermaidGraph, Vertex } from './mermaid-graph.ts';

/** A node, or the way into or out of a group. */
interface Point {
  readonly next: { readonly to: Point; readonly length: 0 | 1 }[];
  hasSource: boolean;
  rank: number;
}

/**
 * Every point before those that it leads to, except round a cycle, which is cut where it returns to the first
 * of `roots` to reach it. It uses no recursion: a chain may be long.
 */
function inFlowOrder(roots: readonly Point[]): Point[] {
  const finished: Point[] = [];
  const seen = new Set<Point>();
  for (const root of roots) {
    const path = seen.has(root) ? [] : [{ point: root, taken: 0 }];
    seen.add(root);
    for (let top; (top = path.at(-1));) {
      const next = top.point.next[top.taken++]?.to;
      if (!next) finished.push(path.pop()!.point);
      else if (!seen.has(next)) path.push({ point: next, taken: 0 });
      if (next) seen.add(next);
    }
  }
  return finished.reverse();
}

/**
 * The step, counted from 1, at which each node is revealed: after everything that leads to it, except round
 * a cycle. An edge of a group stands for one of each node in it, and a group comes with its first node.
 */
export function rankVertices({ vertices, edges }: MermaidGraph): Map<Vertex, number> {
  const all = [...vertices.values()];
  const parents = new Set(all.map(({ parent }) => parent));
  const point = (): Point => ({ next: [], hasSource: false, rank: 0 });
  const entries = new Map(all.map((vertex) => [vertex, point()]));
  const exits = new Map(all.map((vertex) => [vertex, parents.has(vertex) ? point() : entries.get(vertex)!]));
  function connect(from: Point, to: Point, length: 0 | 1): void {
    from.next.push({ to, length });
    to.hasSource ||= length === 1 && from !== to;
  }
  for (const vertex of all.filter(({ parent }) => parent)) {
    connect(entries.get(vertex.parent!)!, entries.get(vertex)!, 0);
    connect(exits.get(vertex)!, exits.get(vertex.parent!)!, 0);
  }
  for (const { from, to } of edges) connect(exits.get(from)!, entries.get(to)!, 1);

  const leaves = all.filter((vertex) => !parents.has(vertex));
  const nodes = leaves.map((leaf) => entries.get(leaf)!);
  const roots = [...nodes.filter(({ hasSource }) => !hasSource), ...nodes, ...entries.values()];
  const ranked = new Set<Point>();
  for (const from of inFlowOrder(roots)) {
    ranked.add(from);
    for (const { to, length } of from.next)
      if (!ranked.has(to)) to.rank = Math.max(to.rank, from.rank + length);
  }

  const used = [...new Set(nodes.map(({ rank }) => rank))].sort((a, b) => a - b);
  const stepOf = new Map(used.map((rank, index) => [rank, index + 1]));
  const steps = new Map<Vertex, number>();
  for (const leaf of leaves) {
    const step = stepOf.get(entries.get(leaf)!.rank)!;
    for (let vertex: Vertex | undefined = leaf; vertex; vertex = vertex.parent) {
      steps.set(vertex, Math.min(step, steps.get(vertex) ?? step));
    }
  }
  return steps;
}
