import { useFixtures } from '@scenewright/testing';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';

const fixtures = useFixtures(new URL('./interact/dashboard.fixture.tsx', import.meta.url), {
  production: true,
});

it('a page with charts fetches at most 320 kB of gzipped JavaScript up to its first frame', async () => {
  const page = await fixtures.open('Dashboard');
  const { url, requests } = fixtures.server;
  const scripts = [...new Set(requests)].filter((path) => path.endsWith('.js'));
  const sizes = await Promise.all(
    scripts.map(async (path) => gzipSync(await (await fetch(url + path)).arrayBuffer()).length),
  );
  expect((await page.counters()).draws).toBeGreaterThan(0);
  console.log(
    'BYTES',
    sizes.reduce((sum, size) => sum + size),
  );
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(320_000);
});
