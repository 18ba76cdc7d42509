import { describeError, describeValue } from '@scenewright/compiler';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import * as z from 'zod';
import { describeIssue } from '../describe-issue.ts';
import { EditError } from '../source/edit.ts';
import { textFileSchema, writeAtomically } from './text-file.ts';

const VERSION = 1;

const unsavedFileSchema = z.object({ base: textFileSchema, text: z.string() }).readonly();

/** A file's unsaved text, and what the disk held when it was first edited. */
export type UnsavedFile = z.infer<typeof unsavedFileSchema>;

const storedCopySchema = z.object({
  version: z.literal(VERSION, { error: ({ input }) => `it is ${describeValue(input)}, not ${VERSION}` }),
  files: z.record(z.string(), unsavedFileSchema),
});

function readFiles(bytes: Buffer, mayEdit: (file: string) => boolean): Map<string, UnsavedFile> {
  const stored = storedCopySchema.safeParse(
    JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes)),
  );
  if (!stored.success) throw new Error(describeIssue(stored.error));
  const { files } = stored.data;
  const outside = Object.keys(files).find((file) => !mayEdit(file));
  if (outside !== undefined) throw new Error(`${outside} is not a source file in the story's folder`);
  return new Map(Object.entries(files));
}

/** Unsaved files by their real paths. It throws unless all of the store is good. */
export function readStoredCopy(store: string, mayEdit: (file: string) => boolean): Map<string, UnsavedFile> {
  try {
    return existsSync(store) ? readFiles(readFileSync(store), mayEdit) : new Map<string, UnsavedFile>();
  } catch (cause) {
    const fix = 'Open the story with the version that wrote it, or move that file away.';
    throw new EditError(
      `${store} holds unsaved edits that this version cannot read: ${describeError(cause)}. ${fix}`,
      { cause },
    );
  }
}

export function writeStoredCopy(store: string, files: ReadonlyMap<string, UnsavedFile>): void {
  if (files.size === 0) return rmSync(store, { force: true });
  mkdirSync(dirname(store), { recursive: true, mode: 0o700 });
  const stored: z.infer<typeof storedCopySchema> = { version: VERSION, files: Object.fromEntries(files) };
  writeAtomically(new Map([[store, Buffer.from(JSON.stringify(stored))]]));
}
