import { randomUUID } from 'node:crypto';
import {
  chmodSync,
  existsSync,
  lstatSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import * as z from 'zod';
import { EditError } from '../source/edit.ts';

const encodingSchema = z
  .object({ name: z.enum(['utf-8', 'utf-16le', 'utf-16be']), bom: z.boolean() })
  .readonly();

/** How a file's text is stored, so that it can be stored so again. */
export type Encoding = z.infer<typeof encodingSchema>;

export const textFileSchema = z.object({ text: z.string(), encoding: encodingSchema }).readonly();

/** Its text has its own line endings, and no byte-order mark. */
export type TextFile = z.infer<typeof textFileSchema>;

/** Code starts with an ASCII character, so in UTF-16 a mark or a zero byte comes first. */
function encodingName(bytes: Buffer): Encoding['name'] {
  const start = bytes.toString('hex', 0, 2);
  if (/^(fffe|(?!00)..00)$/.test(start)) return 'utf-16le';
  return /^(feff|00(?!00)..)$/.test(start) ? 'utf-16be' : 'utf-8';
}

export function readTextFile(file: string): TextFile {
  const bytes = readFileSync(file);
  const name = encodingName(bytes);
  try {
    const text = new TextDecoder(name, { fatal: true, ignoreBOM: true }).decode(bytes);
    const bom = text.startsWith('\ufeff');
    return { text: bom ? text.slice(1) : text, encoding: { name, bom } };
  } catch (cause) {
    throw new EditError(`${file} is not ${name.toUpperCase()} text. Save it as UTF-8.`, { cause });
  }
}

/** `undefined` for a file that is gone or is no longer text. */
export function readIfText(file: string): TextFile | undefined {
  try {
    return existsSync(file) ? readTextFile(file) : undefined;
  } catch (error) {
    if (error instanceof EditError) return undefined;
    throw error;
  }
}

export function encode(text: string, { name, bom }: Encoding): Buffer {
  const bytes = Buffer.from(bom ? `\ufeff${text}` : text, name === 'utf-8' ? 'utf8' : 'utf16le');
  return name === 'utf-16be' ? bytes.swap16() : bytes;
}

/** Writes every file beside its place before any takes it, so that a failure leaves them all as they were. */
export function writeAtomically(files: ReadonlyMap<string, Buffer>): void {
  const staged = [...files].map(([file, bytes]) => ({
    file,
    bytes,
    temporary: join(dirname(file), `.${basename(file)}.${randomUUID()}.tmp`),
  }));
  try {
    for (const { file, bytes, temporary } of staged) {
      writeFileSync(temporary, bytes, { flag: 'wx', flush: true });
      if (existsSync(file)) chmodSync(temporary, statSync(file).mode);
    }
    for (const { file, temporary } of staged) renameSync(temporary, file);
  } finally {
    for (const { temporary } of staged) rmSync(temporary, { force: true });
  }
}

/** Writes a new file beside another, such as `story.disk-1.tsx`, and gives its path. */
export function writeBeside(file: string, label: string, bytes: Buffer): string {
  const { dir, name, ext } = parse(file);
  for (let count = 1; ; count++) {
    const path = join(dir, `${name}.${label}-${count}${ext}`);
    if (lstatSync(path, { throwIfNoEntry: false })) continue;
    writeFileSync(path, bytes, { flag: 'wx', flush: true });
    return path;
  }
}
