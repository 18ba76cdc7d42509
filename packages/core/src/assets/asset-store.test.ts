import { afterEach, expect, it, vi } from 'vitest';
import { AssetStore } from './asset-store.ts';

afterEach(() => vi.unstubAllGlobals());

const textLoader = () => ({
  load: async (_, bytes) => new TextDecoder().decode(await bytes()),
  dispose: vi.fn(),
});

it('shares one download between loaders, and disposes a value when its last holder lets go', async () => {
  const fetch = vi.fn(async () => new Response('hello'));
  vi.stubGlobal('fetch', fetch);
  const store = new AssetStore();
  const [loader, other] = [textLoader(), textLoader()];
  const leases = [store.acquire('/a', loader), store.acquire('/a', loader), store.acquire('/a', other)];
  expect(await Promise.all(leases.map(({ loaded }) => loaded))).toEqual(['hello', 'hello', 'hello']);
  expect(fetch).toHaveBeenCalledTimes(1);

  leases[0].release();
  leases[0].release();
  await Promise.resolve();
  expect(store.get('/a', loader)).toBe('hello');
  leases[1].release();
  await Promise.resolve();
  expect([store.get('/a', loader), store.get('/a', other)]).toEqual([undefined, 'hello']);
  expect(loader.dispose.mock.calls).toEqual([['hello']]);
});

it('says when a file is a Git LFS pointer', async () => {
  vi.stubGlobal(
    'fetch',
    async () => new Response('version https://git-lfs.github.com/spec/v1\noid sha256:0'),
  );
  await expect(new AssetStore().acquire('/a', textLoader()).loaded).rejects.toThrow('Git LFS pointer');
});

it('keeps dollar signs in a URL that it moves under a base', () => {
  const store = new AssetStore();
  for (store.base of ['/site', '/site/']) expect(store.resolve("/a$$b$&$'.png")).toBe("/site/a$$b$&$'.png");
});
