/** The page took too long or ran out of memory. That is a result, not a fault of the benchmark. */
export class Exhausted extends Error {}

const PATIENCE_SECONDS = 120;

/** Drives one page through the DevTools protocol, which costs it less than Playwright's `evaluate` does. */
export async function probe(page) {
  const session = await page.context().newCDPSession(page);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const crashed = new Promise((resolve) => page.once('crash', () => resolve('ran out of memory')));

  async function evaluate(expression) {
    let timer;
    const late = new Promise((resolve) => {
      timer = setTimeout(
        resolve,
        PATIENCE_SECONDS * 1000,
        `took more than ${PATIENCE_SECONDS} s over one step`,
      );
    });
    const sent = session.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
    const reply = await Promise.race([sent, late, crashed]).finally(() => clearTimeout(timer));
    if (typeof reply === 'string') {
      await page.close();
      throw new Exhausted(reply);
    }
    if (reply.exceptionDetails) errors.push(reply.exceptionDetails.exception?.description);
    if (errors.length > 0) throw new Error(errors.join('\n'));
    return reply.result.value;
  }

  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function threadTime() {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
  }

  const collectGarbage = () => session.send('HeapProfiler.collectGarbage');

  return {
    page,
    evaluate,
    collectGarbage,
    /** Calls an export of the page's module. */
    call: (name, ...args) => evaluate(`contender.${name}(...${JSON.stringify(args)})`),

    /** The main thread's milliseconds of CPU during `work`. If that returns a count, they are divided by it. */
    async cpuTime(work) {
      const start = await threadTime();
      const count = await work();
      return ((await threadTime()) - start) / (count ?? 1);
    },

    /** The same for kilobytes allocated on the JavaScript heap, whether or not they are kept. */
    async allocation(work, samplingInterval = 256) {
      const collected = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
      await session.send('HeapProfiler.startSampling', { samplingInterval, ...collected });
      const count = await work();
      const { profile } = await session.send('HeapProfiler.stopSampling');
      const total = ({ selfSize, children }) => children.reduce((sum, child) => sum + total(child), selfSize);
      return total(profile.head) / 1000 / (count ?? 1);
    },

    /** The megabytes that are alive: JavaScript objects, typed arrays and the DOM. */
    async heap() {
      await collectGarbage();
      const { usedSize, backingStorageSize, embedderHeapUsedSize } =
        await session.send('Runtime.getHeapUsage');
      return (usedSize + backingStorageSize + embedderHeapUsedSize) / 1e6;
    },
  };
}
