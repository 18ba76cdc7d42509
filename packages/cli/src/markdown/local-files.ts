import { suggest } from '@scenewright/compiler';
import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import { normalizePath } from 'vite';
import { findLocalFile, isLocal } from '../jobs/local-files.ts';
import { importFrom, report, type Compilation } from './compilation.ts';
import { identifier, type Code } from './jsx-nodes.ts';

function statOf(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path);
  } catch {
    // Text that cannot even be a path names no file either.
    return undefined;
  }
}

const besidePath = ({ file }: Compilation, url: string): string =>
  resolve(dirname(file), unescape(url.replace(/[?#].*/s, '')).replaceAll('\\', '/'));

/** Whether a URL names a file from the Markdown's own folder. */
export const isBeside = (compilation: Compilation, url: string): boolean =>
  isLocal(url) && !url.startsWith('/') && statOf(besidePath(compilation, url))?.isFile() === true;

/** The URL of a file that the Markdown names. One beside it is imported, so that a build takes it along. */
export function fileUrl(compilation: Compilation, url: string, line: number): Code | string {
  if (!isLocal(url) || url === '') return url;
  const path = besidePath(compilation, url);
  if (isBeside(compilation, url) && !/[?#]/.test(path))
    return identifier(importFrom(compilation, `${normalizePath(path)}?url&no-inline`, 'default'));
  const { publicDir, isPage } = compilation;
  if (publicDir && findLocalFile(url, [publicDir])) return url.replace(/^(\.?\/)?/, '/');
  // An app may serve files that its public folder does not hold.
  if (url.startsWith('/') && !isPage) return url;
  const near = suggest(
    basename(path),
    statOf(dirname(path))?.isDirectory() ? readdirSync(dirname(path)) : [],
  );
  report(compilation, line, {
    code: 'missing-file',
    message: `"${unescape(url)}" names no file${url.startsWith('/') ? '' : ' beside this one, or'} in public/.`,
    fix: near.startsWith('Did you') ? near : 'Correct the path. A file’s name cannot hold # or ?.',
  });
  return url;
}
