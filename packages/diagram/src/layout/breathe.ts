/** How long layout may hold the main thread, in milliseconds. */
const SLICE = 12;

/** Gives a function to await between steps of long work. It lets the page run whenever a slice is used up. */
export function createBreather(): () => Promise<void> | undefined {
  let since = performance.now();
  return () => {
    if (typeof document === 'undefined' || performance.now() - since < SLICE) return undefined;
    // A message is not delayed in a hidden tab, as a timer is.
    return new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        port1.close();
        since = performance.now();
        resolve();
      };
      port2.postMessage(undefined);
    });
  };
}
