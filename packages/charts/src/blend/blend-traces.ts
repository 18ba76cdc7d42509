import { clamp01 } from '@scenewright/core';
import { mixPaints } from '@scenewright/marks';
import type { Trace } from '../layout/layout.ts';
import { lerp, type AxisMix } from './transition.ts';
import { cutToArea, extendPastAxis, type Zoom } from './zoom-traces.ts';

const first = (list: ArrayLike<number>): number => list[0]!;
const last = (list: ArrayLike<number>): number => list[list.length - 1]!;

function asShares(at: ArrayLike<number>): number[] {
  return Array.from(at, (value) => (value - first(at)) / (last(at) - first(at) || 1));
}

/** A trace's points at other places along it. Beyond its ends they gather at the end, so new points draw on. */
function resample(points: ArrayLike<number>, at: ArrayLike<number>, places: Float64Array): Float64Array {
  const result = new Float64Array(places.length * 3);
  let next = 0;
  places.forEach((place, index) => {
    while (next < at.length - 1 && at[next]! < place) next++;
    const before = at[next]! > place ? Math.max(next - 1, 0) : next;
    const share = before === next ? 0 : (place - at[before]!) / (at[next]! - at[before]!);
    for (let part = 0; part < 3; part++)
      result[index * 3 + part] = lerp(points[before * 3 + part]!, points[next * 3 + part]!, share);
  });
  return result;
}

/** The fill keeps pace with x, so that lines which stack are apart before they are filled. */
function morph(from: Trace, to: Trace, mix: number, { x, y }: AxisMix, zoom: Zoom | undefined): Trace {
  const continuous =
    from.continuous && to.continuous && first(from.at) <= last(to.at) && first(to.at) <= last(from.at);
  const [before, after] = continuous ? [from.at, to.at] : [asShares(from.at), asShares(to.at)];
  const at = Float64Array.from(new Set([...Array.from(before), ...Array.from(after)])).sort();
  const [start, end] = [resample(from.points, before, at), resample(to.points, after, at)];
  const zooms = zoom && continuous && (first(before) !== first(after) || last(before) !== last(after));
  if (zooms) {
    extendPastAxis(start, at, zoom[0], end, zoom[1]);
    extendPastAxis(end, at, zoom[1], start, zoom[0]);
  }
  const within = clamp01(mix);
  // Where only one side has a gap, the nearer side that shows says whether there is one.
  const isNearStart = to.opacity === 0 || (mix < 0.5 && from.opacity > 0);
  const { id, partOf } = isNearStart ? from : to;
  const points = start.map((value, index) => {
    const moved = lerp(value, end[index]!, index % 3 === 0 ? x : y);
    return Number.isNaN(moved) ? (isNearStart ? value : end[index]!) : moved;
  });
  if (zooms) cutToArea(points, zoom, x);
  const between = (name: 'width' | 'opacity' | 'drawnFrom' | 'drawnTo' | 'depth') =>
    lerp(from[name], to[name], within);
  return {
    id,
    partOf,
    at,
    points,
    continuous,
    color: mixPaints(from.color, to.color, mix),
    width: between('width'),
    fill: lerp(from.fill, to.fill, clamp01(x)),
    opacity: between('opacity'),
    drawnFrom: between('drawnFrom'),
    drawnTo: between('drawnTo'),
    depth: between('depth'),
  };
}

/** A emphasized stretch comes and goes by fading, on the line that it is part of. */
function wholeOf({ partOf }: Trace, others: readonly Trace[]): Trace | undefined {
  const whole = others.find(({ id }) => id === partOf);
  return whole && { ...whole, opacity: 0 };
}

/** Lines morph by series, and a lone line into a lone line. New ones draw on; those that go fade. */
export function blendTraces(
  from: readonly Trace[],
  to: readonly Trace[],
  mix: number,
  axisMix: AxisMix,
  zoom: Zoom | undefined,
): Trace[] {
  if (from.length === 1 && to.length === 1) return [morph(from[0]!, to[0]!, mix, axisMix, zoom)];
  const earlier = new Map(from.map((trace) => [trace.id, trace]));
  const staying = to.map((trace) => {
    const partner = earlier.get(trace.id) ?? wholeOf(trace, from);
    earlier.delete(trace.id);
    if (partner) return morph(partner, trace, mix, axisMix, zoom);
    return { ...trace, drawnTo: clamp01(mix), opacity: trace.opacity * clamp01(mix * 2) };
  });
  const going = Array.from(earlier.values(), (trace) => {
    const whole = wholeOf(trace, to);
    return whole
      ? morph(trace, whole, mix, axisMix, zoom)
      : { ...trace, opacity: trace.opacity * clamp01(1 - mix * 1.5) };
  });
  return [...going, ...staying];
}
