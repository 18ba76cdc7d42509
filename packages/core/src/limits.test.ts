import { useCapped } from '@scenewright/testing';
import { expect, it } from 'vitest';

const capped = useCapped(new URL('./limits.fixture.tsx', import.meta.url));
const refused = (limit) => [expect.stringMatching(`^limit-exceeded .*${limit}`)];

it.each([
  ['scenes', 2000, 128, { diagnostics: [], scenes: 2000 }],
  ['scenes', 100_000, 128, { diagnostics: refused('2,?000'), scenes: 2000 }],
  ['elements', 200_000, 1024, { diagnostics: [], elements: 200_000 }],
  ['elements', 2_000_000, 128, { diagnostics: refused('200,?000'), elements: 0 }],
  ['depth', 64, 64, { diagnostics: [], elements: 64 }],
  ['depth', 100_000, 64, { diagnostics: refused('64'), elements: 64 }],
])('compiles JSX with %s of %d in a heap of %d MB', async (limit, count, heap, expected) => {
  const { result } = await capped(heap, 'compile', limit, count);
  expect(result).toMatchObject(expected);
});
