import type { ExpandContext } from '@scenewright/core';
import { append } from '../append.ts';
import { cachedOrComputed } from '../stored-results.ts';
import { rankQuickly } from './rank-quickly.ts';
import type { MergedHierarchy } from './rank-with-elk.ts';
import { containersOf, type Part, type ChildLink, type Tree } from './tree.ts';

/** Up to this many blocks with no edge stand in one row; more are wrapped into several. */
const LONE_IN_A_ROW = 4;
/** Past these ELK takes many seconds, or runs out of stack. */
const MAX_ELK_SIZE = 3000;
const DEEPEST_FOR_ELK = 500;

/** A hierarchical container and the groups in it that continue its arrangement, in every scene. */
class Hierarchy {
  readonly parents = [-1];
  edges: [from: number, to: number, container: number][] = [];
  readonly parts: [Part, number][] = [];
  readonly childLinks: [ChildLink, number][] = [];
  readonly #nodes = new Map<string, number>();
  readonly #edges = new Map<string, number>();

  /** Adds what one scene has. */
  add(top: Part): void {
    const own = new Map([[top, 0]]);
    const containers = [top];
    for (const container of containers) {
      for (const part of container.children) {
        if (!this.#nodes.has(part.key)) this.#nodes.set(part.key, this.parents.push(own.get(container)!) - 1);
        own.set(part, this.#nodes.get(part.key)!);
        this.parts.push([part, own.get(part)!]);
        if (part.block.children && !part.block.arrangement) containers.push(part);
      }
    }
    const nodeOf = (part: Part): number => own.get(part) ?? nodeOf(part.parent!);
    for (const container of containers) {
      for (const childLink of container.childLinks) {
        const [from, to] = [nodeOf(childLink.ends[0]), nodeOf(childLink.ends[1])];
        const pair = `${Math.min(from, to)} ${Math.max(from, to)}`;
        if (!this.#edges.has(pair))
          this.#edges.set(pair, this.edges.push([from, to, own.get(container)!]) - 1);
        this.childLinks.push([childLink, this.#edges.get(pair)!]);
      }
    }
  }

  /**
   * Lets an edge between nodes replace one that joins the groups round them, as it does while they are collapsed.
   * Otherwise both would be ranked, and folding a group in one scene would reorder all the others.
   */
  dropImplied(): void {
    const { parents, edges } = this;
    const ends = new Set(edges.flatMap(([from, to]) => [from, to]));
    const endsRound = (node: number, container: number): number[] =>
      node === container ? [] : [...(ends.has(node) ? [node] : []), ...endsRound(parents[node]!, container)];
    const inner = new Map<string, number>();
    edges.forEach(([from, to, container], edge) => {
      for (const a of endsRound(from, container)) {
        for (const b of endsRound(to, container)) if (a !== from || b !== to) inner.set(`${a} ${b}`, edge);
      }
    });
    const innermost = (edge: number): number => {
      const next = inner.get(`${edges[edge]![0]} ${edges[edge]![1]}`);
      return next === undefined ? edge : innermost(next);
    };
    const kept = new Map(
      [...edges.keys()].filter((edge) => innermost(edge) === edge).map((edge, at) => [edge, at]),
    );
    for (const entry of this.childLinks) entry[1] = kept.get(innermost(entry[1]))!;
    this.edges = edges.filter((_, edge) => kept.has(edge));
  }

  /** The nodes at which an edge ends, and the groups that it leaves on its way. */
  linkedNodes(): Set<number> {
    const { parents } = this;
    const linked = new Set<number>();
    for (const [from, to, container] of this.edges) {
      for (let node of [from, to]) for (; node !== container; node = parents[node]!) linked.add(node);
    }
    for (const [from, to] of this.edges) linked.add(from).add(to);
    return linked;
  }

  /** The merged hierarchy, with invisible edges that wrap long rows of unconnected blocks. */
  toMerged(): MergedHierarchy {
    const { parents } = this;
    const linked = this.linkedNodes();
    const lone = new Map<number, number[]>();
    parents.forEach((parent, node) => {
      if (node > 0 && !linked.has(node)) append(lone, parent, node);
    });
    const wraps = [...lone].flatMap(([parent, nodes]) => {
      const columns = Math.max(
        Math.ceil(Math.sqrt(nodes.length)),
        nodes.length > LONE_IN_A_ROW ? 0 : LONE_IN_A_ROW,
      );
      return nodes.slice(columns).map((node, at) => [nodes[at]!, node, parent] as const);
    });
    return { parents, edges: [...this.edges, ...wraps] };
  }
}

/** Ranks the children of every hierarchical container, by one layout of all that the scenes hold between them. */
export async function rankHierarchies(
  trees: readonly Tree[],
  context: Pick<ExpandContext, 'cached'>,
): Promise<void> {
  const hierarchies = new Map<string, Hierarchy>();
  for (const top of trees.flatMap(containersOf)) {
    if (top.block.arrangement?.kind !== 'hierarchical') continue;
    if (!hierarchies.has(top.key)) hierarchies.set(top.key, new Hierarchy());
    hierarchies.get(top.key)!.add(top);
  }
  for (const hierarchy of hierarchies.values()) {
    hierarchy.dropImplied();
    const union = hierarchy.toMerged();
    if (union.edges.length === 0) {
      for (const [part, node] of hierarchy.parts) part.order = node;
      continue;
    }
    const { ranking, size } = rankQuickly(union);
    const tooLarge = size > MAX_ELK_SIZE || ranking.nodes.some(([rank]) => rank > DEEPEST_FOR_ELK);
    const search = async () => (await import('./rank-with-elk.ts')).rankWithElk(union);
    const { nodes, passes } = tooLarge
      ? ranking
      : await cachedOrComputed(context, { union }, (schemas) => schemas.rankingSchema(union), search);
    for (const [part, node] of hierarchy.parts) [part.rank, part.order] = nodes[node]!;
    // With no edge to cross, the written order is the best.
    const tied = new Set([...hierarchy.linkedNodes()].map((node) => union.parents[node]));
    for (const [part, node] of hierarchy.parts) if (!tied.has(union.parents[node])) part.order = node;
    for (const [childLink, edge] of hierarchy.childLinks) childLink.passes = passes[edge]!;
  }
}
