import { readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { unescape } from 'node:querystring';
import { findLocalFile, isLocal } from '../jobs/local-files.ts';

/** The files of a site, by their paths in it. */
export interface SiteReader {
  /** The path of the file that a story's URL names, if the site has it. */
  readonly find: (url: string) => string | undefined;
  readonly read: (path: string) => Uint8Array | undefined;
}

/** The path in the site that a URL names, as seen from `folder`. It never leads out of the site. */
export const pathOf = (url: string, folder = '.'): string =>
  posix.resolve('/', folder, unescape(url.replace(/[?#].*/s, '')).replaceAll('\\', '/')).slice(1);

/** A path as a URL relative to the site's root, with only what must be escaped, as authors write it. */
export const urlOf = (path: string): string => `./${path.replace(/[%?#]/g, encodeURIComponent)}`;

/** A story's URL of the file at `path`, written from the site's root. */
export const fromRoot = (url: string, path: string): string =>
  url.startsWith('/') ? url : urlOf(path).slice(1) + url.replace(/^[^?#]*/, '');

/** Reads a public folder, and the assets that a bundler has emitted beside it. */
export function readSite(
  publicDir: string | undefined,
  emitted: ReadonlyMap<string, string | Uint8Array> = new Map(),
): SiteReader {
  const isPublic = (path: string) =>
    !!publicDir &&
    !path.includes('\0') &&
    !!statSync(join(publicDir, path), { throwIfNoEntry: false })?.isFile();

  function read(path: string): Uint8Array | undefined {
    const contents = emitted.get(path);
    if (contents !== undefined) return typeof contents === 'string' ? Buffer.from(contents) : contents;
    return isPublic(path) ? readFileSync(join(publicDir!, path)) : undefined;
  }

  /** `new URL('./a.glb', import.meta.url)` is a file in Node, and has another name in the bundle. */
  function findEmitted(url: string): string | undefined {
    const file = findLocalFile(url, []);
    const bytes = file === undefined ? undefined : readFileSync(file);
    return [...emitted].find(([, contents]) => typeof contents !== 'string' && bytes?.equals(contents))?.[0];
  }

  function find(url: string): string | undefined {
    if (url.startsWith('file:')) return findEmitted(url);
    const path = isLocal(url) ? pathOf(url) : undefined;
    return path !== undefined && (emitted.has(path) || isPublic(path)) ? path : undefined;
  }

  return { find, read };
}
