import { useCapped } from '@scenewright/testing';
import { expect, it } from 'vitest';

const capped = useCapped(new URL('./limits.fixture.tsx', import.meta.url));
const HEAP = 512;

it('lays out a tree of 5,000 nodes, with every edge clear of other nodes', async () => {
  const { result } = await capped(HEAP, 'layOut', 'tree', 5000, 4999);
  expect(result).toEqual({ diagnostics: ['text-too-small'], drawn: [5000, 4999], loose: 0, beneath: 0 });
});

it('lays out a tangle of 5,000 nodes and 20,000 labelled edges, all of them attached', async () => {
  const { result } = await capped(HEAP, 'layOut', 'tangle', 5000, 20_000, 'calls');
  expect(result).toMatchObject({ diagnostics: ['text-too-small'], drawn: [5000, 20_000], loose: 0 });
});

it.each([
  ['50,000 nodes', 50_000, 0],
  ['100,000 edges', 100, 100_000],
])('refuses %s, and plays the other scene', async (count, nodes, edges) => {
  const { result } = await capped(HEAP, 'refuse', nodes, edges);
  expect(result).toMatchObject({
    diagnostics: [{ code: 'limit-exceeded', message: expect.stringContaining(count) }],
    ids: [[], ['d', 'd/0']],
  });
});
