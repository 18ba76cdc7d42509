import { clamp01 } from '@scenewright/core';
import { OPACITY, STRIDE, type SolidIds, type Solids } from '../layout/layout.ts';
import { getOrCreate } from '../get-or-create.ts';
import { colorMixer } from './blend-colors.ts';
import { collapse, findSeams, moveToEnd } from './grow-solids.ts';
import { isCrowd, movePoints } from './moving-points.ts';
import { pairSolidIds } from './pair-solids.ts';
import { lerp, type AxisMix, type LayoutTransition } from './transition.ts';

/** What stays the same all through a move, and the arrays that a frame of it fills. */
interface Plan {
  readonly solidIds: SolidIds;
  /** For each solid, its index on each side, or -1. */
  readonly firsts: Int32Array;
  readonly seconds: Int32Array;
  /** The solids that only one side has. */
  readonly lone: readonly number[];
  readonly geometry: Float64Array;
  readonly fills: Uint32Array;
}

/** Fresh arrays for each frame cost a chart with more solids than this several times what filling them does. */
const LARGE = 5000;

/** Referenced weakly, or every move that has been scrolled through would keep its arrays. */
const plans = new WeakMap<Solids, WeakMap<Solids, WeakRef<Plan>>>();

function planMove(from: Solids, to: Solids): Plan {
  const pairing = from.solidIds === to.solidIds ? undefined : pairSolidIds(from.solidIds, to.solidIds);
  const firsts = pairing?.from ?? new Int32Array(from.fills.length).map((_, index) => index);
  const seconds = pairing?.to ?? firsts;
  const lone: number[] = [];
  firsts.forEach((first, index) => (first < 0 || seconds[index]! < 0) && lone.push(index));
  const { length } = firsts;
  const solidIds = pairing ?? to.solidIds;
  return {
    solidIds,
    firsts,
    seconds,
    lone,
    geometry: new Float64Array(length * STRIDE),
    fills: new Uint32Array(length),
  };
}

function planFor(from: Solids, to: Solids): Plan {
  if (Math.max(from.fills.length, to.fills.length) <= LARGE) return planMove(from, to);
  const known = getOrCreate(plans, from, () => new WeakMap<Solids, WeakRef<Plan>>());
  const plan = known.get(to)?.deref() ?? planMove(from, to);
  known.set(to, new WeakRef(plan));
  return plan;
}

function moveShared(
  { firsts, seconds, geometry, fills }: Plan,
  from: Solids,
  to: Solids,
  mixes: Float64Array,
): void {
  const mixColors = colorMixer(mixes[OPACITY]!);
  const [start, end] = [from.geometry, to.geometry];
  for (let index = 0; index < firsts.length; index++) {
    const first = firsts[index]!;
    const second = seconds[index]!;
    if (first < 0 || second < 0) continue;
    for (let part = 0; part < STRIDE; part++)
      geometry[index * STRIDE + part] = lerp(
        start[first * STRIDE + part]!,
        end[second * STRIDE + part]!,
        mixes[part]!,
      );
    const fill = from.fills[first]!;
    fills[index] = fill === to.fills[second] ? fill : mixColors(fill, to.fills[second]!);
  }
}

function moveLone(
  plan: Plan,
  from: Solids,
  to: Solids,
  { presenceOf }: LayoutTransition,
  { x, y }: AxisMix,
): void {
  const { solidIds, firsts, seconds, geometry, fills } = plan;
  const isPie = from.kind === 'slice';
  const closing = findSeams(from, to, firsts, seconds);
  const opening = findSeams(to, from, seconds, firsts);
  const [small, seam] = [new Float64Array(STRIDE), new Float64Array(STRIDE)];
  for (const index of plan.lone) {
    const [first, second, at] = [firsts[index]!, seconds[index]!, index * STRIDE];
    const [side, other, own, seams] = first >= 0 ? [from, to, first, closing] : [to, from, second, opening];
    const moved = clamp01(first >= 0 ? 1 - Math.max(x, y) : Math.min(x, y));
    const presence = presenceOf?.(solidIds.ids()[index]!) ?? moved;
    collapse(side, own, small);
    seam.set(small);
    if (other.kind === side.kind) moveToEnd(other, seams[own]!, seam);
    // It never takes more room than its neighbours have made. A slice keeps its place in the ring, and fades.
    const weight = isPie ? moved : Math.min(presence, moved);
    for (let part = 0; part < STRIDE; part++) {
      const grown = (side.geometry[own * STRIDE + part]! - small[part]!) * weight;
      geometry[at + part] = lerp(seam[part]!, small[part]!, moved) + grown;
    }
    geometry[at + OPACITY]! *= isPie ? presence : clamp01(weight * 3);
    fills[index] = side.fills[own]!;
  }
}

function blendEach(from: Solids, to: Solids, transition: LayoutTransition, axisMix: AxisMix): Solids {
  const { mix } = transition;
  const { x, y } = axisMix;
  const plan = planFor(from, to);
  moveShared(plan, from, to, Float64Array.of(x, y, x, y, mix, mix, mix));
  if (plan.lone.length > 0) moveLone(plan, from, to, transition, axisMix);
  const { solidIds, geometry, fills } = plan;
  const { kind, base } = mix < 0.5 ? from : to;
  return { kind, base, solidIds, geometry, fills, depth: lerp(from.depth, to.depth, clamp01(mix)) };
}

/**
 * Boxes on their way to boxes, or slices to slices. Each datum's mark travels to its new place. A large result
 * is valid only until the same two are blended again.
 */
export function blendSolids(
  from: Solids,
  to: Solids,
  transition: LayoutTransition,
  axisMix: AxisMix,
): Solids {
  const { mix, presenceOf } = transition;
  const blend = () => blendEach(from, to, transition, axisMix);
  // Only a small chart has an element for each datum, whose presence may be its own.
  const movesAsOne = presenceOf ? isCrowd(from) && isCrowd(to) : isCrowd(from) || isCrowd(to);
  return movesAsOne && from.kind === to.kind ? movePoints(from, to, mix, blend) : blend();
}
