import { greatest, max, mode } from 'd3-array';
import { dsvFormat } from 'd3-dsv';
import { ChartError } from '../chart-error.ts';
import { inferType, isGap, typeOfCell } from './cells.ts';
import { checkSize, type Table } from './table.ts';

/** In order of preference: a file of tabs or semicolons often has commas in its cells. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 32_000;
const SAMPLE_ROWS = 100;
const MAX_TITLE_ROWS = 40;

const filledIn = (row: readonly string[]): number => row.filter((cell) => cell.trim() !== '').length;
const isComment = (row: readonly string[]): boolean => /^#[ #]/.test(row[0]!);

/** The quoted cells among these delimiters, with the spaces around them. */
function quotedCells(delimiters: readonly string[]): RegExp {
  const codes = delimiters.map((delimiter) => `\\u{${delimiter.codePointAt(0)!.toString(16)}}`).join('');
  return new RegExp(`(?<=^|[\\r\\n${codes}]) *("[^"]*(?:""[^"]*)*") *`, 'gu');
}

/**
 * The delimiter that splits the most lines into the same number of cells. Where that is close, as when every row
 * has a decimal comma or a list, it is the one that does so for the most lines on end, which takes in the header.
 */
function detectDelimiter(sample: string): string {
  const lines = sample.replace(quotedCells(DELIMITERS), '""').match(/.+/g) ?? [];
  const scores = DELIMITERS.map((delimiter) => {
    const widths = lines.map((line) => line.split(delimiter).length);
    const usual = mode(widths.filter((width) => width > 1));
    let run = 0;
    const longestRun = max(widths, (width) => (run = width === usual ? run + 1 : 0));
    return { delimiter, longestRun, count: widths.filter((width) => width === usual).length };
  });
  const most = Math.max(...scores.map(({ count }) => count));
  const close = scores.filter(({ count }) => count > 0 && count >= most * 0.9);
  return greatest(close, ({ longestRun }) => longestRun)?.delimiter ?? ',';
}

/** The header is the first row about as full as the data. A title is sparser, or stands apart from another header. */
function findHeader(rows: readonly string[][]): number {
  const full = Math.max(0, ...rows.map((row) => (isComment(row) ? 0 : filledIn(row))));
  const isFull = (row: string[]) =>
    filledIn(row) >= Math.max(Math.min(full, 2), full * 0.6) && !isComment(row);
  const isWords = (row: string[]) => row.every((cell) => cell.trim() === '' || /^\s*\p{L}/u.test(cell));
  return rows.findIndex((row, index) => {
    if (!isFull(row) || full === 0) return false;
    const next = rows.findIndex((other, at) => at > index && isFull(other));
    if (next < 0 || !isWords(rows[next]!)) return true;
    return next === index + 1 && row.length >= rows[next]!.length;
  });
}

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

/** Reads CSV and its relatives, as spreadsheets and people write them. */
export function parseDelimited(source: string): Table {
  const [declaration = '', declared] = /^"?sep=(.)"?[,;\t ]*(?=[\r\n])/i.exec(source) ?? [];
  const body = source.slice(declaration.length);
  const delimiter = declared ?? detectDelimiter(body.slice(0, SAMPLE_LENGTH));
  // Spaces around a quoted cell would otherwise make its quotes part of it.
  const text = /" | "/.test(body) ? body.replace(quotedCells([delimiter]), '$1') : body;
  const format = dsvFormat(delimiter);

  const opening = format.parseRows(text.slice(0, SAMPLE_LENGTH)).slice(0, MAX_TITLE_ROWS);
  const header = findHeader(opening);
  if (header < 0) throw new ChartError('bad-table', 'the file is empty.', 'Give it a header and some rows.');
  let names: string[] = [];
  let cells: string[][] = [];
  const rowNumbers: number[] = [];
  let last: string[] = [];

  format.parseRows(text, (row, index) => {
    last = row;
    if (index === header) {
      checkSize(0, row.length);
      names = row.map((name) => name.trim());
      cells = row.map(() => []);
    }
    if (index <= header || row.every((cell) => cell.trim() === '')) return undefined;
    // A line with no delimiter is a note, and a header comes again where files were joined.
    const isNote = row.length === 1 && names.length > 1;
    if (isNote || row.every((cell, at) => cell === names[at])) return undefined;
    if (row.length > names.length && filledIn(row.slice(names.length)) > 0) {
      const message = `row ${index + 1} has ${row.length} cells, and the header has ${names.length}.`;
      throw new ChartError('bad-table', message, `Put quotes around cells that hold "${delimiter}".`);
    }
    checkSize(rowNumbers.push(index + 1), names.length);
    for (let at = 0; at < names.length; at++) cells[at]!.push(row[at] ?? '');
    return undefined;
  });
  if (/[\r\n]/.test(last.at(-1) ?? '') && !text.trimEnd().endsWith('"')) {
    const message = `a quote is never closed, before ${JSON.stringify(last.at(-1)!.slice(0, 30))}.`;
    throw new ChartError('bad-table', message, 'Close it, and write a quote inside a cell as "".');
  }
  const unitsRow = startsWithUnits(cells) ? rowNumbers.shift() : undefined;
  if (unitsRow) for (const column of cells) column.shift();
  return { names, cells, length: rowNumbers.length, delimiter, rowNumbers, unitsRow };
}
