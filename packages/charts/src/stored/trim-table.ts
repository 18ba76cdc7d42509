import { ChartError } from '../chart-error.ts';
import { decodeValue, filterRows } from '../plot/conditions.ts';
import { cellText, shapeTable } from '../shape/shape-table.ts';
import { yearOf } from '../table/cells.ts';
import { columnOf, type Source } from '../table/columns.ts';
import { indexOfField } from '../table/find-field.ts';
import { rowNumberOf, type Table } from '../table/table.ts';
import type { Use } from './find-stored-tables.ts';
import { readStoredTable } from './stored-table.ts';

/** What is stored stands in the page's HTML, where more would hold up the first picture. */
const MAX_LENGTH = 50_000;

/** Every key and value in some props. */
function leavesOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.flatMap(leavesOf);
  return typeof value === 'object' && value !== null ? Object.entries(value).flatMap(leavesOf) : [value];
}

const wordsOf = ({ props }: Use): string[] => [...new Set(leavesOf(props).map(cellText))].filter(Boolean);

/** The indexes of the columns that a scene names. Another chart of its group may select by any. */
function columnsOf(table: Table, use: Use): number[] {
  const { filterGroup, unpivot } = use.data;
  const named = new Set(wordsOf(use).map((word) => indexOfField(table, word)));
  return [...table.names.keys()].filter(
    (index) =>
      filterGroup !== undefined ||
      named.has(index) ||
      (unpivot?.columns === 'years' && yearOf(table.names[index]!)),
  );
}

/** A scene's table after its reshaping, and the rows of it that its filter keeps. */
function sourceOf(table: Table, { data }: Use): Source & { readonly keep: Uint8Array } {
  const source = { table: shapeTable(table, data).table, decimal: data.decimal, dateOrder: data.dateOrder };
  return { ...source, keep: filterRows(source, data.filter) };
}

/**
 * The numbers of the rows that a scene keeps. A value that it names also keeps one row, since `domain`, `rename` and
 * the warnings look for it in the whole table.
 */
function rowsOf(file: Table, use: Use): Set<number> {
  const { table, keep } = sourceOf(file, use);
  const rows = new Set<number>();
  keep.forEach((kept, row) => kept && rows.add(rowNumberOf(table, row)));
  const unrenamed = shapeTable(file, { ...use.data, rename: undefined }).table;
  const words = wordsOf(use);
  for (const index of columnsOf(table, use))
    for (const cells of new Set([table.cells[index]!, unrenamed.cells[index]!])) {
      const unseen = new Set(words);
      cells.forEach((cell, row) => unseen.delete(cellText(cell)) && rows.add(rowNumberOf(table, row)));
    }
  return rows;
}

/** All that a scene can read of a table: its fields in its rows, as each type. */
function readingOf(table: Table, use: Use): string {
  const source = sourceOf(table, use);
  function read(field: string, wanted: 'any' | 'continuous' | 'number' | 'date'): unknown {
    try {
      const column = columnOf(source, field, wanted);
      return Array.from(
        column.values.filter((_, row) => source.keep[row]),
        (value) => decodeValue(column, value),
      );
    } catch (error) {
      if (error instanceof ChartError) return null;
      throw error;
    }
  }
  const fields = columnsOf(source.table, use).map((index) => source.table.names[index]!);
  return JSON.stringify(
    fields.map((field) =>
      (['any', 'continuous', 'number', 'date'] as const).map((type) => read(field, type)),
    ),
  );
}

function trim(table: Table, uses: readonly Use[]): object | null {
  const numbers = new Set(uses.flatMap((use) => [...rowsOf(table, use)]));
  const rows = Array.from({ length: table.length }, (_, row) => row).filter((row) =>
    numbers.has(rowNumberOf(table, row)),
  );
  const columns = [...new Set(uses.flatMap((use) => columnsOf(table, use)))].sort((a, b) => a - b);
  const size = rows.length * columns.length;
  if (size > MAX_LENGTH || size * 2 > table.length * table.names.length) return null;
  const text = JSON.stringify({
    names: columns.map((index) => table.names[index]),
    cells: columns.map((index) => rows.map((row) => table.cells[index]![row])),
    rowNumbers: rows.map((row) => rowNumberOf(table, row)),
    delimiter: table.delimiter,
    sheets: table.sheets,
  });
  const stored = text.length <= MAX_LENGTH ? (JSON.parse(text) as object) : null;
  const trimmed = readStoredTable(stored);
  // What is left out may be what settles a decimal mark, the order of a date, or a field's type.
  return trimmed && uses.every((use) => readingOf(trimmed, use) === readingOf(table, use)) ? stored : null;
}

/** The rows and columns of a file that some scenes use, or `null` where that cannot be told or saves too little. */
export async function trimTable(table: Promise<Table>, uses: readonly Use[]): Promise<object | null> {
  // A function may read any field, and may answer differently in the page.
  if (leavesOf(uses).some((leaf) => typeof leaf === 'function')) return null;
  try {
    return trim(await table, uses);
  } catch (error) {
    // The chart meets the same mistake as it reads the file, and reports it.
    if (error instanceof ChartError) return null;
    throw error;
  }
}
