import type { SourcePosition } from '@scenewright/compiler';
import type { ReactElement } from 'react';

/** By an element's props object, which React hands on to its fiber unchanged. */
const positions = new WeakMap<object, SourcePosition>();

/** What JSX compilers pass in development. */
export interface JsxSource {
  readonly fileName?: string | undefined;
  readonly lineNumber?: number | undefined;
  readonly columnNumber?: number | undefined;
  /** The studio's server adds which text of the file the position counts in. */
  readonly version?: string | undefined;
}

export function recordSource({ props }: ReactElement, source: JsxSource | undefined): void {
  if (!source?.fileName || !source.lineNumber) return;
  positions.set(props as object, {
    file: source.fileName,
    line: source.lineNumber,
    column: source.columnNumber ?? 1,
    ...(source.version && { version: source.version }),
  });
}

/** A frame that names a file on disk. In a browser a frame names a transformed module, whose lines mislead. */
const FILE_FRAME = /^\s*at (?:async )?(?:.*? \()??((?:file:\/\/|\/|[A-Z]:\\|\\\\).+):(\d+):(\d+)\)?$/;

/** An ES module's frames name it by URL. This file is bundled for browsers too, so it cannot import from Node. */
function toPath(file: string): string {
  if (!file.startsWith('file:')) return file;
  return globalThis.process?.getBuiltinModule?.('node:url').fileURLToPath(file) ?? file;
}

/**
 * Where an element was written: exactly when the JSX went through our runtime, and otherwise from the stack
 * that React records in development.
 */
export function sourceOf(props: object, creation?: Error | null): SourcePosition | undefined {
  const recorded = positions.get(props);
  if (recorded || !creation || typeof document !== 'undefined') return recorded;
  const [, file, line, column] = FILE_FRAME.exec(creation.stack?.split('\n')[2] ?? '') ?? [];
  return file && !file.includes('node_modules')
    ? { file: toPath(file), line: Number(line), column: Number(column) }
    : undefined;
}
