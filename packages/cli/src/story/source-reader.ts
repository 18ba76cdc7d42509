import { suggest, type SourcePosition } from '@scenewright/compiler';
import { existsSync } from 'node:fs';
import { normalizePath, parseSync, type Plugin } from 'vite';
import type { Failure } from '../jobs/failure.ts';
import { readText } from '../read-text.ts';
import { SourceError } from '../report.ts';
import type { Library } from './libraries.ts';

export const SCRIPT = /\.[cm]?[jt]sx?$/;

export function positionAt(file: string, text: string, offset: number): SourcePosition {
  const lines = text.slice(0, offset).split('\n');
  return { file, line: lines.length, column: lines.at(-1)!.length + 1 };
}

function checkSyntax(file: string, text: string): void {
  const [error] = parseSync(file, text).errors;
  if (!error) return;
  const source = positionAt(file, text, error.labels[0]?.start ?? 0);
  const line = text.split('\n')[source.line - 1]!;
  const from = Math.max(0, source.column - 80);
  const pointer = `${line.slice(from, source.column - 1).replace(/[^\t]/g, ' ')}^`;
  throw new SourceError({
    code: 'syntax-error',
    message: `${error.message}\n  ${line.slice(from, from + 120)}\n  ${pointer}`,
    fix: error.helpMessage ?? 'Correct the syntax here, or just before.',
    source,
  });
}

export const isUsersFile = (id: string, libraries: readonly Library[]): boolean =>
  !id.includes('/node_modules/') &&
  !libraries.some(({ folder }) => id.startsWith(`${normalizePath(folder)}/`)) &&
  existsSync(id);

function fixForPath(path: string, libraries: readonly Library[]): string {
  if (/^[./]/.test(path)) return 'Check the path, which starts from this file.';
  const library = libraries.find(({ name }) => path.startsWith(`${name}/`));
  if (library)
    return `"${library.name}" has no such entry. Import from the package itself, or see its manual.`;
  const near = suggest(
    path,
    libraries.map(({ name }) => name),
  );
  return near.startsWith('Did you') ? near : "Install that package in the story's folder.";
}

export const importNotFound = (
  path: string,
  source: Failure['source'],
  libraries: readonly Library[],
): Failure => ({
  code: 'import-not-found',
  message: `The import "${path}" was not found.`,
  fix: fixForPath(path, libraries),
  source,
});

/** Reads the user's own files for Vite, in whatever encoding, and reports what is wrong with one by its line. */
export function sourceReader(libraries: readonly Library[]): Plugin {
  const isUsers = (id: string) => isUsersFile(id, libraries);
  return {
    name: 'scenewright:source',
    enforce: 'pre',
    load: {
      filter: { id: { include: [SCRIPT, /\.(css|json)$/], exclude: [/\/node_modules\//, /\0/] } },
      handler(id) {
        if (!isUsers(id)) return null;
        // Even if it cannot be read, so that correcting it is noticed.
        this.addWatchFile(id);
        const text = readText(id);
        if (SCRIPT.test(id)) checkSyntax(id, text);
        return text;
      },
    },
    resolveId: {
      // After every other resolver, so that only what none of them found gets here.
      order: 'post',
      handler(source, importer, { kind }) {
        const isImport = kind === 'import-statement' || kind === 'dynamic-import';
        if (!isImport || !importer || !isUsers(importer) || this.environment.mode !== 'build') return null;
        if (/^(https?|data):/.test(source)) return null;
        const text = readText(importer);
        throw new SourceError(
          importNotFound(source, positionAt(importer, text, Math.max(0, text.indexOf(source))), libraries),
        );
      },
    },
  };
}
