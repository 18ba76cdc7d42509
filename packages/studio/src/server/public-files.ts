import { existsSync, readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

/** More than anyone would choose from in a list. */
const MAX_FILES = 2000;

/** The URLs of the files that are served at the root. */
export function publicFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map(({ parentPath, name }) => `/${relative(folder, join(parentPath, name)).replaceAll(sep, '/')}`)
    .filter((path) => !path.includes('/.'))
    .map((path) => path.replace(/[%#?]/g, encodeURIComponent))
    .sort()
    .slice(0, MAX_FILES);
}
