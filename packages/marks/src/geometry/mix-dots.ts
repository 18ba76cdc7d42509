import type { Dots, DotsMark } from '../marks.ts';
import { mixPaints, type Paint } from '../paint.ts';

/** The colour is mixed apart from the alpha, as the shader mixes it. */
function paintMixer(mix: number): (from: Paint, to: Paint) => Paint {
  const colors = new Map<number, Paint>();
  return (from, to) => {
    const pair = (from >>> 8) * 2 ** 24 + (to >>> 8);
    let color = colors.get(pair);
    if (color === undefined) colors.set(pair, (color = mixPaints((from | 255) >>> 0, (to | 255) >>> 0, mix)));
    return ((color & ~255) | Math.round((from & 255) + ((to & 255) - (from & 255)) * mix)) >>> 0;
  };
}

/** Where a mark's dots are, on their way to its `to`. */
export function mixDots(mark: DotsMark): Dots {
  const { to, mix = 0 } = mark;
  if (!to || mix === 0) return mark;
  const points = Float32Array.from(mark.points);
  const fills = Uint32Array.from(mark.fills);
  const mixFills = paintMixer(Math.min(Math.max(mix, 0), 1));
  for (let at = 0; at < points.length; at++) points[at]! += (to.points[at]! - points[at]!) * mix;
  for (let at = 0; at < fills.length; at++)
    if (fills[at] !== to.fills[at]) fills[at] = mixFills(fills[at]!, to.fills[at]!);
  return { points, fills };
}
