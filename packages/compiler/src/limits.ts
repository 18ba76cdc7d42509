import type { Problem } from './diagnostics.ts';

/** The largest input that the compiler accepts. */
export const limits = { scenes: 2000, elementsPerScene: 200_000, depth: 64, waypoints: 100 } as const;

export const tooManyElements: Problem = {
  code: 'limit-exceeded',
  message: `a scene holds at most ${limits.elementsPerScene} elements; these are left out.`,
  fix: 'Spread the elements over several scenes.',
};
