import { ChartError } from '../chart-error.ts';
import { inferType, isGap, typeOfCell } from './cells.ts';
import { filledIn, findHeader, namesOf } from './find-header.ts';
import { checkSize, type Table } from './table.ts';

const SAMPLE_ROWS = 100;
export const MAX_TITLE_ROWS = 40;
const FOOTNOTE = /^((data )?sources?|(foot)?notes?|quelle|fuente|fonte|bron) ?:|^[*†©]/i;

/** Whether the first row has no figure, and words only above the figures of other rows, as in ",mm,°C". */
function startsWithUnits(columns: readonly string[][]): boolean {
  function isUnit(cells: string[]): boolean {
    const [first = '', ...below] = cells.slice(0, SAMPLE_ROWS);
    if (/^[\s-]*$/.test(first)) return true;
    return (
      typeOfCell(first) === 'text' &&
      !/^\d+$/.test(first) &&
      !below.every(isGap) &&
      inferType(below, 1) !== 'text'
    );
  }
  return columns.length > 1 && columns[0]!.length > 1 && columns.every(isUnit);
}

/** Takes a file's rows one at a time, so that they need never all be held. */
interface TableBuilder {
  /** `index` counts from 0, with the empty rows. */
  add(row: string[], index: number): void;
  finish(): Table;
}

/** Makes a table of rows of text, which have titles, a header and notes among them. `opening` is the first of them. */
export function tableBuilder(
  opening: readonly string[][],
  headerRow: readonly number[] | undefined,
  delimiter: string,
): TableBuilder {
  const header = headerRow?.map((row) => row - 1) ?? findHeader(opening.slice(0, MAX_TITLE_ROWS));
  if (header.length === 0)
    throw new ChartError('bad-table', 'the file is empty.', 'Give it a header and some rows.');
  const headerLines: string[][] = [];
  let names: string[] = [];
  let cells: string[][] = [];
  const rowNumbers: number[] = [];

  function add(row: string[], index: number): void {
    if (header.includes(index)) {
      checkSize(0, row.length);
      headerLines.push(row);
      names = namesOf(headerLines);
      cells = names.map(() => []);
    }
    if (index <= header.at(-1)! || !names.some(Boolean) || row.every((cell) => cell.trim() === '')) return;
    // A line with no delimiter is a note, and a header comes again where files were joined.
    const isNote = row.length === 1 && names.length > 1;
    if (isNote || headerLines.some((line) => row.every((cell, at) => cell.trim() === line[at]?.trim())))
      return;
    if (row.length > names.length && filledIn(row.slice(names.length)) > 0) {
      const message = `row ${index + 1} has ${row.length} cells, and the header has ${names.length}.`;
      throw new ChartError(
        'bad-table',
        message,
        `Put quotes around cells that hold "${delimiter}", or give ChartData its headerRow.`,
      );
    }
    checkSize(rowNumbers.push(index + 1), names.length);
    for (let at = 0; at < names.length; at++) cells[at]!.push(row[at] ?? '');
  }

  /** A spreadsheet pads the notes under a table with empty cells. An empty row sets them apart, or they say what they are. */
  function dropFootnotes(): void {
    if (names.filter(Boolean).length < 2) return;
    const textsIn = (row: number) => cells.map((column) => column[row]!.trim()).filter(Boolean);
    const isLoneText = (row: number) => textsIn(row).length === 1 && typeOfCell(textsIn(row)[0]) === 'text';
    let first = rowNumbers.length;
    for (let row = first - 1; row > 0 && isLoneText(row); row--)
      if (rowNumbers[row]! > rowNumbers[row - 1]! + 1 || FOOTNOTE.test(textsIn(row)[0]!)) first = row;
    for (const list of [rowNumbers, ...cells]) list.length = first;
  }

  function finish(): Table {
    if (headerLines.length < header.length || !names.some(Boolean)) {
      const message = `headerRow is ${headerRow?.join(' and ')}, where the file has no names.`;
      throw new ChartError('bad-table', message, 'Count rows from 1, with the empty ones.');
    }
    dropFootnotes();
    names = names.map((name, at) => name || (filledIn(cells[at]!) > 0 ? `column ${at + 1}` : ''));
    const unitsRow = startsWithUnits(cells) ? rowNumbers.shift() : undefined;
    if (unitsRow) for (const column of cells) column.shift();
    return { names, cells, length: rowNumbers.length, delimiter, rowNumbers, unitsRow };
  }

  return { add, finish };
}
