import { parseDate } from './parse-date.ts';
import { parseNumber, withoutFlags } from './parse-number.ts';

export type ColumnType = 'number' | 'date' | 'text';

const GAP =
  /^(|#?n\/a|n\.a\.?|na|nan|null|none|nil|missing|\\n|[-–—?]|--|\.{1,3}|…|:( ?[a-z]{1,3})?|\[[cxz]\])$/i;
/** How many cells are enough to tell what a column is. */
export const SAMPLE_SIZE = 2000;

/** Spreadsheets keep a cell's leading zeros by writing it `="007"`. */
export const textOf = (cell: string): string => (cell.startsWith('="') ? cell.slice(2, -1) : cell).trim();

/** Text as a category's name: names that look the same, with a no-break space or a combining accent, are one. */
export const labelOf = (text: string): string => text.normalize().replace(/[\u00a0\u202f]/g, ' ');

/** The year that a column is named for, as in "2019", "Y2019" or "2019 [YR2019]". */
export function yearOf(name: string): number | undefined {
  const [, year] = /^\s*(?:[XYF]|YR)?([12]\d{3})(?: \[YR\d{4}\])?\s*$/.exec(name) ?? [];
  return year === undefined ? undefined : Number(year);
}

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
  let flagged = 0;
  let areFlagsSure = false;
  for (const cell of cells) {
    if (isGap(cell)) continue;
    const type = typeOfCell(cell);
    const text = type === 'text' && typeof cell === 'string' ? cell.trim() : '';
    if (withoutFlags(text) !== text && typeOfCell(withoutFlags(text)) === 'number') {
      flagged++;
      areFlagsSure ||= /[pe][)\]]?$/.test(text);
    } else counts[type]++;
    if (++total >= SAMPLE_SIZE && counts.text > total / 2) return 'text';
  }
  // With no plain figure beside them, "7 d" and "30 d" are names.
  if (counts.number > 0 || areFlagsSure) counts.number += flagged;
  return counts.number >= total * share ? 'number' : counts.date >= total * share ? 'date' : 'text';
}
