/** The page's time, once `stopTime` has taken it over. */
export interface VirtualClock {
  /** Moves on to a time, in milliseconds, and runs the intervals that fall due. */
  advanceTo(time: number): void;
}

/**
 * Makes the time that scripts read follow the video rather than the machine. `setTimeout` stays real, since
 * loading relies on it. This is sent to the page as source text, so it must use nothing from outside itself.
 */
export function stopTime(): void {
  const epoch = Date.now();
  const intervals = new Map<number, { readonly run: () => void; readonly period: number; due: number }>();
  const real = { requestAnimationFrame, clearInterval };
  // Far above the browser's own numbers, which `clearInterval` also takes.
  let lastId = 2 ** 30;
  let now = 0;

  const virtualClock: VirtualClock = {
    advanceTo(time) {
      for (;;) {
        const [next] = [...intervals.values()].sort((a, b) => a.due - b.due);
        if (!next || next.due > time) break;
        now = next.due;
        next.due += next.period;
        next.run();
      }
      now = time;
    },
  };

  performance.now = () => now;
  Date.now = () => Math.round(epoch + now);
  Object.assign(globalThis, {
    virtualClock,
    Date: new Proxy(Date, {
      construct: (target, args, as) =>
        Reflect.construct(target, args.length > 0 ? args : [Date.now()], as) as Date,
    }),
    requestAnimationFrame: (run: FrameRequestCallback) =>
      real.requestAnimationFrame.call(window, () => run(now)),
    setInterval(run: (...args: unknown[]) => void, delay?: number, ...args: unknown[]) {
      const period = Math.max(Number(delay) || 0, 4);
      intervals.set(++lastId, { run: () => run(...args), period, due: now + period });
      return lastId;
    },
    clearInterval: (id: number) => void (intervals.delete(id) || real.clearInterval.call(window, id)),
  });
}
