// Each step takes one series' values at every place along x, in order, with NaN for a gap.
import { Adder } from 'd3-array';
import type { Rolling } from '../shaping-kinds.ts';

/** A window that reaches past either end is a gap. So is a sum with a gap in it, while a mean is of the rest. */
export function roll(values: Float64Array, { window, aggregate, align }: Rolling): Float64Array {
  const ahead = align === 'center' ? Math.floor((window - 1) / 2) : 0;
  const first = values.findIndex((value) => !Number.isNaN(value));
  const last = values.findLastIndex((value) => !Number.isNaN(value));
  const rolled = new Float64Array(values.length).fill(NaN);
  const sum = new Adder();
  let count = 0;
  for (let end = Math.max(first, 0); end <= last; end++) {
    const [entering, leaving = NaN] = [values[end]!, values[end - window]];
    sum.add(entering || 0).add(-leaving || 0);
    count += Number(Number.isNaN(leaving)) - Number(Number.isNaN(entering));
    if (end - window + 1 < first || Number.isNaN(values[end - ahead])) continue;
    rolled[end - ahead] = aggregate !== 'sum' ? +sum / count : count === window ? +sum : NaN;
  }
  return rolled;
}

/** The running total. It is carried over a gap, which stays one. */
export function accumulate(values: Float64Array): Float64Array {
  const sum = new Adder();
  return values.map((value) => (Number.isNaN(value) ? NaN : +sum.add(value)));
}
