import type { SourcePosition } from '@scenewright/compiler';
// Only types: the story's page loads this file, and has no use for zod.
import type * as z from 'zod';
import type { requestSchema } from './server/request-schema.ts';
import type { Writing } from './source/read-elements.ts';

/** Where the editor and its requests are served. The story itself is at the root. */
export const STUDIO_PATH = '/__studio/';

/** A position, and the version of the file that it holds in. */
export interface Place extends SourcePosition {
  readonly version: string;
}

/** `undefined` for JSX outside the story's own files, which has no version. */
export const readPlace = (source: SourcePosition | undefined): Place | undefined =>
  source && 'version' in source ? (source as Place) : undefined;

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
  /** Something that failed after its request was answered. It is sent once. */
  readonly notice: string | undefined;
}

/** A scene's own tag, or JSX written inside it, such as a slide's layout or a component of the author's. */
export interface Inner extends Pick<Writing, 'props' | 'texts' | 'inLoop'> {
  readonly name: string;
  readonly at: Place;
}

/** What the source alone can say of a scene. */
export interface SceneSource {
  readonly inner: readonly Inner[];
  /** The `ScrollStory` or the like that plays it, if that does not yet infer its plugins. */
  readonly player: Place | undefined;
}

/** What the editor asks. */
export type Request = Readonly<z.infer<typeof requestSchema>>;

export interface Answer<Result> {
  readonly status: Status;
  readonly result?: Result;
  readonly error?: string;
}
