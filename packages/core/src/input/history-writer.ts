/** Safari throws after 100 changes to history in 10 seconds. The rest are left for the page's own router. */
const MAX_WRITES = 80;
const WRITES_WINDOW_MS = 10_000;
const RETRY_MS = 250;

/** When this page's players last wrote. The browser's limit is the page's, and so this is too. */
let writes: number[] = [];

/** Changes the address as often as the browser allows. Of the changes that must wait, only the last is made. */
export class HistoryWriter {
  #retry: ReturnType<typeof setTimeout> | undefined;

  write(change: () => void): void {
    this.cancel();
    const now = performance.now();
    writes = writes.filter((time) => time > now - WRITES_WINDOW_MS);
    if (writes.length < MAX_WRITES) {
      writes.push(now);
      try {
        return change();
      } catch (error) {
        // The page's own writes count towards the limit too.
        if (!(error instanceof DOMException && error.name === 'SecurityError')) throw error;
        // A `srcdoc` frame has no address to change, and refuses every time.
        if (location.protocol === 'about:') return;
      }
    }
    this.#retry = setTimeout(() => this.write(change), RETRY_MS);
  }

  readonly cancel = (): void => clearTimeout(this.#retry);
}
