import { mode } from 'd3-array';
import { dsvFormat } from 'd3-dsv';
import { ChartError } from '../chart-error.ts';
import { checkLength, type Table } from './table.ts';

/** In order of preference: a file of tabs or semicolons often has commas in its cells. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 32_000;
const MOST_TITLE_ROWS = 40;

const filledIn = (row: readonly string[]): number => row.filter((cell) => cell.trim() !== '').length;
const isComment = (row: readonly string[]): boolean => /^#[ #]/.test(row[0]!);

/** The delimiter that splits the most rows into the same number of cells. */
function detectDelimiter(sample: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const widths = dsvFormat(delimiter)
      .parseRows(sample)
      .flatMap(({ length }) => (length > 1 ? length : []));
    const usual = mode(widths);
    return widths.filter((width) => width === usual).length;
  });
  const best = Math.max(...scores);
  return best === 0 ? ',' : DELIMITERS[scores.findIndex((score) => score >= best * 0.9)]!;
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

/** Reads CSV and its relatives, as spreadsheets and people write them. */
export function parseDelimited(source: string): Table {
  const [declaration = '', declared] = /^"?sep=(.)"?[,;\t ]*(?=[\r\n])/i.exec(source) ?? [];
  const body = source.slice(declaration.length);
  const delimiter = declared ?? detectDelimiter(body.slice(0, SAMPLE_LENGTH));
  const code = `\\u{${delimiter.codePointAt(0)!.toString(16)}}`;
  // Spaces around a quoted cell would otherwise make its quotes part of it.
  const quoted = new RegExp(`(?<=^|[\\r\\n${code}]) *("(?:[^"]|"")*") *(?=$|[\\r\\n${code}])`, 'gu');
  const text = /" | "/.test(body) ? body.replace(quoted, '$1') : body;
  const format = dsvFormat(delimiter);

  const opening = format.parseRows(text.slice(0, SAMPLE_LENGTH)).slice(0, MOST_TITLE_ROWS);
  const header = findHeader(opening);
  if (header < 0) throw new ChartError('bad-table', 'the file is empty.', 'Give it a header and some rows.');
  let names: string[] = [];
  let cells: string[][] = [];
  const rowNumbers: number[] = [];
  let last: string[] = [];

  format.parseRows(text, (row, index) => {
    last = row;
    if (index === header) {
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
    checkLength(rowNumbers.push(index + 1));
    for (let at = 0; at < names.length; at++) cells[at]!.push(row[at] ?? '');
    return undefined;
  });
  if (/[\r\n]/.test(last.at(-1) ?? '') && !text.trimEnd().endsWith('"')) {
    const message = `a quote is never closed, before ${JSON.stringify(last.at(-1)!.slice(0, 30))}.`;
    throw new ChartError('bad-table', message, 'Close it, and write a quote inside a cell as "".');
  }
  return { names, cells, length: rowNumbers.length, delimiter, rowNumbers };
}
