import { launchBrowser, openPage, serve } from '@scenewright/testing';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, createServer } from 'vite';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';

const root = join(import.meta.dirname, '..');
const names = readdirSync(import.meta.dirname).filter((name) =>
  existsSync(join(import.meta.dirname, name, 'about.json')),
);
const scratch = mkdtempSync(join(tmpdir(), 'scenewright-gallery-'));
let browser;
let server;

beforeAll(async () => {
  await build({
    root,
    logLevel: 'error',
    build: { outDir: join(scratch, 'site'), minify: false, reportCompressedSize: false },
  });
  server = await serve({}, { '/': join(scratch, 'site') });
  browser = await launchBrowser();
});

afterAll(async () => {
  await Promise.all([browser?.close(), server?.close()]);
  rmSync(scratch, { recursive: true });
});

it.each(names)('plays the example "%s" from end to end with no diagnostic', async (name) => {
  // Reels that are left playing would keep the software renderer busy.
  const page = await openPage(browser, `${server.url}/?example=${name}`, { reducedMotion: 'reduce' });
  onTestFinished(() => page.close());
  await page.waitForFunction('window.engine');
  await page.evaluate('engine.pause(); engine.ready');
  for (const progress of [0, 0.5, 1]) {
    await page.evaluate(`engine.seek(${progress}); engine.drawn()`);
    const picture = await page.picture();
    const corner = picture.at(0, 0);
    expect(
      picture.find((color) => color.some((channel, index) => Math.abs(channel - corner[index]) > 60)).share,
    ).toBeGreaterThan(0.005);
  }
  expect(page.problems).toEqual([]);
});

it('lists every example, under the server that `npm start` runs', async () => {
  const vite = await createServer({
    root,
    logLevel: 'error',
    cacheDir: join(scratch, 'cache'),
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  onTestFinished(() => vite.close());
  await vite.listen();
  const page = await openPage(browser, vite.resolvedUrls.local[0]);
  onTestFinished(() => page.close());
  await page.locator('canvas').waitFor();
  const links = await page
    .locator('nav a:has(img)')
    .evaluateAll((all) => all.map(({ search }) => search.split('=')[1]));
  expect(links.toSorted()).toEqual(names);
  expect(readdirSync(join(root, 'public/thumbnails')).toSorted()).toEqual(
    names.map((name) => `${name}.webp`).toSorted(),
  );
});

it('shows an example’s source beside it', async () => {
  const page = await openPage(browser, `${server.url}/?source=talk`);
  onTestFinished(() => page.close());
  expect(await page.locator('.source-view pre').textContent()).toBe(
    readFileSync(join(import.meta.dirname, 'talk/story.tsx'), 'utf8'),
  );
  await page.frameLocator('iframe').locator('.sw-overlay').first().waitFor();
});
