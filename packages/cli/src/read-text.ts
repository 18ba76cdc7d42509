import { readFileSync } from 'node:fs';
import { SourceError } from './report.ts';

function encodingOf([first, second]: Uint8Array): string {
  // Without a byte-order mark, UTF-16 shows as the zero half of its first character.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** Reads a user's text file, in UTF-8 or UTF-16, with `\n` for every line ending. A code page is never guessed. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split(/\r\n?|\n/);
    const index = lines.findIndex((line) => line.includes('\ufffd'));
    throw new SourceError({
      code: 'unknown-encoding',
      message: `This line is not ${encoding.toUpperCase()} text, and the file does not say what it is.`,
      fix: 'Save the file as UTF-8.',
      source: { file, line: index + 1, column: (lines[index]?.indexOf('\ufffd') ?? 0) + 1 },
    });
  }
}
