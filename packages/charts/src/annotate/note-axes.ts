import { describeValue, suggest } from '@scenewright/core';
import { ChartError } from '../chart-error.ts';
import type { FieldValue } from '../kinds.ts';
import type { Direction } from '../layout/layout.ts';
import { extentOf } from '../layout/style.ts';
import { aggregate } from '../plot/aggregate.ts';
import { encodeValue } from '../plot/conditions.ts';
import { formatNumber } from '../plot/formats.ts';
import type { Dimension, Plot } from '../plot/plot.ts';
import { parseNumber } from '../table/parse-number.ts';

/** An axis, as notes are placed on it. */
export interface NoteAxis {
  /** `x` for the plot's x field, whichever way the author named it. */
  readonly role: 'x' | 'y';
  /** Its direction on the screen. */
  readonly along: Direction;
  readonly isBand: boolean;
  /** The least and most that it can show. They are infinite where it grows to take in a note. */
  readonly limits: readonly [number, number];
  /** What its scale takes for an author's value. It throws if the value cannot be read on this axis. */
  read(prop: string, value: FieldValue): number;
  /** An author's value as the axis writes it. */
  describe(value: FieldValue): string;
}

const unreadable = (prop: string, value: FieldValue, expected: string, fix: string) =>
  new ChartError('invalid-note', `${prop}=${describeValue(value)} is not ${expected}.`, fix);

const sorted = ([a, b]: readonly [number, number]) => [Math.min(a, b), Math.max(a, b)] as const;

const unlimited = (scale: string) => [scale === 'log' ? Number.MIN_VALUE : -Infinity, Infinity] as const;

/** A year or a date between two categories lies between their bands. Beyond them all it is infinite. */
function slotOf(categories: readonly number[], value: number): number {
  const exact = categories.indexOf(value);
  if (exact >= 0) return exact;
  const step = Math.sign(categories.at(-1)! - categories[0]!) || 1;
  if (categories.some((one, at) => (one - categories[at - 1]!) * step < 0)) return NaN;
  const next = categories.findIndex((one) => (one - value) * step > 0);
  if (next <= 0) return next < 0 ? Infinity : -Infinity;
  return next - (categories[next]! - value) / (categories[next]! - categories[next - 1]!);
}

const isAverage = (value: FieldValue): value is 'mean' | 'median' => value === 'mean' || value === 'median';

const averageOf = (values: Float64Array, how: 'mean' | 'median'): number =>
  aggregate({ groupOfRow: new Int32Array(values.length), groupCount: 1 }, values, how)[0]!;

/** What the value axis is read for: each datum or, where they are stacked, each stack. */
function heightsOf({ spec, values, x, facet, groupCount }: Plot): Float64Array {
  if (!spec.chart.stacked || spec.chart.type === 'scatter') return values;
  const totals = new Map<string, number>();
  values.forEach((value, datum) => {
    const place = [x, facet].map((dimension) => dimension?.values[datum % groupCount]).join();
    if (!Number.isNaN(value)) totals.set(place, (totals.get(place) ?? 0) + value);
  });
  return Float64Array.from(totals.values());
}

function dimensionAxisOf(plot: Plot, dimension: Dimension, role: 'x' | 'y', along: Direction): NoteAxis {
  const { column, scale, categories, domain, field, format } = dimension;
  const isBand = scale === 'band';
  // A period is the author's choice, so a note does not lengthen it.
  const grows = plot.spec.chart.type === 'scatter' && scale !== 'time' && !dimension.isYears;
  const isMeasured = plot.spec.chart.type === 'scatter' && !isBand && column.type === 'number';
  const sample = plot.form?.counted ?? (isMeasured ? dimension.values : undefined);
  const encode = (value: FieldValue) =>
    sample && isAverage(value) ? averageOf(sample, value) : encodeValue(column, value);
  return {
    role,
    along,
    isBand,
    limits: isBand
      ? [-0.5, categories.length - 0.5]
      : domain
        ? sorted(domain)
        : grows
          ? unlimited(scale)
          : extentOf(dimension.values),
    read(prop, value) {
      const code = encode(value);
      if (Number.isNaN(code) && column.type !== 'text') {
        const fix = column.type === 'date' ? 'Write it as "2024-03-01".' : 'Give a number.';
        throw unreadable(prop, value, `a ${column.type}, as the field "${field}" is`, fix);
      }
      if (!isBand) return code;
      const slot = column.type === 'text' ? categories.indexOf(code) : slotOf(categories, code);
      if (column.type === 'text' ? slot >= 0 : !Number.isNaN(slot)) return slot;
      const fix =
        typeof value === 'number' && column.type === 'text'
          ? 'For one of the plotted values, use the other axis.'
          : suggest(String(value), categories.slice(0, 5000).map(format));
      throw unreadable(prop, value, `a category of the field "${field}" in this chart`, fix);
    },
    describe: (value) => (isAverage(value) && sample ? formatNumber : format)(encode(value)),
  };
}

function valueAxisOf(plot: Plot, along: Direction): NoteAxis {
  const { valueDomain, valueScale, formatValue } = plot;
  function read(prop: string, value: FieldValue): number {
    if (isAverage(value)) return averageOf(heightsOf(plot), value);
    const parsed =
      typeof value === 'number' ? value : typeof value === 'string' ? parseNumber(value, '.') : NaN;
    // "50%" is where the axis says so, which among shares is at 0.5.
    const isShare = String(value).includes('%') && /^\+?100(\.0*)?%$/.test(formatValue(1));
    if (!Number.isNaN(parsed)) return isShare ? parsed / 100 : parsed;
    const fix = 'Give a number, "mean" or "median". For a date or a category, use the other axis.';
    throw unreadable(prop, value, 'a number, as the plotted values are', fix);
  }
  const limits = valueDomain ? sorted(valueDomain) : unlimited(valueScale);
  return { role: 'y', along, isBand: false, limits, read, describe: (value) => formatValue(read('', value)) };
}

/** A plot's two axes, by the names that its author gave them. */
export function noteAxesOf(plot: Plot): Readonly<Record<'x' | 'y', NoteAxis>> {
  const { chart, x, y } = plot.spec;
  const flat = chart.orientation === 'horizontal';
  const first = dimensionAxisOf(plot, plot.x, 'x', flat ? 'y' : 'x');
  const second = plot.y ? dimensionAxisOf(plot, plot.y, 'y', 'y') : valueAxisOf(plot, flat ? 'x' : 'y');
  return x.axis === 'y' || y.axis === 'x' ? { x: second, y: first } : { x: first, y: second };
}
