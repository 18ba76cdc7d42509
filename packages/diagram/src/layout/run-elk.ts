import type { ElkNode } from 'elkjs';

interface Answer {
  readonly id: number;
  readonly data?: ElkNode;
  readonly error?: unknown;
}

/** A worker is kept this long after its last graph, in milliseconds, as the next usually follows at once. */
const IDLE_LIFE = 2000;

let idle: { readonly worker: Worker; readonly timer: ReturnType<typeof setTimeout> } | undefined;

async function inThisThread(graph: ElkNode): Promise<ElkNode> {
  const loaded = await import('elkjs/lib/elk.bundled.js');
  const Elk = loaded.default as unknown as new () => { layout(graph: ElkNode): Promise<ElkNode> };
  return new Elk().layout(graph);
}

/** `undefined` where a policy forbids workers. Some browsers throw for that; others send an error event. */
function takeWorker(): Worker | undefined {
  const kept = idle;
  idle = undefined;
  clearTimeout(kept?.timer);
  if (kept || typeof Worker === 'undefined') return kept?.worker;
  try {
    const worker = new Worker(new URL('./elk-worker.js', import.meta.url), { type: 'module' });
    worker.postMessage({ id: 0, cmd: 'register', algorithms: ['layered'] });
    return worker;
  } catch {
    return undefined;
  }
}

function release(worker: Worker): void {
  if (idle) return worker.terminate();
  const timer = setTimeout(() => takeWorker()!.terminate(), IDLE_LIFE);
  idle = { worker, timer };
}

/** Runs ELK: in a worker where there can be one, otherwise here. */
export async function runElk(graph: ElkNode): Promise<ElkNode> {
  const worker = takeWorker();
  if (!worker) return inThisThread(graph);
  const answer = await new Promise<Answer | undefined>((resolve) => {
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(undefined);
    };
    worker.onmessage = ({ data }: MessageEvent<Answer>) => data.id === 1 && resolve(data);
    worker.postMessage({ id: 1, cmd: 'layout', graph });
  });
  if (answer?.data) {
    release(worker);
    return answer.data;
  }
  // If the graph was at fault rather than the worker, this throws the reason.
  worker.terminate();
  return inThisThread(graph);
}
