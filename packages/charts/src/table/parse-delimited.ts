import { greatest, max, mode } from 'd3-array';
import { dsvFormat } from 'd3-dsv';
import { ChartError } from '../chart-error.ts';
import { tableBuilder } from './table-builder.ts';
import type { Table } from './table.ts';

/** In order of preference: a file of tabs or semicolons often has commas in its cells. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_LENGTH = 32_000;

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

/** Reads CSV and its relatives, as spreadsheets and people write them. */
export function parseDelimited(source: string, headerRow?: readonly number[]): Table {
  const [declaration = '', declared] = /^"?sep=(.)"?[,;\t ]*(?=[\r\n])/i.exec(source) ?? [];
  // A file that went through two programs which each add a carriage return has two.
  const body = source.slice(declaration.length).replaceAll('\r\r\n', '\n');
  const delimiter = declared ?? detectDelimiter(body.slice(0, SAMPLE_LENGTH), headerRow?.[0]);
  // Spaces around a quoted cell would otherwise make its quotes part of it.
  const text = /" | "/.test(body) ? body.replace(quotedCells([delimiter]), '$1') : body;
  const format = dsvFormat(delimiter);

  const builder = tableBuilder(format.parseRows(text.slice(0, SAMPLE_LENGTH)), headerRow, delimiter);
  let lastCell = '';
  format.parseRows(text, (row, index) => {
    lastCell = row.at(-1) ?? '';
    builder.add(row, index);
    return undefined;
  });
  if (/[\r\n]/.test(lastCell) && !text.trimEnd().endsWith('"')) {
    const message = `a quote is never closed, before ${JSON.stringify(lastCell.slice(0, 30))}.`;
    throw new ChartError('bad-table', message, 'Close it, and write a quote inside a cell as "".');
  }
  return builder.finish();
}
