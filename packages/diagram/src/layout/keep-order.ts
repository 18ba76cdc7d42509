import { append } from '../append.ts';
import { AXES, highOf, hullOf, lowOf, sizeOf, withSides, type Axis } from '../box.ts';
import { chainsOf, type Chain } from './arrange.ts';
import { Constraints, type Variable } from './constraints.ts';
import { leadingPaddingOf, paddingOf } from './graph.ts';
import { bandsBy, shift, type Part, type Tree } from './tree.ts';
import { minSizeOf, wrapChildren } from './wrap-children.ts';

/** A block's two sides on one axis. A rigid block has one variable, its centre, and reaches `half` from it. */
interface Extent {
  readonly low: Variable;
  readonly high: Variable;
  readonly half: number;
}

/** Blocks that were in some order stay this far apart at least: too little to see, so they may still line up. */
const MIN_ORDER_GAP = 0.004;
/** The weight of borders and dividers, which follow the nodes rather than lead them. */
const BORDER_WEIGHT = 0.01;
/** How often nodes that were pushed aside pull their neighbours after them. */
const ROUNDS = 6;

const isRigid = ({ children, arrangement }: Part): boolean =>
  children.length === 0 || arrangement.kind === 'manual';

/** Whether two appearances of a block were placed by the same rules, in the same containers. */
function sameLineage(a: Part, b: Part): boolean {
  if (!a.parent || !b.parent) return a.parent === b.parent;
  const [mine, theirs] = [a.parent.arrangement, b.parent.arrangement];
  const sameRules = mine.direction === theirs.direction && mine.columns === theirs.columns;
  return a.key === b.key && a.orderVersion === b.orderVersion && sameRules && sameLineage(a.parent, b.parent);
}

/** What the arrangements under `top` demand on one axis, with everything wanting to stay where it is. */
function constrain(top: Part, axis: Axis) {
  const system = new Constraints();
  const extents = new Map<Part, Extent>();

  function addChain({ bands }: Chain, maxGap: number): void {
    let previous: readonly Part[] = [];
    for (const band of bands) {
      const rigid = band.filter(isRigid);
      const centre = rigid[0] && system.add(rigid[0].box[axis], rigid.length);
      for (const part of band) {
        if (isRigid(part))
          extents.set(part, { low: centre!, high: centre!, half: sizeOf(part.box, axis) / 2 });
        else addContainer(part);
      }
      if (previous.length > 0) {
        const end = highOf(hullOf(previous.map(({ box }) => box)), axis);
        const gap = Math.min(lowOf(hullOf(band.map(({ box }) => box)), axis) - end, maxGap);
        const divider = system.add(end, BORDER_WEIGHT);
        for (const part of previous)
          system.separate(extents.get(part)!.high, divider, extents.get(part)!.half);
        for (const part of band)
          system.separate(divider, extents.get(part)!.low, gap + extents.get(part)!.half);
      }
      previous = band;
    }
  }

  function addContainer(container: Part): void {
    const [low, high] = [
      system.add(lowOf(container.box, axis), BORDER_WEIGHT),
      system.add(highOf(container.box, axis), BORDER_WEIGHT),
    ];
    extents.set(container, { low, high, half: 0 });
    system.separate(low, high, minSizeOf(container, axis));
    const { kind, spacing } = container.arrangement;
    chainsOf(container).forEach((chain, index) => {
      const loose = kind === 'hierarchical' && index > 0;
      if (chain.axis === axis) addChain(chain, loose ? spacing[0] + 0.7 : Infinity);
    });
    for (const child of container.children) {
      const extent = extents.get(child)!;
      system.separate(low, extent.low, extent.half + leadingPaddingOf(container.block, axis));
      system.separate(extent.high, high, extent.half + paddingOf(container.block));
    }
  }

  addContainer(top);
  return { system, extents };
}

/** Solves, and then lets each node follow the average displacement of those that it has edges to. */
function settle(system: Constraints, extents: ReadonlyMap<Part, Extent>, axis: Axis): void {
  const neighbours = new Map<Variable, Variable[]>();
  const homes = new Map(
    [...extents].flatMap(([part, { low }]) => (isRigid(part) ? [[low, part.box[axis]]] : [])),
  );
  for (const { ends } of [...extents.keys()].flatMap(({ childLinks }) => childLinks)) {
    const [a, b] = ends.map((end) => extents.get(end)?.low);
    if (!a || !b || !homes.has(a) || !homes.has(b)) continue;
    append(neighbours, a, b);
    append(neighbours, b, a);
  }
  system.solve();
  for (let round = 0; round < ROUNDS; round++) {
    for (const [variable, others] of neighbours) {
      const moved = [variable, ...others].reduce((sum, other) => sum + other.position - homes.get(other)!, 0);
      variable.wanted = homes.get(variable)! + moved / (others.length + 1);
    }
    system.solve();
  }
}

/**
 * Moves what is under `top` as little as it must, so that every two nodes that `neighbour` also has keep their
 * left-right and their up-down order.
 */
export function keepOrder(top: Part, neighbour: Tree): void {
  let moved = false;
  for (const axis of AXES) {
    const { system, extents } = constrain(top, axis);
    const shared = [...extents.keys()].flatMap((part) => {
      const counterpart = neighbour.parts.get(part.block.id);
      const kept = counterpart && isRigid(part) && isRigid(counterpart) && sameLineage(part, counterpart);
      return kept ? [{ part, was: Math.round(counterpart.box[axis] * 1e6) }] : [];
    });
    let [divider, reached, inOrder]: [Variable | undefined, number, boolean] = [undefined, -Infinity, true];
    for (const level of bandsBy(shared, ({ was }) => was)) {
      const centres = level.map(({ part }) => extents.get(part)!.low);
      inOrder &&= centres.every(({ wanted }) => wanted >= reached + MIN_ORDER_GAP);
      reached = centres.reduce((most, { wanted }) => Math.max(most, wanted), -Infinity);
      const next = system.add(reached, BORDER_WEIGHT);
      for (const centre of centres) {
        if (divider) system.separate(divider, centre, MIN_ORDER_GAP);
        system.separate(centre, next, 0);
      }
      divider = next;
    }
    if (inOrder) continue;

    moved = true;
    settle(system, extents, axis);
    for (const [part, { low, high }] of extents) {
      const by = low.position - part.box[axis];
      if (isRigid(part)) shift(part, axis === 0 ? by : 0, axis === 1 ? by : 0);
      else part.box = withSides(part.box, axis, low.position, high.position);
    }
  }
  if (moved) tighten(top);
}

function tighten(container: Part): void {
  for (const child of container.children) if (!isRigid(child)) tighten(child);
  wrapChildren(container, container.box);
}
