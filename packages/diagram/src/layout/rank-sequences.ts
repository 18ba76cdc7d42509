import { append } from '../append.ts';
import { containersOf, type Part, type Tree } from './tree.ts';

/** For each block, those that are written directly after it in some scene. */
type Successors = Map<string, Set<string>>;

/** The earliest cells that keep every scene's written order, or `undefined` if the scenes contradict each other. */
function cellsFor(successors: Successors): Map<string, number> | undefined {
  const waiting = new Map([...successors.keys()].map((id) => [id, 0]));
  for (const later of successors.values()) for (const id of later) waiting.set(id, waiting.get(id)! + 1);
  const ready = [...waiting.keys()].filter((id) => waiting.get(id) === 0);
  const cells = new Map(ready.map((id) => [id, 0]));
  for (const id of ready) {
    for (const next of successors.get(id)!) {
      cells.set(next, Math.max(cells.get(next) ?? 0, cells.get(id)! + 1));
      waiting.set(next, waiting.get(next)! - 1);
      if (waiting.get(next) === 0) ready.push(next);
    }
  }
  return ready.length === successors.size ? cells : undefined;
}

function addOrder({ children }: Part, successors: Successors): Successors {
  children.forEach(({ block: { id } }, at) => {
    if (!successors.has(id)) successors.set(id, new Set());
    if (at > 0) successors.get(children[at - 1]!.block.id)!.add(id);
  });
  return successors;
}

/** The number of columns that lets `count` cells be largest in a region of this shape. */
function bestColumns(count: number, cellAspect: number, aspect: number): number {
  const scaleOf = (columns: number) =>
    Math.min(aspect / (columns * cellAspect), 1 / Math.ceil(count / columns));
  let best = 1;
  for (let columns = 2; columns <= count; columns++) if (scaleOf(columns) > scaleOf(best)) best = columns;
  return best;
}

function fill(
  containers: readonly Part[],
  cells: Map<string, number>,
  orderVersion: number,
  aspect: number,
): void {
  const count = [...cells.values()].reduce((most, cell) => Math.max(most, cell + 1), 0);
  const all = containers.flatMap(({ children }) => children);
  const span = (axis: 0 | 1) => all.reduce((sum, { block }) => sum + block.size[axis] + 1.5, 0);
  const fitting = bestColumns(count, span(0) / span(1), aspect);
  for (const { children, arrangement } of containers) {
    const columns = arrangement.kind === 'flow' ? 1 : (arrangement.columns ?? fitting);
    for (const part of children) {
      const cell = cells.get(part.block.id)!;
      Object.assign(part, { rank: Math.floor(cell / columns), order: cell % columns, orderVersion });
    }
  }
}

/**
 * Gives the children of every grid and flow their cells. A block keeps its cell from scene to scene, until a
 * scene writes the blocks in another order.
 */
export function rankSequences(trees: readonly Tree[], aspect: number): void {
  const appearances = new Map<string, Part[]>();
  for (const container of trees.flatMap(containersOf)) {
    if (container.arrangement.kind !== 'grid' && container.arrangement.kind !== 'flow') continue;
    append(appearances, container.key, container);
  }
  for (const containers of appearances.values()) {
    let [orderVersion, successors, cells] = [0, new Map() as Successors, new Map<string, number>()];
    containers.forEach((container, index) => {
      const agreed = cellsFor(addOrder(container, successors));
      if (!agreed) {
        fill(containers.slice(orderVersion, index), cells, orderVersion, aspect);
        [orderVersion, successors] = [index, addOrder(container, new Map())];
      }
      cells = agreed ?? cellsFor(successors)!;
    });
    fill(containers.slice(orderVersion), cells, orderVersion, aspect);
  }
}
