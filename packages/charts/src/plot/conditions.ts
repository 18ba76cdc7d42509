import { describeError, describeValue } from '@scenewright/core';
import { ChartError } from '../chart-error.ts';
import type { FieldTest, FieldValue, RowFilter } from '../kinds.ts';
import { labelOf } from '../table/cells.ts';
import { columnOf, type Column, type Source } from '../table/columns.ts';
import { parseDate, timeOfDate } from '../table/parse-date.ts';
import { parseNumber } from '../table/parse-number.ts';
import { rowNumberOf } from '../table/table.ts';

/** A value as a column holds it, or NaN if it cannot be one of that column's. */
export function encodeValue({ type, labels }: Column, value: FieldValue): number {
  if (type === 'text') {
    const code = labels.indexOf(labelOf(String(value)));
    return code < 0 ? NaN : code;
  }
  if (value instanceof Date) return timeOfDate(value);
  if (type === 'number') return typeof value === 'string' ? parseNumber(value, '.') : Number(value);
  if (typeof value === 'number' && value > 9999) return value;
  // An author's dates must read the same in either order.
  const text = String(value).replace(/^\d{4}$/, '$&-01');
  return parseDate(text, 'dmy') === parseDate(text, 'mdy') ? parseDate(text, 'dmy') : NaN;
}

export const decodeValue = ({ type, labels }: Column, value: number): FieldValue =>
  type === 'text' ? labels[value]! : type === 'date' ? new Date(value) : value;

export const isLimits = (test: FieldTest): test is { min?: FieldValue; max?: FieldValue } =>
  typeof test === 'object' && !Array.isArray(test) && !(test instanceof Date);

/** Clears `keep` wherever `values`, which are of `column`, fail a test. A gap fails every test. */
export function applyTest(keep: Uint8Array, column: Column, values: Float64Array, test: FieldTest): void {
  const { length } = values;
  if (isLimits(test)) {
    const min = test.min === undefined ? -Infinity : encodeValue(column, test.min);
    const max = test.max === undefined ? Infinity : encodeValue(column, test.max);
    for (let row = 0; row < length; row++) keep[row]! &= +(values[row]! >= min) & +(values[row]! <= max);
    return;
  }
  const wanted = new Set(([test].flat() as FieldValue[]).map((value) => encodeValue(column, value)));
  wanted.delete(NaN);
  if (column.type === 'text') {
    // Shifted by one, so that a gap, which `| 0` makes zero, is no label.
    const allowed = new Uint8Array(column.labels.length + 1);
    for (const code of wanted) allowed[code + 1] = 1;
    for (let row = 0; row < length; row++) keep[row]! &= allowed[(values[row]! + 1) | 0]!;
  } else {
    for (let row = 0; row < length; row++) if (!wanted.has(values[row]!)) keep[row] = 0;
  }
}

function applyFunction(
  keep: Uint8Array,
  source: Source,
  test: Extract<RowFilter, (row: never) => unknown>,
): void {
  const { table } = source;
  let index = 0;
  const row = {};
  table.names.forEach((name, at) => {
    let column: Column | undefined;
    // Rows from code come back as they were given. Of a file, only the fields that are read are parsed.
    function get(): unknown {
      if (table.delimiter === undefined) return table.cells[at]![index];
      column ??= columnOf(source, name);
      return Number.isNaN(column.values[index]) ? undefined : decodeValue(column, column.values[index]!);
    }
    Object.defineProperty(row, name, { get, enumerable: true, configurable: true });
    if (!table.names.includes(name.toLowerCase()))
      Object.defineProperty(row, name.toLowerCase(), { get, configurable: true });
  });
  try {
    for (; index < keep.length; index++) if (!test(row)) keep[index] = 0;
  } catch (error) {
    if (error instanceof ChartError) throw error;
    const message = `filter threw "${describeError(error)}" on row ${rowNumberOf(table, index)}.`;
    throw new ChartError('prop-threw', message, 'Make it return true or false for every row.');
  }
}

/** For each row, 1 if an author's filter keeps it. */
export function filterRows(source: Source, filter: RowFilter = {}): Uint8Array {
  const keep = new Uint8Array(source.table.length).fill(1);
  if (typeof filter === 'function') applyFunction(keep, source, filter);
  const tests = typeof filter === 'function' ? [] : Object.entries(filter);
  // Limits come last, so that they need not read the rows that the other tests leave out.
  for (const [field, test] of tests.sort(([, a], [, b]) => Number(isLimits(a)) - Number(isLimits(b)))) {
    const column = isLimits(test)
      ? columnOf({ ...source, keep: keep.slice() }, field, 'continuous')
      : columnOf(source, field);
    const given = (isLimits(test) ? [test.min ?? [], test.max ?? []] : [test]).flat() as FieldValue[];
    const wrong = given.find((value) =>
      column.type === 'text' ? isLimits(test) : Number.isNaN(encodeValue(column, value)),
    );
    if (wrong !== undefined && keep.length > 0) {
      const message = `filter cannot compare the ${column.type} field "${field}" with ${describeValue(wrong)}.`;
      throw new ChartError(
        'invalid-filter',
        message,
        'Give min and max only for numbers and dates, and write dates as 2024-03-01.',
      );
    }
    applyTest(keep, column, column.values, test);
  }
  return keep;
}
