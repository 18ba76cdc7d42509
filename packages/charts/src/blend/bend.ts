import { OPACITY } from '../layout/layout.ts';
import { lerp } from './lerp.ts';

/** For this first part of its way to a slice, a box only squares its corners. */
const SQUARING = 0.12;

/** A slice as a bent box: its middle, its length along the curve, its thickness, its turn and its curvature. */
function asBent([x = 0, y = 0, inner = 0, outer = 0, start = 0, end = 0]: Float64Array) {
  const radius = (inner + outer) / 2;
  const middle = (start + end) / 2;
  return {
    x: x + radius * Math.sin(middle),
    y: y - radius * Math.cos(middle),
    length: (end - start) * radius,
    thickness: outer - inner,
    turn: middle > Math.PI ? middle - 2 * Math.PI : middle,
    curvature: 1 / radius,
  };
}

/** Whether boxes that are `mix` of the way to slices are slices yet. */
export const isBent = (mix: number): boolean => mix > SQUARING;

/** Writes a box on its way to a slice: it travels, turns and bends, all at once. */
export function bend(box: Float64Array, slice: Float64Array, mix: number, into: Float64Array): void {
  const goal = asBent(slice);
  const [x, y] = [lerp(box[0]!, goal.x, mix), lerp(box[1]!, goal.y, mix)];
  const length = lerp(box[2]!, goal.length, mix);
  const thickness = lerp(box[3]!, goal.thickness, mix);
  into[OPACITY] = lerp(box[OPACITY]!, slice[OPACITY]!, mix);
  if (!isBent(mix)) return into.set([x, y, length, thickness, box[4]! * (1 - mix / SQUARING), 0]);

  const share = Math.max((mix - SQUARING) / (1 - SQUARING), 1e-3);
  const radius = Math.max(1 / (goal.curvature * share), thickness / 2);
  const turn = goal.turn * share;
  const half = length / radius / 2;
  const centre = [x - radius * Math.sin(turn), y + radius * Math.cos(turn)];
  into.set([...centre, radius - thickness / 2, radius + thickness / 2, turn - half, turn + half]);
}
