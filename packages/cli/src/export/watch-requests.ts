import type { Diagnostic } from '@scenewright/compiler';
import { setTimeout as delay } from 'node:timers/promises';
import type { Page, Request } from 'playwright-core';

/** These may stay open for as long as the page does. */
const STREAMS = new Set(['media', 'eventsource', 'websocket']);
/** A request that takes longer is taken for a stream too. The engine still waits for its own. */
const MAX_REQUEST_WAIT_MS = 15_000;

/** Follows what a page fetches, which includes what no engine knows of: images in text, frames, a story's own data. */
export function watchRequests(page: Page, site: string) {
  const open = new Map<Request, () => void>();
  const waits: Promise<unknown>[] = [];
  const failures = new Map<string, string>();
  const fail = (request: Request, cause: string) => failures.set(request.url().replace(site, '/'), cause);

  function close(request: Request): void {
    open.get(request)?.();
    open.delete(request);
  }

  page.on('request', (request) => {
    if (STREAMS.has(request.resourceType()) || !request.url().startsWith('http')) return;
    const closed = new Promise<void>((resolve) => open.set(request, resolve));
    waits.push(Promise.race([closed, delay(MAX_REQUEST_WAIT_MS, undefined, { ref: false })]));
  });
  page.on(
    'response',
    (response) =>
      response.status() >= 400 && fail(response.request(), `the server answered ${response.status()}`),
  );
  page.on('requestfinished', close);
  page.on('requestfailed', (request) => {
    const cause = request.failure()!.errorText;
    if (cause !== 'net::ERR_ABORTED') fail(request, cause);
    close(request);
  });

  return {
    /** Waits for the requests made since the last call. Resolves to whether there were any. */
    settle: async (): Promise<boolean> => (await Promise.all(waits.splice(0))).length > 0,

    /** Warnings of the failures that `known` does not mention. */
    diagnostics: (known: readonly Diagnostic[]): Diagnostic[] =>
      [...failures]
        .filter(
          ([url]) => !known.some(({ message }) => encodeURI(message).includes(url) || message.includes(url)),
        )
        .map(([url, cause]) => ({
          code: 'asset-failed',
          severity: 'warning',
          message: `"${url}" could not be loaded: ${cause}.`,
          fix: 'Check the URL. A file in public/ is served at the root, as "/name.ext".',
        })),
  };
}
