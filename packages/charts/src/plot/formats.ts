import { format as numberFormat } from 'd3-format';
import { utcDay, utcMinute, utcMonth, utcYear } from 'd3-time';
import { ChartError } from '../chart-error.ts';
import type { Column } from '../table/columns.ts';
import { OTHER } from './gather-other.ts';

export type Format = (value: number) => string;

const grouped = /* @__PURE__ */ numberFormat(',.2~f');
const small = /* @__PURE__ */ numberFormat('.3~g');
const compact = /* @__PURE__ */ numberFormat('.3~s');

/** A value in full, for tooltips and tables. */
export const formatNumber: Format = (value) => (Math.abs(value) < 1 ? small(value) : grouped(value));

/** A value in few characters, such as 1.2M. Those below `least` have no suffix. */
export const formatCompact = (value: number, least = 1e4): string =>
  Math.abs(value) < least ? formatNumber(+value.toPrecision(4)) : compact(value).replace('G', 'B');

export const SHARE_FORMAT = '.1~%';

const DATE_SPECIFIER = /%[-_0]?[a-z]/i;

let utcFormat: ((specifier: string) => (date: Date) => string) | undefined;

/** Loads what `formatOf` needs for these specifiers. Few charts have one for dates, and its code is large. */
export async function loadFormats(specifiers: readonly unknown[]): Promise<void> {
  if (utcFormat || !specifiers.some((one) => typeof one === 'string' && DATE_SPECIFIER.test(one))) return;
  ({ utcFormat } = await import('./date-format.ts'));
}

/** An author's specifier, for which `loadFormats` has been called. */
export function formatOf(specifier: string, isDate: boolean): Format {
  if (isDate && DATE_SPECIFIER.test(specifier)) {
    const format = utcFormat!(specifier);
    return (time) => format(new Date(time));
  }
  const refuse = (fix: string) =>
    new ChartError(
      'invalid-format',
      `format="${specifier}" is not a format for ${isDate ? 'dates' : 'numbers'}.`,
      fix,
    );
  if (isDate) throw refuse('Use a d3-time-format specifier, such as "%b %Y".');
  if (!/^(.?[<>=^])?[-+( ]?[$#]?0?\d*,?(\.\d+)?~?[a-z%]?$/i.test(specifier)) {
    throw refuse(
      'Use a d3-format specifier, such as ",.0f", "$.2s" or ".0%". For years as dates, give scale="time".',
    );
  }
  return numberFormat(specifier);
}

/** Whole numbers that could all be years are written without a thousands separator. */
export const areYears = (values: Float64Array): boolean =>
  values.every((value) => Number.isNaN(value) || (Number.isInteger(value) && value >= 1000 && value < 3000));

/** The coarsest of year (0), month, day, minute and second (4) that a time is the start of. */
function precisionOf(time: number): number {
  const coarsest = [utcYear, utcMonth, utcDay, utcMinute].findIndex(
    (interval) => !(+interval.floor(new Date(time)) < time),
  );
  return coarsest < 0 ? 4 : coarsest;
}

/** A time in UTC, to a precision. In `full`, it has the coarser parts too. */
function writeTime(time: number, precision: number, full: boolean): string {
  const [, day, month, year = '', clock = ''] = new Date(time).toUTCString().split(' ');
  const date = `${month} ${Number(day)}`;
  if (precision < 3)
    return full
      ? [year, `${month} ${year}`, `${date}, ${year}`][precision]!
      : [year, month, date][precision]!;
  return (full ? `${date}, ${year} ` : '') + clock.slice(0, precision === 3 ? 5 : 8);
}

/** A tick of a time axis, which says only what has changed there. */
export const formatTimeTick: Format = (time) => writeTime(time, precisionOf(time), false);

/** Dates are written no more finely than they vary. */
function formatDates(times: Float64Array): Format {
  const precision = times.reduce((finest, time) => Math.max(finest, precisionOf(time)), 0);
  return (time) => writeTime(time, precision, true);
}

/** How to show some values of a column. Numbers that are categories or years `arePlain`, and are not grouped. */
export function formatFor(
  column: Column,
  values: Float64Array,
  arePlain: boolean,
  specifier?: string,
): Format {
  if (column.type === 'text') return (code) => column.labels[code] ?? '';
  if (column.formatRange) return column.formatRange(specifier);
  if (specifier !== undefined) return formatOf(specifier, column.type === 'date');
  if (column.type === 'date') return formatDates(values);
  return arePlain ? String : formatNumber;
}

/** A value as text that does not depend on the rest of its column. */
export function keyOf({ type, labels }: Column, value: number): string {
  if (Number.isNaN(value)) return '(none)';
  if (value === Infinity) return OTHER;
  if (type === 'date') return new Date(value).toISOString().replace('T00:00:00.000Z', '');
  return type === 'text' ? labels[value]! : String(value);
}
