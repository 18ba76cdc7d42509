import { ChartError } from '../chart-error.ts';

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
}

export const MOST_ROWS = 1_000_000;
export const MOST_BYTES = 100_000_000;

export const tooLarge = (what: string): ChartError =>
  new ChartError('limit-exceeded', `the table has more than ${what}.`, 'Aggregate or sample it beforehand.');

export function checkLength(rows: number): void {
  if (rows > MOST_ROWS) throw tooLarge('1,000,000 rows');
}

/** A table from objects, whose fields are all those that any of them has. */
export function tableOfRows(rows: readonly unknown[]): Table {
  checkLength(rows.length);
  const columns = new Map<string, unknown[]>();
  rows.forEach((row, index) => {
    if (typeof row !== 'object' || row === null || Array.isArray(row)) {
      const fix = 'Give rows such as { month: "Jan", sales: 12 }.';
      throw new ChartError('bad-table', `row ${index + 1} is not an object.`, fix);
    }
    for (const name in row) {
      let column = columns.get(name);
      if (!column) columns.set(name, (column = new Array<unknown>(rows.length).fill(undefined)));
      column[index] = (row as Row)[name];
    }
  });
  return { names: [...columns.keys()], cells: [...columns.values()], length: rows.length };
}
