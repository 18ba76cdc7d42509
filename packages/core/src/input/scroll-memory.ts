import { coerce, minLength, pipe, string } from 'zod/mini';

/** The number is the version of what is stored: a progress, as text, which is above 1 past the story's end. */
const PREFIX = 'scenewright:scroll:1:';
const storedProgress = pipe(string().check(minLength(1)), coerce.number());

function keyFor(stage: Element | undefined): string {
  const order = stage ? [...document.querySelectorAll('.sw-stage')].indexOf(stage) : -1;
  return `${PREFIX}${location.pathname}${location.search}:${order}`;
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

/**
 * Where the viewer was, after a reload or a step through history. The browser restores the scroll position
 * before the story has compiled and given the page its height, and so cannot.
 */
export function recallProgress(stage: Element | undefined): number | undefined {
  const key = keyFor(stage);
  const stored = withStorage((storage) => storage.getItem(key));
  withStorage((storage) => storage.removeItem(key));
  return isReturning() ? storedProgress.safeParse(stored).data : undefined;
}
