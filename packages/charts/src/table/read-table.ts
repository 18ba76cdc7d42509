import { describeError } from '@scenewright/core';
import { ChartError } from '../chart-error.ts';
import { decodeText } from './decode-text.ts';
import { parseDelimited } from './parse-delimited.ts';
import { MOST_BYTES, tableOfRows, tooLarge, type Table } from './table.ts';

function parseJson(text: string): Table {
  const fix = 'Make it an array of objects, one for each row.';
  let value: unknown;
  try {
    const isLines = /^\s*\{.*\}\s*[\r\n]\s*\{/.test(text);
    value = JSON.parse(
      isLines
        ? `[${text
            .trim()
            .split(/\s*[\r\n]\s*/)
            .join()}]`
        : text,
    );
  } catch (error) {
    throw new ChartError('bad-table', `the file is not valid JSON: ${describeError(error)}.`, fix);
  }
  // Services often wrap their rows, as in { "data": [...] }.
  const lists = Array.isArray(value) ? [value] : Object.values(value as object).filter(Array.isArray);
  if (lists.length !== 1) throw new ChartError('bad-table', 'the JSON is not one list of rows.', fix);
  return tableOfRows(lists[0]!);
}

/** Reads a CSV, TSV or JSON file. Its content says which it is. */
export function readTable(bytes: ArrayBuffer, encoding?: string): Table {
  if (bytes.byteLength > MOST_BYTES) throw tooLarge('100 MB');
  const text = decodeText(bytes, encoding);
  if (/^\s*<(!doctype|html|\?xml)/i.test(text)) {
    throw new ChartError('bad-table', 'the file is HTML or XML.', 'Check the URL, or save it as CSV.');
  }
  return /^\s*(\{|\[\s*([{[\]"\d]|$))/.test(text) ? parseJson(text) : parseDelimited(text);
}
