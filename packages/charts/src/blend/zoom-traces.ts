import type { Layout } from '../layout/layout.ts';
import { lerp } from './transition.ts';

/** Two layouts whose axes measure the same things, over other ranges. */
export type Zoom = readonly [from: Layout, to: Layout];

export function zoomOf(from: Layout, to: Layout): Zoom | undefined {
  const isAlike = (along: 'x' | 'y') => {
    const name = from.scales[along]?.name;
    return name !== undefined && name !== 'band' && name === to.scales[along]?.name;
  };
  return isAlike('x') && isAlike('y') ? [from, to] : undefined;
}

/**
 * Moves those of a trace's `points` that are past the ends of `layout`'s x axis to where its scales have them, so that
 * they slide in or out with the ticks. `known` has the same points in the layout that shows them.
 */
export function extendPastAxis(
  points: Float64Array,
  at: Float64Array,
  { area, scales }: Layout,
  known: Float64Array,
  shownIn: Layout,
): void {
  at.forEach((value, index) => {
    const x = scales.x!.place(value);
    if (!Number.isFinite(x) || Math.abs(x - area.x - area.width / 2) <= area.width / 2 + 0.01) return;
    points[index * 3] = x;
    for (const part of [index * 3 + 1, index * 3 + 2])
      points[part] = scales.y!.place(shownIn.scales.y!.invert(known[part]!));
  });
}

/** Cuts a trace off at the edges of the data's area, which is `mix` of the way through a zoom. */
export function cutToArea(points: Float64Array, [{ area: from }, { area: to }]: Zoom, mix: number): void {
  const [left, top] = [lerp(from.x, to.x, mix), lerp(from.y, to.y, mix)];
  const [right, bottom] = [left + lerp(from.width, to.width, mix), top + lerp(from.height, to.height, mix)];
  const last = points.length - 3;
  for (const [edge, step] of [
    [left, 3],
    [right, -3],
  ] as const) {
    const outermost = step > 0 ? 0 : last;
    let inner = outermost;
    while ((points[inner]! - edge) * step < -0.01) inner += step;
    if (inner === outermost) continue;
    const outer = inner - step;
    const share = (edge - points[outer]!) / (points[inner]! - points[outer]!);
    // With no point inside, this is NaN, and the whole trace is a gap.
    const crossing = [
      edge,
      ...[1, 2].map((part) => lerp(points[outer + part]!, points[inner + part]!, share)),
    ];
    for (let at = outermost; at !== inner; at += step) points.set(crossing, at);
  }
  for (let at = 0; at < points.length; at++)
    if (at % 3 > 0) points[at] = Math.min(Math.max(points[at]!, top), bottom);
}
