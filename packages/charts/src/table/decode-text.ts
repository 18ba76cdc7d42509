import { ChartError } from '../chart-error.ts';

const SIGNATURES = [
  [/^\xd0\xcf\x11\xe0/, 'an older .xls workbook, or one with a password'], // eslint-disable-line no-control-regex
  [/^\x1f\x8b/, 'compressed'], // eslint-disable-line no-control-regex
  [/^%PDF|^\x89PNG|^PAR1/, 'not text'],
] as const;

/** UTF-16 shows itself by its mark, or by the zero in one half of each Latin character. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  bytes.subarray(0, 200).forEach((byte, at) => (zeros[at % 2]! += Number(byte === 0)));
  // One stray zero in other text does not make it UTF-16.
  return Math.max(...zeros) < 2 ? undefined : zeros[1]! > zeros[0]! ? 'utf-16le' : 'utf-16be';
}

/** As a stream, because Node 20 otherwise reads Windows-1252 as Latin-1, which has no euro sign. */
function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** A file's text: in the encoding given, or else UTF-16, UTF-8 or Windows-1252, whichever it is valid in. */
export function decodeText(buffer: ArrayBuffer, encoding?: string): string {
  const bytes = new Uint8Array(buffer);
  const opening = String.fromCharCode(...bytes.subarray(0, 8));
  const [, kind] = SIGNATURES.find(([signature]) => signature.test(opening)) ?? [];
  if (kind)
    throw new ChartError('bad-table', `the file is ${kind}.`, 'Save it as CSV, TSV, JSON or plain .xlsx.');

  const known = encoding ?? utf16Of(bytes);
  let text = known ? decodeAs(known, bytes) : new TextDecoder().decode(bytes);
  if (!known && text.includes('\ufffd') && !isUtf8(bytes)) {
    text = decodeAs('windows-1252', bytes);
    // Western words never have four such characters in a row, and these pairs are UTF-8 with a bad byte elsewhere.
    if (/[\x80-\uffff]{4}|[\xc2\xc3][\xa0-\xbf]/.test(text)) {
      const message = 'the file is not UTF-8, and makes no sense as Windows-1252.';
      throw new ChartError(
        'ambiguous-encoding',
        message,
        'Give ChartData its encoding, such as "windows-1251".',
      );
    }
  }
  if (text.slice(0, 4096).includes('\0')) {
    throw new ChartError(
      'bad-table',
      'the file has NUL characters, so it is damaged or not text.',
      'Save it as UTF-8 CSV.',
    );
  }
  // Old DOS tools end a file with Ctrl-Z.
  return text.replace(/^\ufeff+/, '').slice(0, text.endsWith('\x1a') ? -1 : undefined);
}

/** Only valid UTF-8 comes back as the same bytes. */
function isUtf8(bytes: Uint8Array): boolean {
  const again = new TextEncoder().encode(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
  return again.length === bytes.length && again.every((byte, at) => byte === bytes[at]);
}
