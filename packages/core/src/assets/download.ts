import { parseUrl } from '../base/parse-url.ts';
import { describeError } from '@scenewright/compiler';
import { readBody, readDataUrl, TooLargeError } from './read-bytes.ts';

/** The wait before each further try, in milliseconds. */
const BACK_OFF = [300, 1200];
/** A server that asks for a longer wait than this, in milliseconds, is not asked again. */
const LONGEST_WAIT = 5000;

/** A failure that another try may not meet, if it comes at least `wait` milliseconds later. */
class PassingError extends Error {
  wait = 0;
}

function refusal({ status, statusText, headers }: Response): Error {
  const message = `the server answered ${`${status} ${statusText}`.trim()}`;
  if (status < 500 && status !== 408 && status !== 429) return new Error(message);
  const after = headers.get('retry-after') ?? '0';
  const wait = Number.isNaN(Number(after)) ? Date.parse(after) - Date.now() : Number(after) * 1000;
  return Object.assign(new PassingError(message), { wait: wait || 0 });
}

/** Refuses what is sent in place of a file. */
function checkContents(bytes: ArrayBuffer): ArrayBuffer {
  const opening = new TextDecoder().decode(bytes.slice(0, 100)).trimStart().toLowerCase();
  if (bytes.byteLength === 0) throw new Error('the file is empty');
  if (opening.startsWith('<!doctype html') || opening.startsWith('<html')) {
    throw new Error('the server sent an HTML page in its place, so the file is probably missing');
  }
  if (opening.startsWith('version https://git-lfs'))
    throw new Error('it is a Git LFS pointer, not the file itself');
  return bytes;
}

const dropped = (what: string) => (cause: unknown) => {
  throw cause instanceof TooLargeError
    ? cause
    : new PassingError(`${what} (${describeError(cause)})`, { cause });
};

/** Ends early if the signal aborts. */
function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(end, milliseconds);
    function end(): void {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    }
    signal?.addEventListener('abort', end);
  });
}

function crossesNetwork(url: string): boolean {
  const base = typeof location === 'undefined' ? undefined : location.href;
  return !url.startsWith('data:') && parseUrl(url, base)?.protocol.startsWith('http') === true;
}

export interface DownloadOptions {
  readonly signal?: AbortSignal | undefined;
  /** The bytes that are wanted, if not all of them. */
  readonly range?: readonly [start: number, end: number] | undefined;
  /** A longer file is refused. */
  readonly mostBytes?: number | undefined;
  /** Hears how much has come, from 0 to 1, if the server says how long the file is. */
  readonly onProgress?: ((share: number) => void) | undefined;
}

/**
 * Fetches a file. It tries twice more after a dropped connection, a body cut short, or a 408, 429 or 5xx.
 * Its errors complete the sentence "could not be loaded: ...".
 */
export async function download(
  url: string,
  { signal, range, mostBytes = Infinity, onProgress }: DownloadOptions = {},
): Promise<ArrayBuffer> {
  async function tryOnce(): Promise<ArrayBuffer> {
    const headers = range && { range: `bytes=${range[0]}-${range[1] - 1}` };
    const response = url.startsWith('data:')
      ? new Response(readDataUrl(url))
      : await fetch(url, { signal, headers }).catch(dropped('the request failed'));
    if (!response.ok) throw refusal(response);
    const bytes = checkContents(
      await readBody(response, mostBytes, onProgress).catch(dropped('the download was cut short')),
    );
    // A server may ignore a range, and send the whole file.
    return range && response.status !== 206 ? bytes.slice(...range) : bytes;
  }

  for (const wait of crossesNetwork(url) ? BACK_OFF : []) {
    try {
      return await tryOnce();
    } catch (error) {
      if (!(error instanceof PassingError) || error.wait > LONGEST_WAIT || signal?.aborted) throw error;
      await pause(Math.max(wait, error.wait), signal);
    }
  }
  return tryOnce();
}
