import { array, nullable, number, object, optional, string, union, boolean } from 'zod/mini';
import type { Table } from '../table/table.ts';

/** Some rows and columns of a file, as a built page carries them. Their version is in the key that they are under. */
const storedTable = object({
  names: array(string()),
  cells: array(array(nullable(union([string(), number(), boolean()])))),
  rowNumbers: array(number()),
  delimiter: optional(string()),
  sheets: optional(array(string())),
});

/** One that is damaged gives `undefined`, and the file is read. */
export function readStoredTable(stored: unknown): Table | undefined {
  const { data } = storedTable.safeParse(stored);
  if (!data) return undefined;
  const { length } = data.rowNumbers;
  const isWhole =
    data.cells.length === data.names.length && data.cells.every((cells) => cells.length === length);
  return isWhole ? { ...(data as Omit<Table, 'length'>), length } : undefined;
}
