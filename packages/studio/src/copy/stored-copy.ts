import { describeError } from '@scenewright/compiler';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { EditError } from '../source/edit.ts';
import { ENCODING_NAMES, writeAtomically, type TextFile } from './text-file.ts';

const VERSION = 1;

/** A file's unsaved text, and what the disk held when it was first edited. */
export interface Unsaved {
  readonly base: TextFile;
  readonly text: string;
}

const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function isUnsaved(value: unknown): value is Unsaved {
  if (!isRecord(value) || !isRecord(value.base) || !isRecord(value.base.encoding)) return false;
  const { name, bom } = value.base.encoding;
  const hasTexts = typeof value.text === 'string' && typeof value.base.text === 'string';
  return hasTexts && typeof bom === 'boolean' && ENCODING_NAMES.some((known) => known === name);
}

function readFiles(bytes: Buffer, mayEdit: (file: string) => boolean): Map<string, Unsaved> {
  const stored: unknown = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  const { version, files } = isRecord(stored) ? stored : {};
  if (version !== VERSION) throw new Error(`it has version ${JSON.stringify(version)}, not ${VERSION}`);
  if (!isRecord(files)) throw new Error('it lists no files');
  return new Map(
    Object.entries(files).map(([file, unsaved]) => {
      if (!isUnsaved(unsaved)) throw new Error(`its copy of ${file} is incomplete`);
      if (!mayEdit(file)) throw new Error(`${file} is not a source file in the story's folder`);
      return [file, unsaved];
    }),
  );
}

/** Unsaved files by their real paths. It throws unless all of the store is good. */
export function readStoredCopy(store: string, mayEdit: (file: string) => boolean): Map<string, Unsaved> {
  try {
    return existsSync(store) ? readFiles(readFileSync(store), mayEdit) : new Map<string, Unsaved>();
  } catch (cause) {
    const fix = 'Open the story with the version that wrote it, or move that file away.';
    throw new EditError(
      `${store} holds unsaved edits that this version cannot read: ${describeError(cause)}. ${fix}`,
      { cause },
    );
  }
}

export function writeStoredCopy(store: string, files: ReadonlyMap<string, Unsaved>): void {
  if (files.size === 0) return rmSync(store, { force: true });
  mkdirSync(dirname(store), { recursive: true, mode: 0o700 });
  const json = JSON.stringify({ version: VERSION, files: Object.fromEntries(files) });
  writeAtomically(new Map([[store, Buffer.from(json)]]));
}
