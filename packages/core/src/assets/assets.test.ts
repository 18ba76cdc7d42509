import { useFixtures } from '@scenewright/testing';
import { expect, it } from 'vitest';

const square = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path fill="${fill}" d="M0 0h8v8H0z"/></svg>`;
const COLORS = ['red', 'lime', 'blue', 'white'];
const files = {
  ...Object.fromEntries(COLORS.map((fill) => [`/${fill}.svg`, square(fill)])),
  '/site/red.svg': square('red'),
  '/page.png': '<!DOCTYPE html><title>Home</title>',
  '/junk.png': 'not a picture',
};
const site = useFixtures(new URL('./assets.fixture.tsx', import.meta.url), { files });

const fetched = () => site.server.requests.filter((path) => /\.(svg|png)$/.test(path)).sort();
const strongest = (color) => color.indexOf(Math.max(...color));

it('fetches each URL once, the next scene ahead of time and later ones not yet, and crossfades them', async () => {
  const page = await site.open('Pictures', {
    props: { urls: COLORS.map((fill) => `/${fill}.svg`), backdrop: '/red.svg' },
  });
  await expect.poll(fetched).toEqual(['/blue.svg', '/lime.svg', '/red.svg']);
  expect((await page.picture()).at(0.05, 0.9)).toEqual([255, 0, 0]);
  await page.seek(0.125);
  const [red, green, blue] = (await page.picture()).at(0.5, 0.5);
  expect([Math.abs(red - green) < 25, red > 2 * blue]).toEqual([true, true]);
  await page.seek(0.5);
  await page.evaluate('engine.drawn()');
  expect(strongest((await page.picture()).at(0.5, 0.5))).toBe(2);
  await page.seek(0);
  expect(fetched()).toEqual(['/blue.svg', '/lime.svg', '/red.svg', '/white.svg']);
  expect(page.problems).toEqual([]);
});

it('names the URL and the cause of each failure, and plays on', async () => {
  const page = await site.open('Pictures', {
    props: { urls: ['/missing.png', '/page.png'], backdrop: '/junk.png' },
  });
  expect((await page.diagnostics()).map(({ message }) => message).sort()).toEqual([
    'Scene "0" > Background "background": imageUrl="/junk.png" could not be loaded: it is not an image that this browser can decode.',
    'Scene "0" > Plane "picture": map="/missing.png" could not be loaded: the server answered 404 Not Found.',
    'Scene "1" > Plane "picture": map="/page.png" could not be loaded: the server sent an HTML page in its place, so the file is probably missing.',
  ]);
  expect((await page.picture()).at(0.5, 0.3)[0]).toBeGreaterThan(150);
  expect(await page.getByRole('progressbar').count()).toBe(0);
});

it('shows an indicator and the rest of the scene while a file is slow, and aborts it on unmount', async () => {
  let aborted = false;
  site.server.files['/slow.png'] = (response) => response.on('close', () => (aborted = true));
  const page = await site.open('Pictures', { props: { urls: ['/slow.png'] }, wait: false });
  await page.evaluate('void engine.ready.then(() => (window.isReady = true))');
  await page.getByRole('progressbar').waitFor();
  await expect.poll(async () => (await page.picture()).at(0.5, 0.5)[0]).toBeGreaterThan(150);
  expect(await page.evaluate('window.isReady')).toBeUndefined();
  await page.evaluate('unmount()');
  await expect.poll(() => aborted).toBe(true);
  expect([page.problems, await page.diagnostics()]).toEqual([[], []]);
});

it('takes root-relative URLs from assetBase', async () => {
  await site.open('Pictures', { props: { urls: ['/red.svg'], assetBase: '/site/' } });
  expect(fetched()).toEqual(['/site/red.svg']);
});
