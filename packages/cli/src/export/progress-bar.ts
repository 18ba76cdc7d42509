const BAR_WIDTH = 24;
/** How often it is written: in a terminal over itself, and in a log as a new line. */
const TERMINAL_MS = 100;
const LOG_MS = 5000;

interface Output {
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
  write(text: string): unknown;
}

export interface ProgressBar {
  /** Says how many units are done. */
  update(done: number): void;
  /** Takes the bar off the terminal. */
  clear(): void;
}

function formatTime(seconds: number): string {
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  if (hours > 0) return `${hours} h ${minutes} min`;
  return minutes > 0 ? `${minutes} min ${seconds % 60} s` : `${seconds} s`;
}

/** Shows how far an export has come, and the time left at its pace so far. */
export function progressBar(
  total: number,
  units: string,
  output: Output = process.stderr,
  now = Date.now,
): ProgressBar {
  const began = now();
  // The first unit bears the cost of starting, so it says little about the others.
  let first: { readonly done: number; readonly at: number } | undefined;
  let written = began;

  return {
    update(done) {
      first ??= { done, at: now() };
      if (now() - written < (output.isTTY ? TERMINAL_MS : LOG_MS)) return;
      written = now();
      const pace = done > first.done ? (now() - first.at) / (done - first.done) : (now() - began) / done;
      const filled = Math.floor((BAR_WIDTH * done) / total);
      const bar = '█'.repeat(filled) + '░'.repeat(BAR_WIDTH - filled);
      const line = `${bar} ${done}/${total} ${units}, ${formatTime(Math.ceil((pace * (total - done)) / 1000))} left`;
      // A line that wraps cannot be written over.
      output.write(output.isTTY ? `\r${line.slice(1 - (output.columns || 80))}\x1b[K` : `${line}\n`);
    },
    clear() {
      if (output.isTTY) output.write('\r\x1b[K');
    },
  };
}

/** Runs `work` on each item in turn, under a progress bar. */
export async function withProgress<Item>(
  items: readonly Item[],
  units: string,
  work: (item: Item) => Promise<unknown>,
): Promise<void> {
  const bar = progressBar(items.length, units);
  try {
    for (const [index, item] of items.entries()) {
      await work(item);
      bar.update(index + 1);
    }
  } finally {
    bar.clear();
  }
}
