import { describeError } from '@scenewright/compiler';

/** The request failed before any answer: the network is down, or another origin does not allow reading. */
export class NoResponseError extends Error {}

/** Fetches a file. Its errors complete the sentence "could not be loaded: ...". */
export async function download(url: string, signal?: AbortSignal): Promise<ArrayBuffer> {
  const response = await fetch(url, { signal }).catch((error: unknown) => {
    throw new NoResponseError(`the request failed (${describeError(error)})`, { cause: error });
  });
  if (!response.ok)
    throw new Error(`the server answered ${`${response.status} ${response.statusText}`.trim()}`);
  const bytes = await response.arrayBuffer();
  const opening = new TextDecoder().decode(bytes.slice(0, 100)).trimStart().toLowerCase();
  if (bytes.byteLength === 0) throw new Error('the file is empty');
  if (opening.startsWith('<!doctype html') || opening.startsWith('<html')) {
    throw new Error('the server sent an HTML page in its place, so the file is probably missing');
  }
  if (opening.startsWith('version https://git-lfs'))
    throw new Error('it is a Git LFS pointer, not the file itself');
  return bytes;
}
