import { seriesOf, type Plot } from '../plot/plot.ts';
import type { Scale } from './layout.ts';

/** Where each datum starts and ends along the value axis. At a gap, its end is NaN. */
export interface Spans {
  readonly starts: Float64Array;
  readonly ends: Float64Array;
}

/** When stacked, positive values pile up from zero and negative ones down, series by series. */
export function spansOf(plot: Plot, values: Float64Array): Spans {
  const { spec, valueScale, groupCount, x } = plot;
  const starts = new Float64Array(values.length);
  const ends = valueScale === 'log' ? values.map((value) => (value > 0 ? value : NaN)) : values.slice();
  if (!spec.chart.stacked || spec.chart.type === 'scatter') return { starts, ends };
  const piles = [new Map<number, number>(), new Map<number, number>()];
  for (const datum of Array.from(values.keys()).sort((a, b) => seriesOf(plot, a) - seriesOf(plot, b))) {
    const pile = piles[Number(ends[datum]! < 0)]!;
    const place = x.values[datum % groupCount]!;
    starts[datum] = pile.get(place) ?? 0;
    ends[datum]! += starts[datum];
    if (!Number.isNaN(ends[datum])) pile.set(place, ends[datum]!);
  }
  return { starts, ends };
}

/** Where a group is along x. */
export const placeGroup = ({ x }: Plot, scale: Scale, group: number): number =>
  scale.place(x.scale === 'band' ? x.slots[group]! : x.values[group]!);

/** Places values between two pixels, and cuts off those beyond. On a log scale, zero is at the low end. */
export function clamped(scale: Scale, first: number, length: number): (value: number) => number {
  return (value) => {
    const pixel = scale.place(scale.name === 'log' ? Math.max(value, Number.MIN_VALUE) : value);
    return Math.min(Math.max(pixel, first), first + length);
  };
}
