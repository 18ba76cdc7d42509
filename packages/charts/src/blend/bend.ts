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
    turn: middle,
    curvature: 1 / radius,
  };
}

/** Whether boxes that are `mix` of the way to slices are slices yet. */
export const isBent = (mix: number): boolean => mix > SQUARING;

/** Writes a box on its way to a slice. Its longer side becomes the arc, and it slims down to pass the others. */
export function bend(box: Float64Array, slice: Float64Array, mix: number, into: Float64Array): void {
  const goal = asBent(slice);
  const isTall = box[3]! > box[2]!;
  const share = Math.max((mix - SQUARING) / (1 - SQUARING), 1e-4);
  // A row that runs rightwards curls into a ring that starts at the bottom, so the whole turns half round as it curls.
  const swirl = Math.PI * share;
  const [across, down] = [
    lerp(box[0]! - slice[0]!, slice[0]! - goal.x, mix),
    lerp(box[1]! - slice[1]!, slice[1]! - goal.y, mix),
  ];
  const x = slice[0]! + across * Math.cos(swirl) - down * Math.sin(swirl);
  const y = slice[1]! + across * Math.sin(swirl) + down * Math.cos(swirl);
  const slimming = Math.sin(Math.PI * mix);
  const length = lerp(box[isTall ? 3 : 2]!, goal.length, mix) * (1 - 0.45 * slimming);
  const thickness = lerp(box[isTall ? 2 : 3]!, goal.thickness, mix * mix) * (1 - 0.5 * slimming);
  into[OPACITY] = lerp(box[OPACITY]!, slice[OPACITY]!, mix);
  if (!isBent(mix)) {
    const sides = isTall ? [thickness, length] : [length, thickness];
    return into.set([x, y, ...sides, box[4]! * (1 - mix / SQUARING), 0]);
  }

  const radius = Math.max(1 / (goal.curvature * Math.max(share, 5e-3)), thickness / 2);
  // A box looks the same after half a turn, so it starts from whichever way is nearer.
  const upright = isTall ? Math.PI / 2 : 0;
  const nearest = upright + Math.PI * Math.round((goal.turn - upright) / Math.PI);
  const turn = lerp(nearest, goal.turn, share) - Math.PI + swirl;
  const half = length / radius / 2;
  const centre = [x - radius * Math.sin(turn), y + radius * Math.cos(turn)];
  into.set([...centre, radius - thickness / 2, radius + thickness / 2, turn - half, turn + half]);
}
