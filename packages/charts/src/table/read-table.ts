import { ChartError } from '../chart-error.ts';
import { decodeText } from './decode-text.ts';
import { parseDelimited } from './parse-delimited.ts';
import { parseJson } from './parse-json.ts';
import { MAX_BYTES, tooLarge, type FileOptions, type Table } from './table.ts';

/** Reads a CSV, TSV or JSON file. Its content says which it is. */
export function readTable(bytes: ArrayBuffer, { encoding, headerRow }: FileOptions = {}): Table {
  if (bytes.byteLength > MAX_BYTES) throw tooLarge('100 MB');
  const text = decodeText(bytes, encoding);
  if (/^\s*<(!doctype|html|\?xml)/i.test(text)) {
    throw new ChartError('bad-table', 'the file is HTML or XML.', 'Check the URL, or save it as CSV.');
  }
  // JSON under a comment or in a Markdown fence is refused as JSON, and not misread as CSV.
  return /^\s*(?:(?:```|\/\/).*\r?\n)?(\{\s*(["}]|$)|\[\s*([{[\]"\d]|$))/.test(text)
    ? parseJson(text)
    : parseDelimited(text, headerRow);
}

/** Reads a workbook, or a file of text. */
export async function readFile(bytes: ArrayBuffer, options: FileOptions = {}): Promise<Table> {
  const isZip = String.fromCharCode(...new Uint8Array(bytes).subarray(0, 4)) === 'PK\x03\x04';
  return isZip
    ? (await import('./read-workbook.ts')).readWorkbook(bytes, options)
    : readTable(bytes, options);
}
