import { mixPaints, type Paint } from '@scenewright/marks';
import { OPACITY, STRIDE, type Solids } from '../layout/layout.ts';
import { remember } from '../remember.ts';
import { bend, isBent } from './bend.ts';
import { clamp01, lerp, type Passage } from './lerp.ts';
import { pairRosters } from './pair-solids.ts';

/** Writes what a solid grows from or shrinks to. A slice does that at `angle`. */
function collapse({ kind, base, geometry }: Solids, index: number, angle: number, into: Float64Array): void {
  for (let part = 0; part < STRIDE; part++) into[part] = geometry[index * STRIDE + part]!;
  if (kind === 'slice') into[4] = into[5] = angle;
  else if (kind === 'point') into.fill(0, 2, 5);
  else if (!base) into[OPACITY] = 0;
  else {
    const side = base.along === 'x' ? 0 : 1;
    into[side] = base.at;
    into[side + 2] = 0;
  }
}

/** Charts have few colours and may have very many marks. */
function colorMixer(mix: number): (from: Paint, to: Paint) => Paint {
  const mixed = new Map<Paint, Map<Paint, Paint>>();
  return (from, to) =>
    from === to
      ? from
      : remember(
          remember(mixed, from, () => new Map<Paint, Paint>()),
          to,
          () => mixPaints(from, to, mix),
        );
}

/** Solids with nothing to turn into: each `weightOf` the way from collapsed to whole. */
export function growSolids(solids: Solids, weightOf: (index: number) => number): Solids {
  const geometry = new Float64Array(solids.geometry.length);
  const small = new Float64Array(STRIDE);
  for (let index = 0, at = 0; at < geometry.length; index++) {
    const weight = weightOf(index);
    collapse(solids, index, 0, small);
    for (let part = 0; part < STRIDE; part++, at++)
      geometry[at] = lerp(small[part]!, solids.geometry[at]!, weight);
  }
  return { ...solids, geometry };
}

export function fadeSolids(solids: Solids, opacity: number): Solids {
  return {
    ...solids,
    geometry: solids.geometry.map((value, at) => (at % STRIDE === OPACITY ? value * opacity : value)),
  };
}

/** For each solid that is missing on one side, the angle there at which its earlier neighbour ends. */
function seams(own: Int32Array, other: Int32Array, { geometry }: Solids): Float64Array {
  const partners = new Int32Array(own.length).fill(-1);
  own.forEach((index, at) => index >= 0 && (partners[index] = other[at]!));
  let angle = 0;
  return Float64Array.from(partners, (partner) =>
    partner < 0 ? angle : (angle = geometry[partner * STRIDE + 5]!),
  );
}

function blendSame(from: Solids, to: Solids, mix: number): Solids {
  const mixColors = colorMixer(mix);
  const geometry = new Float64Array(from.geometry.length);
  for (let at = 0; at < geometry.length; at++) geometry[at] = lerp(from.geometry[at]!, to.geometry[at]!, mix);
  return { ...to, geometry, fills: from.fills.map((fill, index) => mixColors(fill, to.fills[index]!)) };
}

/** Each datum's mark travels to its new place. With nothing in common between unlike charts, they crossfade. */
export function blendSolids(from: Solids, to: Solids, { mix, presenceOf }: Passage): Solids[] {
  if (from.roster === to.roster && from.kind === to.kind) return [blendSame(from, to, mix)];
  const roster = pairRosters(from.roster, to.roster);
  if (from.kind !== to.kind && (roster.shared === 0 || from.kind === 'cell' || to.kind === 'cell')) {
    return [fadeSolids(from, clamp01(1 - mix * 1.5)), fadeSolids(to, clamp01(mix * 1.5 - 0.5))];
  }

  const count = roster.from.length;
  const geometry = new Float64Array(count * STRIDE);
  const fills = new Uint32Array(count);
  const mixColors = colorMixer(mix);
  const bends = (from.kind === 'slice') !== (to.kind === 'slice');
  const bent = clamp01(to.kind === 'slice' ? mix : 1 - mix);
  const isPie = from.kind === 'slice' && to.kind === 'slice';
  const [closing, opening] = isPie
    ? [seams(roster.from, roster.to, to), seams(roster.to, roster.from, from)]
    : [];
  const [start, end] = [new Float64Array(STRIDE), new Float64Array(STRIDE)];

  for (let index = 0, at = 0; index < count; index++, at += STRIDE) {
    const first = roster.from[index]!;
    const second = roster.to[index]!;
    let weight = mix;
    let opacity = 1;
    if (first >= 0 && second >= 0) {
      for (let part = 0; part < STRIDE; part++) {
        start[part] = from.geometry[first * STRIDE + part]!;
        end[part] = to.geometry[second * STRIDE + part]!;
      }
      fills[index] = mixColors(from.fills[first]!, to.fills[second]!);
    } else {
      const [side, own] = first >= 0 ? [from, first] : [to, second];
      const moved = clamp01(first >= 0 ? 1 - mix : mix);
      const presence = presenceOf?.(roster.ids()[index]!) ?? moved;
      end.set(side.geometry.subarray(own * STRIDE, (own + 1) * STRIDE));
      collapse(side, own, (first >= 0 ? closing : opening)?.[own] ?? end[4]!, start);
      if (isPie) start.set((side === from ? to : from).geometry.subarray(0, 4));
      // It never takes more room than its neighbours have made. A slice keeps its place in the ring, and fades.
      weight = isPie ? moved : Math.min(presence, moved);
      opacity = isPie ? presence : clamp01(weight * 3);
      fills[index] = side.fills[own]!;
      if (bends) {
        const isSlice = side.kind === 'slice';
        if (isSlice === isBent(bent))
          geometry.set(
            end.map((value, part) => lerp(start[part]!, value, weight ** 3)),
            at,
          );
        continue;
      }
    }
    if (bends)
      bend(to.kind === 'slice' ? start : end, to.kind === 'slice' ? end : start, bent, geometry.subarray(at));
    else
      for (let part = 0; part < STRIDE; part++) geometry[at + part] = lerp(start[part]!, end[part]!, weight);
    geometry[at + OPACITY]! *= opacity;
  }
  const boxes = from.kind === 'slice' ? to : from;
  const { kind, base } = bends
    ? isBent(bent)
      ? { kind: 'slice' as const, base: undefined }
      : boxes
    : mix < 0.5
      ? from
      : to;
  return [{ kind, base, roster, geometry, fills, depth: lerp(from.depth, to.depth, clamp01(mix)) }];
}
