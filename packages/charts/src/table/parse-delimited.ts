import { greatest, max, mode } from 'd3-array';
import { dsvFormat } from 'd3-dsv';
import { ChartError } from '../chart-error.ts';
import { inferType, isGap, typeOfCell } from './cells.ts';
import { filledIn, findHeader, namesOf } from './find-header.ts';
import { checkSize, type Table } from './table.ts';

/** In order of preference: a file of tabs or semicolons often has commas in its cells. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 32_000;
const SAMPLE_ROWS = 100;
const MAX_TITLE_ROWS = 40;

/** The quoted cells among these delimiters, with the spaces around them. */
function quotedCells(delimiters: readonly string[]): RegExp {
  const codes = delimiters.map((delimiter) => `\\u{${delimiter.codePointAt(0)!.toString(16)}}`).join('');
  return new RegExp(`(?<=^|[\\r\\n${codes}]) *("[^"]*(?:""[^"]*)*") *`, 'gu');
}

/**
 * The delimiter that splits the most lines into the same number of cells. Where that is close, as when every row
 * has a decimal comma or a list, it is the one that does so for the most lines on end, which takes in the header.
 */
function detectDelimiter(sample: string, firstRow = 1): string {
  const lines = sample
    .replace(quotedCells(DELIMITERS), '""')
    .split(/\r\n?|\n/)
    .slice(firstRow - 1)
    .filter(Boolean);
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
export function parseDelimited(source: string, headerRow?: readonly number[]): Table {
  const [declaration = '', declared] = /^"?sep=(.)"?[,;\t ]*(?=[\r\n])/i.exec(source) ?? [];
  // A file that went through two programs which each add a carriage return has two.
  const body = source.slice(declaration.length).replaceAll('\r\r\n', '\n');
  const delimiter = declared ?? detectDelimiter(body.slice(0, SAMPLE_LENGTH), headerRow?.[0]);
  // Spaces around a quoted cell would otherwise make its quotes part of it.
  const text = /" | "/.test(body) ? body.replace(quotedCells([delimiter]), '$1') : body;
  const format = dsvFormat(delimiter);

  const header =
    headerRow?.map((row) => row - 1) ??
    findHeader(format.parseRows(text.slice(0, SAMPLE_LENGTH)).slice(0, MAX_TITLE_ROWS));
  if (header.length === 0)
    throw new ChartError('bad-table', 'the file is empty.', 'Give it a header and some rows.');
  const headerLines: string[][] = [];
  let names: string[] = [];
  let cells: string[][] = [];
  const rowNumbers: number[] = [];
  let last: string[] = [];

  format.parseRows(text, (row, index) => {
    last = row;
    if (header.includes(index)) {
      checkSize(0, row.length);
      headerLines.push(row);
      names = namesOf(headerLines);
      cells = names.map(() => []);
    }
    if (index <= header.at(-1)! || !names.some(Boolean) || row.every((cell) => cell.trim() === ''))
      return undefined;
    // A line with no delimiter is a note, and a header comes again where files were joined.
    const isNote = row.length === 1 && names.length > 1;
    if (isNote || headerLines.some((line) => row.every((cell, at) => cell.trim() === line[at]?.trim())))
      return undefined;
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
    return undefined;
  });
  if (/[\r\n]/.test(last.at(-1) ?? '') && !text.trimEnd().endsWith('"')) {
    const message = `a quote is never closed, before ${JSON.stringify(last.at(-1)!.slice(0, 30))}.`;
    throw new ChartError('bad-table', message, 'Close it, and write a quote inside a cell as "".');
  }
  if (headerLines.length < header.length || !names.some(Boolean)) {
    const message = `headerRow is ${headerRow?.join(' and ')}, where the file has no names.`;
    throw new ChartError('bad-table', message, 'Count rows from 1, with the empty ones.');
  }
  names = names.map((name, at) => name || (filledIn(cells[at]!) > 0 ? `column ${at + 1}` : ''));
  const unitsRow = startsWithUnits(cells) ? rowNumbers.shift() : undefined;
  if (unitsRow) for (const column of cells) column.shift();
  return { names, cells, length: rowNumbers.length, delimiter, rowNumbers, unitsRow };
}
