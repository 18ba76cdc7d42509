import type { ElkExtendedEdge, ElkNode, ElkPoint } from 'elkjs';
import { lerp } from '../box.ts';
import { improveOrder } from './improve-order.ts';
import { runElk } from './run-elk.ts';

/** A hierarchy with everything that any scene has in it. Node 0 is its root, and parents come first. */
export interface MergedHierarchy {
  /** The parent of each node; -1 for the root. */
  readonly parents: readonly number[];
  /** The two ends, and the innermost node that holds both. */
  readonly edges: readonly (readonly [from: number, to: number, container: number])[];
}

export interface Ranking {
  /** For each node, its rank and its order among its siblings. */
  readonly nodes: readonly (readonly [rank: number, order: number])[];
  /** For each edge, its order in each rank of its container that it passes through. */
  readonly passes: readonly Record<number, number>[];
}

/** ELK decides only ranks and orders, so every node has one size, and text and direction are not part of its input. */
const SIZE = { width: 40, height: 20 };
/** Past this many nodes and edges, ELK takes its quicker ways. */
const LARGE = 1500;
/** Up to this many, it can afford more tries at fewer crossings. */
const SMALL = 150;

function optionsFor({ parents, edges }: MergedHierarchy): Record<string, string> {
  // ELK cannot weigh the written order across groups.
  const isFlat = parents.every((parent) => parent <= 0);
  const size = parents.length + edges.length;
  const large = size > LARGE;
  return {
    'elk.algorithm': 'layered',
    'elk.direction': 'DOWN',
    'elk.hierarchyHandling': 'INCLUDE_CHILDREN',
    'elk.separateConnectedComponents': 'false',
    'elk.edgeRouting': 'POLYLINE',
    'elk.json.shapeCoords': 'ROOT',
    'elk.json.edgeCoords': 'ROOT',
    'elk.layered.cycleBreaking.strategy': 'DEPTH_FIRST',
    'elk.layered.nodePlacement.strategy': 'SIMPLE',
    ...(!large && isFlat && { 'elk.layered.considerModelOrder.strategy': 'NODES_AND_EDGES' }),
    'elk.layered.thoroughness': large ? '1' : size > SMALL ? '7' : '30',
    'elk.layered.crossingMinimization.hierarchicalSweepiness': '1',
    ...(large && {
      'elk.layered.crossingMinimization.greedySwitch.type': 'OFF',
    }),
  };
}

/** Where a line first comes to the height `y`. */
function crossingOf(points: readonly ElkPoint[], y: number): number | undefined {
  for (let at = 1; at < points.length; at++) {
    const [a, b] = [points[at - 1]!, points[at]!];
    if ((a.y - y) * (b.y - y) <= 0 && a.y !== b.y) return lerp(a.x, b.x, (y - a.y) / (b.y - a.y));
  }
  return undefined;
}

/** A ranking or its mirror image, which has the same crossings: whichever has more rows in the order written. */
function inWrittenOrder({ parents }: MergedHierarchy, { nodes, passes }: Ranking): Ranking {
  const lastInRow = new Map<string, number>();
  let agreement = 0;
  nodes.forEach(([rank, order], node) => {
    const row = `${parents[node]} ${rank}`;
    agreement += Math.sign(order - (lastInRow.get(row) ?? order));
    lastInRow.set(row, order);
  });
  if (agreement >= 0) return { nodes, passes };
  return {
    nodes: nodes.map(([rank, order]) => [rank, -order]),
    passes: passes.map((own) =>
      Object.fromEntries(Object.entries(own).map(([rank, order]) => [rank, -order])),
    ),
  };
}

/** Ranks and orders a hierarchy with few crossings. */
export async function rankWithElk(union: MergedHierarchy): Promise<Ranking> {
  const layoutOptions = optionsFor(union);
  const inputs: ElkNode[] = union.parents.map((_, id) => ({ id: `${id}`, ...SIZE }));
  union.parents.forEach((parent, id) => {
    if (parent < 0) return;
    inputs[parent]!.layoutOptions = layoutOptions;
    (inputs[parent]!.children ??= []).push(inputs[id]!);
  });
  inputs[0]!.edges = union.edges.map(([from, to], id) => ({
    id: `e${id}`,
    sources: [`${from}`],
    targets: [`${to}`],
  }));
  const result = await runElk(inputs[0]!);

  const nodes = union.parents.map((): [number, number] => [0, 0]);
  const middles = new Map<number, number[]>();
  function readRanks({ id, children = [] }: ElkNode): void {
    const rows: number[] = [];
    let bottom = -Infinity;
    for (const child of children.toSorted((a, b) => a.y! - b.y!)) {
      if (child.y! >= bottom) rows.push(child.y! + child.height! / 2);
      bottom = Math.max(bottom, child.y! + child.height!);
      nodes[Number(child.id)] = [rows.length - 1, Math.round(child.x! + child.width! / 2)];
      readRanks(child);
    }
    middles.set(Number(id), rows);
  }
  readRanks(result);

  function rankIn(container: number, node: number): number {
    return union.parents[node] === container ? nodes[node]![0] : rankIn(container, union.parents[node]!);
  }

  const passes = union.edges.map((): Record<number, number> => ({}));
  for (const { id, sections = [] } of result.edges as ElkExtendedEdge[]) {
    const index = Number(id.slice(1));
    const [from, to, container] = union.edges[index]!;
    const points = sections.flatMap(({ startPoint, bendPoints = [], endPoint }) => [
      startPoint,
      ...bendPoints,
      endPoint,
    ]);
    const ranks = [rankIn(container, from), rankIn(container, to)];
    for (let rank = Math.min(...ranks) + 1; rank < Math.max(...ranks); rank++) {
      const x = crossingOf(points, middles.get(container)![rank]!);
      if (x !== undefined) passes[index]![rank] = Math.round(x);
    }
  }
  const isSmall = union.parents.length + union.edges.length <= SMALL;
  return inWrittenOrder(union, isSmall ? improveOrder(union, { nodes, passes }) : { nodes, passes });
}
