import { describeError, download } from '@scenewright/core';

/** A decoder's worker, for the length of one model's loading. */
export interface DecoderWorker {
  readonly worker: Worker;
  readonly wasm: ArrayBuffer;
  /** Rejects if the worker cannot start or crashes, after which it would never answer, or if loading is aborted. */
  readonly failed: Promise<never>;
}

export type CreateWorker = (script: URL) => Worker;

export async function startWorker(
  name: string,
  script: URL,
  binary: URL,
  signal: AbortSignal | undefined,
  createWorker: CreateWorker = (url) => new Worker(url),
): Promise<DecoderWorker> {
  const failure = (cause: string) => new Error(`its ${name} decoder could not start: ${cause}`);
  const wasm = await download(binary.href, { signal }).catch((error: unknown) => {
    throw failure(`"${binary.href}" could not be read: ${describeError(error)}`);
  });
  // Inside the worker, a refusal to compile is a rejection that nobody hears.
  await WebAssembly.compile(wasm).catch((error: unknown) => Promise.reject(failure(describeError(error))));
  signal?.throwIfAborted();
  const worker = createWorker(script);
  const failed = new Promise<never>((_, reject) => {
    signal?.addEventListener('abort', () => reject(new Error('it is no longer wanted')));
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      reject(failure(event.message || `"${script.href}" did not load`));
    });
  });
  // Nothing waits on it while a second decoder starts, or if that one fails.
  failed.catch(() => undefined);
  return { worker, wasm, failed };
}
