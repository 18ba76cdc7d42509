import { OPACITY, STRIDE, type Solids } from '../layout/layout.ts';
import { lerp } from './transition.ts';

/** Writes what a solid grows from or shrinks to: a bar's foot, a point's centre, the start of a slice. */
export function collapse({ kind, base, geometry }: Solids, index: number, into: Float64Array): void {
  for (let part = 0; part < STRIDE; part++) into[part] = geometry[index * STRIDE + part]!;
  if (kind === 'slice') into[5] = into[4]!;
  else if (kind === 'point') into.fill(0, 2, 5);
  else if (!base) into[OPACITY] = 0;
  else {
    const side = Number(base.along === 'y');
    into[side]! += (Math.sign(base.at - into[side]!) * into[side + 2]!) / 2;
    into[side + 2] = 0;
  }
}

/** Solids with nothing to turn into: each `weightOf` the way from collapsed to whole. */
export function growSolids(solids: Solids, weightOf: (index: number) => number): Solids {
  const geometry = new Float64Array(solids.geometry.length);
  const small = new Float64Array(STRIDE);
  for (let index = 0, at = 0; at < geometry.length; index++) {
    const weight = weightOf(index);
    collapse(solids, index, small);
    // A stack rises as one from the baseline, and a ring opens from twelve o'clock.
    if (solids.kind === 'slice') small[4] = small[5] = 0;
    if (solids.base) small[Number(solids.base.along === 'y')] = solids.base.at;
    for (let part = 0; part < STRIDE; part++, at++)
      geometry[at] = lerp(small[part]!, solids.geometry[at]!, weight);
  }
  return { ...solids, geometry };
}

/**
 * For each of `own`, the solid of `other` at whose end it starts or ends as nothing, or -1: the partner of the
 * nearest before it in its ring or stack.
 */
export function findSeams(own: Solids, other: Solids, indexes: Int32Array, partners: Int32Array): Int32Array {
  const { base, geometry } = own;
  const seams = new Int32Array(own.fills.length).fill(-1);
  const mayPile = base && own.solidIds.split && base.along === other.base?.along;
  if (own.kind !== 'slice' && !mayPile) return seams;
  indexes.forEach((index, at) => index >= 0 && (seams[index] = partners[at]!));
  const side = Number(base?.along === 'y');
  const latest = new Map<string, number>();
  return seams.map((partner, index) => {
    const at = index * STRIDE;
    const pile = base ? `${geometry[at + 1 - side]} ${geometry[at + side]! > base.at}` : '';
    if (partner >= 0) latest.set(pile, partner);
    return latest.get(pile) ?? -1;
  });
}

/** Moves a collapsed solid to the end of the one at `index`, or with none to the start of the ring. */
export function moveToEnd({ kind, base, geometry }: Solids, index: number, into: Float64Array): void {
  if (kind === 'slice') {
    into.set(geometry.subarray(0, 4));
    into[4] = into[5] = geometry[index * STRIDE + 5] ?? 0;
  } else if (base && index >= 0) {
    const side = Number(base.along === 'y');
    into.set(geometry.subarray(index * STRIDE, index * STRIDE + 4));
    into[side]! -= (Math.sign(base.at - into[side]!) * into[side + 2]!) / 2;
    into[side + 2] = 0;
  }
}
