import type { ELK, ELKConstructorArguments, ElkNode } from 'elkjs';
import elkApi from 'elkjs/lib/elk-api.js';

/** elkjs's typings describe its CommonJS export as if it were an ES module's default. */
type ElkClass = new (options?: ELKConstructorArguments) => ELK;

/** ELK's client, and the worker that it talks to. */
interface ElkWorker {
  readonly elk: ELK;
  readonly worker: Worker;
}

/** A worker is kept this long after its last graph, in milliseconds, as the next usually follows at once. */
const IDLE_LIFE = 2000;

let idle: { readonly running: ElkWorker; readonly timer: ReturnType<typeof setTimeout> } | undefined;

async function inThisThread(graph: ElkNode): Promise<ElkNode> {
  const Elk = (await import('elkjs/lib/elk.bundled.js')).default as unknown as ElkClass;
  return new Elk().layout(graph);
}

/** `undefined` where a policy forbids workers. Some browsers throw for that; others send an error event. */
function takeWorker(): ElkWorker | undefined {
  const kept = idle;
  idle = undefined;
  clearTimeout(kept?.timer);
  if (kept || typeof Worker === 'undefined') return kept?.running;
  try {
    const worker = new Worker(new URL('./elk-worker.js', import.meta.url), { type: 'module' });
    const Elk = elkApi as unknown as ElkClass;
    return { worker, elk: new Elk({ algorithms: ['layered'], workerFactory: () => worker }) };
  } catch {
    return undefined;
  }
}

function release(running: ElkWorker): void {
  if (idle) return running.elk.terminateWorker();
  const timer = setTimeout(() => takeWorker()!.elk.terminateWorker(), IDLE_LIFE);
  idle = { running, timer };
}

/** Runs ELK: in a worker where there can be one, otherwise here. */
export async function runElk(graph: ElkNode): Promise<ElkNode> {
  const running = takeWorker();
  if (!running) return inThisThread(graph);
  const laidOut = await new Promise<ElkNode | undefined>((resolve) => {
    running.worker.onerror = (event) => {
      event.preventDefault();
      resolve(undefined);
    };
    running.elk.layout(graph).then(resolve, () => resolve(undefined));
  });
  if (laidOut) {
    release(running);
    return laidOut;
  }
  // If the graph was at fault rather than the worker, this throws the reason.
  running.elk.terminateWorker();
  return inThisThread(graph);
}
