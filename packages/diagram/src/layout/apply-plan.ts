import { axisOf, type Direction, type Graph } from './graph.ts';
import type { Plan } from './plan.ts';
import { buildTree, containersOf, isContainer, type Part, type Tree } from './tree.ts';

/** A tree of `graph` with the ranks of `ranked`, which has the same blocks and links. */
function withRanksOf(ranked: Tree, graph: Graph): Tree {
  const tree = buildTree(graph);
  for (const [id, part] of tree.parts) {
    const { rank, order, orderVersion } = ranked.parts.get(id)!;
    Object.assign(part, { rank, order, orderVersion });
  }
  const sources = containersOf(ranked);
  containersOf(tree).forEach(({ childLinks }, index) => {
    childLinks.forEach((childLink, at) => (childLink.passes = sources[index]!.childLinks[at]!.passes));
  });
  return tree;
}

/** Gives every container its direction. */
function direct(container: Part, inherited: Direction, plan: Plan): void {
  const { arrangement, block, key } = container;
  let direction = arrangement.direction ?? 'top-down';
  if (arrangement.isFree) {
    direction = block.arrangement ? plan.direction : inherited;
    if (plan.reshapings[key]?.turned) direction = axisOf(direction) === 0 ? 'top-down' : 'left-right';
  }
  container.arrangement = { ...arrangement, direction };
  for (const child of container.children) if (isContainer(child)) direct(child, direction, plan);
}

/** New trees of `graphs`, ranked as `ranked` are and reshaped by a plan. They are not placed yet. */
export async function applyPlan(
  ranked: readonly Tree[],
  graphs: readonly Graph[],
  plan: Plan,
): Promise<Tree[]> {
  const trees = ranked.map((tree, index) => withRanksOf(tree, graphs[index]!));
  for (const tree of trees) direct(tree.root, plan.direction, plan);
  if (plan.roomy || Object.keys(plan.reshapings).length > 0)
    (await import('./reshape.ts')).reshapeTrees(trees, plan);
  return trees;
}
