import { scaleLinear, scaleLog } from 'd3-scale';
import { utcTicks } from 'd3-time';
import type { Scale } from './layout.ts';

export type ContinuousName = Exclude<Scale['name'], 'band'>;
export type Domain = readonly [number, number];

/** The leading digits that a log axis may have ticks at, from the densest choice to the sparsest. */
const LOG_DIGITS = [[1, 2, 3, 4, 5, 6, 7, 8, 9], [1, 2, 5], [1, 3], [1]];

/** d3's own gives NaN for zero on a log scale. This gives infinity, which is cut off at the axis. */
const interpolatePixels = (start: number, end: number) => (share: number) => start + share * (end - start);

/** Maps a domain to the pixels from `start` to `end`. Times are milliseconds, and a gap (NaN) stays a gap. */
export function continuousScale(name: ContinuousName, domain: Domain, start: number, end: number): Scale {
  const scale = (name === 'log' ? scaleLog() : scaleLinear())
    .domain(domain)
    .range([start, end])
    .interpolate(interpolatePixels)
    .unknown(NaN);
  return { name, step: 0, place: scale, invert: (pixel) => scale.invert(pixel) };
}

/** d3 gives a log axis every digit of each power of ten, or the powers alone. This chooses among the steps between. */
function logTicks(domain: Domain, count: number): number[] {
  const [min, max] = [Math.min(...domain), Math.max(...domain)];
  // Asked for more ticks than there are powers of ten, d3 gives every digit.
  const all = scaleLog()
    .domain([min, max])
    .ticks(Math.ceil(Math.log10(max) - Math.log10(min)) + 1);
  const choices = LOG_DIGITS.map((digits) => all.filter((tick) => digits.includes(mantissaOf(tick))));
  const ticks = choices.find(({ length }) => length <= count * 1.4) ?? choices.at(-1)!;
  return ticks.length > 1 ? ticks : scaleLinear().domain(domain).ticks(count);
}

const mantissaOf = (value: number): number => Number(value.toExponential(12).split('e')[0]);

/** About `count` round values within a domain. */
export function continuousTicks(name: ContinuousName, domain: Domain, count: number): number[] {
  if (name === 'log') return logTicks(domain, count);
  if (name === 'time') return utcTicks(new Date(domain[0]), new Date(domain[1]), count).map(Number);
  return scaleLinear().domain(domain).ticks(count);
}

/** A linear domain, widened to round values. */
export function niceDomain(domain: Domain): Domain {
  const [start, end] = scaleLinear().domain(domain).nice().domain();
  return [start!, end!];
}
