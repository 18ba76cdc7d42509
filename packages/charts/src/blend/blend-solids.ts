import { clamp01 } from '@scenewright/core';
import { OPACITY, STRIDE, type Solids } from '../layout/layout.ts';
import { colorMixer } from './blend-colors.ts';
import { collapse, findSeams, moveToEnd } from './grow-solids.ts';
import { pairRosters } from './pair-solids.ts';
import { lerp, type Pace, type Passage } from './passage.ts';

function blendSame(from: Solids, to: Solids, mix: number, mixes: readonly number[]): Solids {
  const mixColors = colorMixer(mix);
  const geometry = new Float64Array(from.geometry.length);
  for (let at = 0; at < geometry.length; at++)
    geometry[at] = lerp(from.geometry[at]!, to.geometry[at]!, mixes[at % STRIDE]!);
  return { ...to, geometry, fills: from.fills.map((fill, index) => mixColors(fill, to.fills[index]!)) };
}

/** Boxes on their way to boxes, or slices to slices. Each datum's mark travels to its new place. */
export function blendSolids(from: Solids, to: Solids, { mix, presenceOf }: Passage, { x, y }: Pace): Solids {
  const mixes = [x, y, x, y, mix, mix, mix];
  if (from.roster === to.roster && from.kind === to.kind) return blendSame(from, to, mix, mixes);
  const roster = pairRosters(from.roster, to.roster);
  const count = roster.from.length;
  const geometry = new Float64Array(count * STRIDE);
  const fills = new Uint32Array(count);
  const mixColors = colorMixer(mix);
  const isPie = from.kind === 'slice';
  const closing = findSeams(from, to, roster.from, roster.to);
  const opening = findSeams(to, from, roster.to, roster.from);
  const [small, seam] = [new Float64Array(STRIDE), new Float64Array(STRIDE)];

  for (let index = 0, at = 0; index < count; index++, at += STRIDE) {
    const first = roster.from[index]!;
    const second = roster.to[index]!;
    if (first >= 0 && second >= 0) {
      for (let part = 0; part < STRIDE; part++) {
        const start = from.geometry[first * STRIDE + part]!;
        geometry[at + part] = lerp(start, to.geometry[second * STRIDE + part]!, mixes[part]!);
      }
      fills[index] = mixColors(from.fills[first]!, to.fills[second]!);
      continue;
    }
    const [side, other, own, seams] = first >= 0 ? [from, to, first, closing] : [to, from, second, opening];
    const moved = clamp01(first >= 0 ? 1 - Math.max(x, y) : Math.min(x, y));
    const presence = presenceOf?.(roster.ids()[index]!) ?? moved;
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
  const { kind, base } = mix < 0.5 ? from : to;
  return { kind, base, roster, geometry, fills, depth: lerp(from.depth, to.depth, clamp01(mix)) };
}
