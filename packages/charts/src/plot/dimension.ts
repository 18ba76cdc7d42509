import { describeValue } from '@scenewright/core';
import { ChartError } from '../chart-error.ts';
import type { FieldValue } from '../kinds.ts';
import type { AxisProps } from '../parts.tsx';
import { columnOf, type Column, type Interval, type Source } from '../table/columns.ts';
import { encodeValue } from './conditions.ts';
import { areYears, formatFor, keyOf } from './formats.ts';
import type { Dimension, ScaleName } from './plot.ts';

/** A dimension before the rows are grouped. */
export type Channel = Pick<Dimension, 'field' | 'column' | 'interval' | 'scale'> & {
  readonly axis: Partial<AxisProps>;
};

const NEEDS = { linear: 'number', log: 'number', time: 'date', band: 'any' } as const;

/** Reads a field for an axis. Unless the axis says otherwise, numbers and dates are categories only where `banded`. */
export function channelOf(
  source: Source,
  field: string,
  axis: Partial<AxisProps>,
  banded: boolean,
  interval?: Interval,
): Channel {
  const wanted = axis.scale ? NEEDS[axis.scale] : banded ? 'any' : 'continuous';
  const column = columnOf(source, field, wanted, interval);
  const inferred: ScaleName =
    banded || column.type === 'text' ? 'band' : column.type === 'date' ? 'time' : 'linear';
  return { field, column, interval, axis, scale: axis.scale ?? inferred };
}

/** The two ends that an author gave a continuous scale. */
export function endsOf(column: Column, scale: ScaleName, domain: readonly FieldValue[] | undefined) {
  if (!domain) return undefined;
  const [start = NaN, end = NaN, ...rest] = domain.map((value) => encodeValue(column, value));
  if (rest.length === 0 && Math.abs(end - start) > 0 && (scale !== 'log' || Math.min(start, end) > 0)) {
    return [start, end] as const;
  }
  const fix = `Give two different ${column.type}s${scale === 'log' ? ' above zero' : ''}.`;
  throw new ChartError(
    'invalid-domain',
    `domain=${describeValue(domain)} does not suit a ${scale} scale.`,
    fix,
  );
}

/** Clears `keep` for rows that have no place on this channel's axis. */
export function keepPlaceable(keep: Uint8Array, { column, scale, axis }: Channel): void {
  const listed =
    scale === 'band' && axis.domain && new Set(axis.domain.map((value) => encodeValue(column, value)));
  const ends = (scale !== 'band' && endsOf(column, scale, axis.domain)) || [
    scale === 'log' ? Number.MIN_VALUE : -Infinity,
    Infinity,
  ];
  const [min, max] = [Math.min(...ends), Math.max(...ends)];
  column.values.forEach((value, row) => {
    if (!(value >= min && value <= max) || (listed && !listed.has(value))) keep[row] = 0;
  });
}

/** `order` lists its values as they are sorted. Without it, text keeps the table's order and the rest ascends. */
export function dimensionOf(
  { axis, ...channel }: Channel,
  firstRows: readonly number[],
  order?: readonly number[],
): Dimension {
  const { column, scale } = channel;
  const values = Float64Array.from(firstRows, (row) => column.values[row]!);
  const isYears =
    column.type === 'number' &&
    (areYears(values) || (/^year$/i.test(channel.field) && values.every(Number.isInteger)));
  const format = formatFor(column, values, scale === 'band' || isYears, axis.format);
  if (scale !== 'band') {
    return {
      ...channel,
      values,
      format,
      isYears,
      categories: [],
      slots: new Int32Array(),
      domain: endsOf(column, scale, axis.domain),
    };
  }
  const listed = axis.domain
    ?.map((value) => encodeValue(column, value))
    .filter((value) => !Number.isNaN(value));
  const categories = [...new Set(listed ? [...listed, ...(order ?? [])] : (order ?? values))];
  if (!listed && !order && column.type !== 'text') categories.sort((a, b) => a - b);
  const places = new Map(categories.map((value, slot) => [value, slot]));
  const slots = Int32Array.from(values, (value) => places.get(value)!);
  const named = (value: number) => (Number.isFinite(value) ? format(value) : keyOf(column, value));
  return { ...channel, values, format: named, isYears, categories, slots, domain: undefined };
}
