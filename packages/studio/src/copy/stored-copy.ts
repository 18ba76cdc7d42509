import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { EditError } from '../source/edit.ts';
import { writeAtomically, type TextFile } from './text-file.ts';

const VERSION = 1;

/** A file's unsaved text, and what the disk held when it was first edited. */
export interface Unsaved {
  readonly base: TextFile;
  readonly text: string;
}

/** Unsaved files by their real paths. */
export function readStoredCopy(store: string): Map<string, Unsaved> {
  if (!existsSync(store)) return new Map();
  try {
    const { version, files } = JSON.parse(readFileSync(store, 'utf8')) as {
      version: unknown;
      files: Record<string, Unsaved>;
    };
    if (version !== VERSION) throw new Error(`It has version ${String(version)}.`);
    const isWhole = ({ base, text }: Unsaved) =>
      [text, base.text, base.encoding.name].every((part) => typeof part === 'string');
    if (!Object.values(files).every(isWhole)) throw new Error('A file in it is incomplete.');
    return new Map(Object.entries(files));
  } catch (cause) {
    const fix = 'Open the story with the version that wrote it, or move that file away.';
    throw new EditError(`${store} holds unsaved edits that this version cannot read. ${fix}`, { cause });
  }
}

export function writeStoredCopy(store: string, files: ReadonlyMap<string, Unsaved>): void {
  if (files.size === 0) return rmSync(store, { force: true });
  mkdirSync(dirname(store), { recursive: true, mode: 0o700 });
  const json = JSON.stringify({ version: VERSION, files: Object.fromEntries(files) });
  writeAtomically(new Map([[store, Buffer.from(json)]]));
}
