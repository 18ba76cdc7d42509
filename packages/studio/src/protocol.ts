import type { SourcePosition } from '@scenewright/compiler';
import type { Edit } from './source/edit.ts';

/** Where the editor and its requests are served. The story itself is at the root. */
export const STUDIO_PATH = '/__studio/';

/** Joins a file's path to its version in the source positions that the story reports. */
export const VERSION_MARK = '?version=';

/** A position, and the version of the file that it holds in. */
export interface Place extends SourcePosition {
  readonly version: string;
}

/** `undefined` for JSX outside the story's own files, which has no version. */
export function readPlace(source: SourcePosition | undefined): Place | undefined {
  const [file, version] = source?.file.split(VERSION_MARK) ?? [];
  return source && file && version ? { ...source, file, version } : undefined;
}

/** What the server knows of the working copy. */
export interface Status {
  /** Counts up, since answers and events can overtake each other. */
  readonly serial: number;
  readonly name: string;
  /** The present version of each file that the story has loaded. */
  readonly versions: Readonly<Record<string, string>>;
  readonly unsaved: readonly string[];
  readonly conflicts: readonly string[];
  /** Why a file's last good version is shown in its place. */
  readonly broken: readonly string[];
  readonly undo: string | undefined;
  readonly redo: string | undefined;
}

/** What the editor asks. */
export type Request =
  | { readonly type: 'undo' | 'redo' | 'save' | 'revert' }
  | { readonly type: 'apply'; readonly label: string; readonly edits: readonly Edit[] }
  | { readonly type: 'describe'; readonly places: readonly SourcePosition[] }
  | { readonly type: 'resolve'; readonly file: string; readonly keep: 'mine' | 'disk' };

export interface Answer<Result> {
  readonly status: Status;
  readonly result?: Result;
  readonly error?: string;
}
