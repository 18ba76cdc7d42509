/** How long layout may block the main thread, in milliseconds. */
const TIME_SLICE_MS = 12;

/** Lets the page run, if there is one. A message is not delayed in a hidden tab, as a timer is. */
export function nextTask(): Promise<void> | undefined {
  if (typeof document === 'undefined') return undefined;
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** Gives a function to await between steps of long work. It lets the page run whenever a slice is used up. */
export function createYielder(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < TIME_SLICE_MS) return;
    await nextTask();
    since = performance.now();
  };
}
