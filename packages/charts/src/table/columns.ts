import { describeValue } from '@scenewright/core';
import { utcDay, utcMonday, utcMonth, utcYear } from 'd3-time';
import { ChartError } from '../chart-error.ts';
import { getOrCreate } from '../get-or-create.ts';
import { inferType, isGap, labelOf, SAMPLE_SIZE, textOf, type ColumnType } from './cells.ts';
import { indexOfField, requireField } from './find-field.ts';
import { parseDate, timeOfDate, inferDateOrder, type DateOrder } from './parse-date.ts';
import { parseNumber, inferDecimalMark, withoutFlags, type Decimal } from './parse-number.ts';
import { rowNumberOf, type Table } from './table.ts';

/** A field's values as numbers: themselves, milliseconds, or indexes into `labels`. A gap is NaN. */
export interface Column {
  readonly type: ColumnType;
  readonly values: Float64Array;
  /** The distinct texts, in the order in which they first come. */
  readonly labels: readonly string[];
  /** Where each number is the start of a range, how that is written with an author's format or none. */
  readonly formatRange?: (specifier?: string) => (start: number) => string;
}

/** A table, and the options that settle what it leaves open. */
export interface Source {
  readonly table: Table;
  /** For each row, 1 if the chart's filter keeps it. The others have no say in a column's type. */
  readonly keep?: Uint8Array | undefined;
  readonly decimal?: Decimal | undefined;
  readonly dateOrder?: DateOrder | undefined;
}

export const intervals = ['day', 'week', 'month', 'quarter', 'year'] as const;

export type Interval = (typeof intervals)[number];

/** `continuous` takes a column that is nearly all numbers or dates as such, so that its stray text is reported. */
type Wanted = ColumnType | 'any' | 'continuous';

/** Spreadsheets count days from here. */
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);

const made = new WeakMap<Table | Uint8Array, Map<string, Column>>();

/** The column's own cells decide, then the rest of the table's, and then the convention of its format. */
function decimalOf({ table, decimal }: Source, field: string, cells: readonly unknown[]): Decimal {
  const { mark, unsure } = decimal ? { mark: decimal, unsure: undefined } : inferDecimalMark(cells);
  if (mark || unsure === undefined) return mark ?? '.';
  const others = new Set(table.cells.map((other) => inferDecimalMark(other.slice(0, SAMPLE_SIZE)).mark));
  if (others.has('.') !== others.has(',')) return others.has('.') ? '.' : ',';
  if ((table.delimiter ?? ',') === ',' || (table.delimiter !== ';' && unsure.includes('.'))) return '.';
  const message = `"${unsure}" in the field "${field}" may have a decimal mark or a thousands separator.`;
  throw new ChartError('ambiguous-number', message, 'Give ChartData decimal="." or decimal=",".');
}

function orderOf({ table, dateOrder }: Source, field: string, cells: readonly unknown[]): DateOrder {
  const { order, unsure } = dateOrder ? { order: dateOrder, unsure: undefined } : inferDateOrder(cells);
  if (unsure === undefined) return order ?? 'dmy';
  // A row that is filtered out still shows how the file writes its dates.
  const settled = inferDateOrder(table.cells[indexOfField(table, field)]!).order;
  if (settled) return settled;
  const message = `"${unsure}" in the field "${field}" may have its day first or its month first.`;
  throw new ChartError('ambiguous-date', message, 'Give ChartData dateOrder="dmy" or dateOrder="mdy".');
}

/** "NA" and "None" may be names, so in text only a cell that is empty or says N/A is a gap. */
function readTexts(cells: readonly unknown[]): Column {
  const codes = new Map<string, number>();
  const values = new Float64Array(cells.length);
  cells.forEach((cell, row) => {
    const given =
      cell instanceof Date ? cell.toJSON() : typeof cell === 'object' && cell ? describeValue(cell) : cell;
    const text = labelOf(textOf(`${(given ?? '') as string}`));
    values[row] = /^(#?n\/a)?$/i.test(text) ? NaN : getOrCreate(codes, text, () => codes.size);
  });
  return { type: 'text', values, labels: [...codes.keys()] };
}

function parserOf(
  source: Source,
  field: string,
  cells: readonly unknown[],
  type: 'number' | 'date',
): (cell: unknown) => number {
  if (type === 'number') {
    const decimal = decimalOf(source, field, cells);
    return (cell) =>
      typeof cell === 'string'
        ? parseNumber(withoutFlags(textOf(cell)), decimal)
        : typeof cell === 'object'
          ? NaN
          : Number(cell);
  }
  const order = orderOf(source, field, cells);
  // Ten digits of milliseconds end in April 1970, so a column with no more than that counts seconds.
  const inMilliseconds = cells.some((cell) => typeof cell !== 'object' && Math.abs(Number(cell)) >= 1e10);
  return (cell) => {
    if (cell instanceof Date) return timeOfDate(cell);
    const count = /^-?\d+(\.\d+)?$/.test(String(cell)) ? Number(cell) : NaN;
    if (inMilliseconds && !Number.isNaN(count)) return +new Date(count);
    if (count >= 1e8) return count * 1000;
    if (count >= 1e4 && count < 1e5) return SERIAL_EPOCH + Math.round(count * 86_400) * 1000;
    const text = textOf(String(cell))
      .replace(/^\d{4}$/, '$&-01')
      .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
    return parseDate(text, order);
  };
}

/** A column read with no filter, which every scene can share, unless some row cannot be read. */
function wholeColumnOf(source: Source, field: string, wanted: Wanted): Column | undefined {
  try {
    return columnOf({ ...source, keep: undefined }, field, wanted);
  } catch (error) {
    if (error instanceof ChartError) return undefined;
    throw error;
  }
}

function readColumn(source: Source, field: string, wanted: Wanted): Column {
  const { table, keep } = source;
  if (table.bins?.field === field) return table.bins.column;
  const all = table.names.some(Boolean) ? table.cells[requireField(table, field)]! : [];
  const whole = keep && wholeColumnOf(source, field, wanted);
  if (whole && (whole.type !== 'text' || wanted === 'text')) return whole;
  const cells = keep ? all.map((cell, row) => (keep[row] ? cell : undefined)) : all;
  if (whole && cells.every(isGap)) return whole;
  const type =
    wanted === 'any' || wanted === 'continuous' ? inferType(cells, wanted === 'any' ? 1 : 0.75) : wanted;
  if (type !== wanted) return columnOf(source, field, type);
  if (type === 'text') return readTexts(cells);
  const parse = parserOf(source, field, cells, type);
  const values = new Float64Array(cells.length);
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    values[row] = cell === undefined ? NaN : parse(cell);
    if (Number.isFinite(values[row]) || isGap(cell)) continue;
    const where = `row ${rowNumberOf(source.table, row)}`;
    const message = `${where} has ${describeValue(cell)} in the field "${field}", where a ${type} is expected.`;
    const fix = 'Correct that cell, or leave it empty for a gap.';
    throw type === 'date'
      ? new ChartError('not-a-date', message, fix)
      : new ChartError('not-a-number', message, fix);
  }
  return { type, values, labels: [] };
}

/** A field of a table, read once. With an `interval`, each date is moved to the start of its interval. */
export function columnOf(source: Source, field: string, wanted: Wanted = 'any', interval?: Interval): Column {
  const known = getOrCreate(made, source.keep ?? source.table, () => new Map<string, Column>());
  return getOrCreate(known, [field, wanted, interval, source.decimal, source.dateOrder].join('\0'), () => {
    if (!interval) return readColumn(source, field, wanted);
    const dates = columnOf(source, field, 'date');
    const step = {
      day: utcDay,
      week: utcMonday,
      month: utcMonth,
      quarter: utcMonth.every(3)!,
      year: utcYear,
    }[interval];
    return { ...dates, values: dates.values.map((time) => +step.floor(new Date(time))) };
  });
}
