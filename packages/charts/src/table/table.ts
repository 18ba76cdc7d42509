import { ChartError } from '../chart-error.ts';
import type { Column } from './columns.ts';

/** One record of a table, by field name. */
export type Row = Readonly<Record<string, unknown>>;

/** A table's cells as they were given. They get their types when a chart asks for a column. */
export interface Table {
  readonly names: readonly string[];
  /** For each name, a cell for each row. */
  readonly cells: readonly (readonly unknown[])[];
  readonly length: number;
  /** What separated the cells, if it was a delimited file. */
  readonly delimiter?: string;
  /** The number by which its author knows each row. Default: its index plus one. */
  readonly rowNumbers?: readonly number[];
  /** The number of a row under the header that was taken for units, and left out. */
  readonly unitsRow?: number | undefined;
  /** The field that `bin` added. */
  readonly bins?: { readonly field: string; readonly column: Column };
  /** Where it is from a workbook: its sheet, and the others that are not empty. */
  readonly sheets?: readonly string[];
}

/** What an author says of a file, where reading it cannot tell. */
export interface FileOptions {
  readonly encoding?: string | undefined;
  readonly sheet?: string | number | undefined;
  /** Counted from 1. */
  readonly headerRow?: readonly number[] | undefined;
}

export const rowNumberOf = ({ rowNumbers }: Table, row: number): number => rowNumbers?.[row] ?? row + 1;

export const MAX_ROWS = 1_000_000;
export const MAX_BYTES = 100_000_000;
/** As many as fit in the largest file. Short rows under a long header could otherwise stand for far more. */
const MAX_CELLS = MAX_BYTES / 2;
/** As many as a spreadsheet has. */
const MAX_FIELDS = 16_384;

export const tooLarge = (what: string): ChartError =>
  new ChartError('limit-exceeded', `the table has more than ${what}.`, 'Aggregate or sample it beforehand.');

export function checkSize(rows: number, fields = 1, cells = rows * fields): void {
  if (rows > MAX_ROWS) throw tooLarge('1,000,000 rows');
  if (fields > MAX_FIELDS) throw tooLarge('16,384 fields');
  if (cells > MAX_CELLS) throw tooLarge('50,000,000 cells');
}

/** A table from objects, whose fields are all those that any of them has. */
export function tableOfRows(rows: readonly unknown[]): Table {
  checkSize(rows.length);
  const names = new Set<string>();
  // Not `forEach`, which passes over the holes of an array.
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (typeof row !== 'object' || row === null || Array.isArray(row)) {
      const fix = 'Give rows such as { month: "Jan", sales: 12 }.';
      throw new ChartError('bad-table', `row ${index + 1} is not an object.`, fix);
    }
    for (const name in row) names.add(name);
    checkSize(rows.length, names.size);
  }
  const cells = Array.from(names, (name) => rows.map((row) => (row as Row)[name]));
  return { names: [...names], cells, length: rows.length };
}
