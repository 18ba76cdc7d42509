import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from './command-line.fixture.ts';
import { readText } from './read-text.ts';

const TEXT = 'café\n日本語 🎬\n';
const read = (bytes: Uint8Array) => readText(join(folderWith({ 'a.txt': bytes }), 'a.txt'));

it.each([
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16LE without a mark', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16BE without a mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
])('reads %s', (_, bytes) => expect(read(bytes)).toBe(TEXT));

it('refuses a legacy code page, and names the line', () => {
  expect(() => read(Buffer.from('one\ncafé', 'latin1'))).toThrow(/a\.txt:2 .*Save the file as UTF-8/s);
});
