import { coerce, minLength, pipe, string } from 'zod/mini';
import { isReturning, storedProgressOf } from './scroll-memory.ts';

const storedProgress = pipe(string().check(minLength(1)), coerce.number());

/**
 * Where the viewer was, after a reload or a step through history. The browser restores the scroll position
 * before the story has compiled and given the page its height, and so cannot.
 */
export function recallProgress(stage: Element | undefined): number | undefined {
  return isReturning() ? storedProgress.safeParse(storedProgressOf(stage)).data : undefined;
}
