import { describeError, download } from '@scenewright/core';
import { existsSync, openAsBlob, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { unescape } from 'node:querystring';
import { fileURLToPath } from 'node:url';

/** Whether a URL names a file of the site itself, rather than one of another host or inline data. */
export const isLocal = (url: string): boolean =>
  url.startsWith('file:') || !/^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);

/** The file that a local URL names, as a server of these folders would find it. */
export function findLocalFile(url: string, folders: readonly string[]): string | undefined {
  const path = posix.join('/', unescape(url.replace(/[?#].*/s, '')).replaceAll('\\', '/'));
  const candidates = url.startsWith('file:')
    ? [fileURLToPath(url)]
    : folders.map((folder) => join(folder, path));
  return candidates.find((file) => existsSync(file) && statSync(file).isFile());
}

/** Makes `fetch` answer local URLs from disk, so that plugins and stories read their data as in a browser. */
export function answerFetchesFrom(folders: readonly string[]): void {
  const remote = fetch;
  globalThis.fetch = async (resource, options) => {
    const url = resource instanceof Request ? resource.url : String(resource);
    if (!isLocal(url)) return remote(resource, options);
    const file = findLocalFile(url, folders);
    if (!file) return new Response(null, { status: 404, statusText: 'Not Found' });
    const contents = await openAsBlob(file);
    return new Response(contents, { headers: { 'content-length': String(contents.size) } });
  };
}

/** The compiler's `load`. Its errors complete the sentence "could not be loaded: ...". */
export const load = (url: string, mostBytes?: number): Promise<ArrayBuffer> =>
  download(url, { mostBytes }).catch((cause: unknown) => {
    const isMissing = isLocal(url) && describeError(cause).includes('404');
    throw isMissing ? new Error('there is no such file in public/', { cause }) : cause;
  });
