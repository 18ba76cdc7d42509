import type { WebGLRenderer } from 'three';
import { KTX2Loader } from 'three/addons/loaders/KTX2Loader.js';
import { startWorker, type DecoderWorker } from './decoder-worker.ts';

/** Files load before any renderer exists, so a short-lived context says which formats the GPU takes. */
function detectFormats(loader: KTX2Loader): void {
  const gl = document.createElement('canvas').getContext('webgl2');
  const get = (name: string): unknown => gl?.getExtension(name);
  loader.detectSupport({ extensions: { get, has: (name: string) => Boolean(get(name)) } } as WebGLRenderer);
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
}

export async function startKtx2(
  signal: AbortSignal | undefined,
): Promise<DecoderWorker & { readonly loader: KTX2Loader }> {
  const started = await startWorker(
    'KTX2',
    new URL('../../decoders/basis-worker.js', import.meta.url),
    new URL('../../decoders/basis.wasm', import.meta.url),
    signal,
  );
  const { worker, wasm } = started;
  const loader = new KTX2Loader().setWorkerLimit(1);
  detectFormats(loader);
  worker.postMessage({ type: 'init', config: loader.workerConfig, transcoderBinary: wasm }, [wasm]);
  loader.workerPool.setWorkerCreator(() => worker);
  // Marked as done, its own set-up never replaces that worker with one from a blob: URL.
  loader.transcoderPending = Promise.resolve();
  return { ...started, loader };
}
