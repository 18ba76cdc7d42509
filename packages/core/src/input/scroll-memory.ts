/** The number is the version of what is stored: a progress, as text, which is above 1 past the story's end. */
const PREFIX = 'scenewright:scroll:1:';

const pageKey = (): string => `${PREFIX}${location.pathname}${location.search}:`;

function keyFor(stage: Element | undefined): string {
  const order = stage ? [...document.querySelectorAll('.sw-stage')].indexOf(stage) : -1;
  return `${pageKey()}${order}`;
}

/** Storage is refused in sandboxed frames and by some privacy settings. The browser's own restoring is then all there is. */
function withStorage<Result>(access: (storage: Storage) => Result): Result | undefined {
  try {
    return access(sessionStorage);
  } catch {
    return undefined;
  }
}

/** Whether the page was reloaded, or reached by a step through history. */
export function isReturning(): boolean {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return visit?.type === 'reload' || visit?.type === 'back_forward';
}

/** Notes where the viewer is as the page goes, or with `undefined` that they are above this story. */
export function rememberProgress(stage: Element | undefined, progress: number | undefined): void {
  const key = keyFor(stage);
  withStorage((storage) =>
    progress === undefined ? storage.removeItem(key) : storage.setItem(key, String(progress)),
  );
}

/** Whether the viewer has come back to a page that noted where they were. */
export const hasStoredProgress = (): boolean =>
  isReturning() &&
  withStorage((storage) => Object.keys(storage).some((key) => key.startsWith(pageKey()))) === true;

/** What `rememberProgress` noted, as it is stored. */
export const storedProgressOf = (stage: Element | undefined): unknown =>
  withStorage((storage) => storage.getItem(keyFor(stage)));
