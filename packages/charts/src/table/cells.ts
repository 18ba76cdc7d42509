import { parseDate } from './parse-date.ts';
import { parseNumber } from './parse-number.ts';

export type ColumnType = 'number' | 'date' | 'text';

const GAP = /^(|#?n\/a|n\.a\.?|na|nan|null|none|nil|missing|\\n|[-–—?]|--|\.{1,3})$/i;
/** How many cells are enough to tell what a column is. */
export const SAMPLE_SIZE = 2000;

/** Spreadsheets keep a cell's leading zeros by writing it `="007"`. */
export const textOf = (cell: string): string => (cell.startsWith('="') ? cell.slice(2, -1) : cell).trim();

/** Text as a category's name: names that look the same, with a no-break space or a combining accent, are one. */
export const labelOf = (text: string): string => text.normalize().replace(/[\u00a0\u202f]/g, ' ');

export const isGap = (cell: unknown): boolean =>
  cell === undefined ||
  cell === null ||
  Number.isNaN(cell) ||
  (typeof cell === 'string' && GAP.test(cell.trim()));

export function typeOfCell(cell: unknown): ColumnType {
  if (typeof cell === 'number' || typeof cell === 'bigint') return 'number';
  if (typeof cell !== 'string') return cell instanceof Date ? 'date' : 'text';
  const text = textOf(cell);
  // A code such as 007, or one too long to be exact as a number.
  if (/^(0\d+|\d{16,})$/.test(text)) return 'text';
  if (!Number.isNaN(parseNumber(text, '.')) || !Number.isNaN(parseNumber(text, ','))) return 'number';
  return Number.isNaN(parseDate(text, 'dmy')) && Number.isNaN(parseDate(text, 'mdy')) ? 'text' : 'date';
}

/** The type that at least `share` of some cells have, gaps aside. */
export function inferType(cells: readonly unknown[], share: number): ColumnType {
  const counts = { number: 0, date: 0, text: 0 };
  let total = 0;
  for (const cell of cells) {
    if (isGap(cell)) continue;
    counts[typeOfCell(cell)]++;
    if (++total >= SAMPLE_SIZE && counts.text > total / 2) return 'text';
  }
  return counts.number >= total * share ? 'number' : counts.date >= total * share ? 'date' : 'text';
}
