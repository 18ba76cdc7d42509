import { describeError } from '@scenewright/core';
import { ChartError } from '../chart-error.ts';
import { getOrCreate } from '../get-or-create.ts';
import type { RowFilter } from '../kinds.ts';
import { decodeValue, filterRows } from '../plot/conditions.ts';
import type { Derive } from '../shaping-kinds.ts';
import { columnOf, type Column, type Source } from '../table/columns.ts';
import { indexOfField, requireField } from '../table/find-field.ts';
import { checkSize, rowNumberOf, type Row, type Table } from '../table/table.ts';
import { refuseTaken } from './shape-table.ts';

/** A field's value in a row. Text is parsed, and a gap is `undefined`, so that arithmetic cannot take it for zero. */
function valueReader(source: Source, field: string): (row: number) => unknown {
  const cells = source.table.cells[requireField(source.table, field)]!;
  let column: Column | undefined;
  return (row) => {
    if (typeof cells[row] !== 'string') return cells[row] ?? undefined;
    column ??= columnOf(source, field, 'continuous');
    const value = column.values[row]!;
    return Number.isNaN(value) ? undefined : decodeValue(column, value);
  };
}

function deriveCells(source: Source, name: string, make: Derive[string]): unknown[] {
  const { table, keep } = source;
  const readers = new Map<string, (row: number) => unknown>();
  let index = 0;
  const read = (field: string) => getOrCreate(readers, field, () => valueReader(source, field))(index);
  // Whatever the row lacks comes to its prototype, where a slip in a name is an error and not a silent gap.
  const row = Object.create(
    new Proxy(
      {},
      {
        get: (plain, key): unknown =>
          typeof key === 'symbol' || key in plain || key === 'toJSON' ? Reflect.get(plain, key) : read(key),
      },
    ),
  ) as Row;
  for (const field of new Set(table.names))
    if (field) Object.defineProperty(row, field, { get: () => read(field), enumerable: true });
  const cells = new Array<unknown>(table.length).fill(undefined);
  try {
    for (; index < table.length; index++) {
      const value = keep?.[index] === 0 ? undefined : make(row);
      // A division by zero has no answer.
      if (typeof value !== 'number' || Number.isFinite(value)) cells[index] = value;
    }
  } catch (error) {
    if (error instanceof ChartError) throw error;
    const message = `derive threw "${describeError(error)}" for "${name}" on row ${rowNumberOf(table, index)}.`;
    throw new ChartError('prop-threw', message, 'Make it return a value for every row. A gap is undefined.');
  }
  return cells;
}

/** Adds each field in turn, so that one can use those before it. Rows that `filter` is sure to leave out are not read. */
export function deriveFields(source: Source, derive: Derive, filter: RowFilter = {}): Table {
  let { table } = source;
  refuseTaken('derive', table.names, Object.keys(derive));
  checkSize(table.length, table.names.length + Object.keys(derive).length);
  const tests = Object.entries(filter).filter(
    ([field]) => !(field in derive) && indexOfField(table, field) >= 0,
  );
  const keep = tests.length > 0 ? filterRows(source, Object.fromEntries(tests)) : undefined;
  for (const [name, make] of Object.entries(derive)) {
    const cells = deriveCells({ ...source, table, keep }, name, make);
    table = { ...table, names: [...table.names, name], cells: [...table.cells, cells] };
  }
  return table;
}
