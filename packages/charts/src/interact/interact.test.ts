import { cutShort, heldBack, inTurn, useFixtures, type TestPage } from '@scenewright/testing';
import axe from 'axe-core';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';

const CSV = 'k;v\na;1,5\nb;2\n';

const fixtures = useFixtures(new URL('./dashboard.fixture.tsx', import.meta.url), {
  production: true,
});

const isRed = ([r, g, b]: number[]) => r! > 200 && g! < 70 && b! < 70;
const isGreen = ([r, g, b]: number[]) => g! > 200 && r! < 70 && b! < 70;
const withoutWebGL = (page: { addInitScript(script: string): Promise<unknown> }) =>
  page.addInitScript('HTMLCanvasElement.prototype.getContext = () => null');

const redShare = async (page: TestPage) => (await page.picture()).find(isRed).share;
const selection = async (page: TestPage) => JSON.parse((await page.locator('output').first().textContent())!);
const figures = (page: TestPage, id: string) => page.locator(`[data-figure=${id}] td`).allTextContents();

it('filters one chart by a brush in another, in WebGL, and comes to rest', async () => {
  const page = await fixtures.open('Dashboard');
  const whole = await redShare(page);
  expect(await figures(page, 'halves')).toEqual(['15', '40']);

  // From before day 1 to between days 5 and 6.
  await page.mouse.move(20, 200);
  await page.mouse.down();
  await page.mouse.move(165, 200, { steps: 2 });
  await page.mouse.up();
  await expect.poll(() => figures(page, 'halves')).toEqual(['15']);
  await expect.poll(async () => (await redShare(page)) / whole).toBeCloseTo(15 / 55, 1);
  expect(await selection(page)).toMatchObject({ count: 5, filter: { day: { max: expect.closeTo(5.5, 0) } } });
  expect(await figures(page, 'days')).toHaveLength(20);

  await page.keyboard.press('Escape');
  await expect.poll(() => redShare(page)).toBe(whole);
  await expect
    .poll(async () => {
      const before = await page.counters();
      await page.nextFrame();
      const after = await page.counters();
      return [after.draws - before.draws, after.animationFrames - before.animationFrames];
    })
    .toEqual([0, 2]);
  expect(page.problems).toEqual([]);
});

it('has a tooltip, legend toggles and selecting by mouse and by keyboard, even without WebGL', async () => {
  const page = await fixtures.open('Dashboard', { before: withoutWebGL });
  const tooltip = () => page.getByRole('tooltip').textContent();
  await page.mouse.move(570, 250);
  expect(await tooltip()).toBe('latesales 40');
  await page.mouse.click(570, 250);
  await expect.poll(() => selection(page)).toEqual({ filter: { half: ['late'] }, count: 5 });
  await expect.poll(() => page.locator('[data-id="halves/early"]').getAttribute('opacity')).toBe('0.22');
  await page.mouse.click(570, 250);
  await expect.poll(() => selection(page)).toEqual({ filter: {} });

  await page.getByRole('button', { name: 'Sales' }).click();
  await expect.poll(async () => (await page.picture()).find(isGreen).share).toBe(0);
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await page.picture()).find(isGreen).share).toBeGreaterThan(0);

  await page.getByRole('application', { name: 'Sales by half' }).focus();
  await page.keyboard.press('ArrowRight');
  await expect.poll(tooltip).toBe('earlysales 15');
  await page.keyboard.press('Enter');
  await expect.poll(() => selection(page)).toEqual({ filter: { half: ['early'] }, count: 5 });
  await page.keyboard.press('Shift+ArrowRight');
  await expect.poll(() => selection(page)).toEqual({ filter: { half: ['early', 'late'] }, count: 10 });
  expect(await page.progress()).toBe(0);

  await page.evaluate(axe.source);
  expect(
    await page.evaluate(`axe.run('.sw-figure').then(({ violations }) => violations.map(({ id }) => id))`),
  ).toEqual([]);

  await page.seek(0.6);
  await expect.poll(() => page.getByRole('application').count()).toBe(0);
  expect(await selection(page)).toEqual({ filter: {} });
  expect(await page.getByRole('table').count()).toBe(2);
});

it('selects by a tap and brushes by a sideways swipe', async () => {
  const page = await fixtures.open('Dashboard', { before: withoutWebGL, hasTouch: true });
  await page.touchscreen.tap(570, 250);
  await expect.poll(() => selection(page)).toEqual({ filter: { half: ['late'] }, count: 5 });
  expect(await page.getByRole('tooltip').textContent()).toContain('40');
  await page.keyboard.press('Escape');

  const session = await page.context().newCDPSession(page);
  for (const [type, x] of [
    ['touchStart', 20],
    ['touchMove', 90],
    ['touchMove', 165],
    ['touchEnd'],
  ] as const) {
    await session.send('Input.dispatchTouchEvent', { type, touchPoints: x ? [{ x, y: 200 }] : [] });
  }
  await expect.poll(() => figures(page, 'halves')).toEqual(['15']);
});

it('eases changed data in', async () => {
  const page = await fixtures.open('Dashboard', { before: withoutWebGL });
  const height = async () =>
    Number(await page.locator('[data-id="halves/late"] rect').getAttribute('height'));
  const before = await height();
  await page.evaluate('window.now = performance.now(); performance.now = () => now; render({ factor: 0.5 })');
  await expect.poll(height).toBeLessThan(before);
  expect(await height()).toBeGreaterThan(before * 0.9);
  expect(await page.locator('[data-id="halves/label:late"]').textContent()).toBe('20');
  await page.evaluate('now += 1000');
  await expect.poll(height).toBeCloseTo(before / 2, 1);
});

it('draws the other charts while a file is slow, and is ready once its own is drawn', async () => {
  const slow = (fixtures.server.files['/t.csv'] = heldBack(CSV));
  const page = await fixtures.open('FromFile', { wait: false });
  await expect.poll(async () => (await page.picture()).find(isGreen).share).toBeGreaterThan(0.05);
  expect(await figures(page, 'file')).toEqual([]);
  slow.release();
  await page.evaluate('engine.ready');
  expect(await figures(page, 'file')).toEqual(['1.5', '2']);
  expect(await redShare(page)).toBeGreaterThan(0.05);
});

it('tries again for a file that is cut short, never charts half of one, and names one that is missing or huge', async () => {
  Object.assign(fixtures.server.files, {
    '/flaky.csv': inTurn(cutShort(CSV), CSV),
    '/short.csv': cutShort(CSV),
    '/quota.csv': (response) => response.writeHead(403, 'You are over the limit').end(),
    '/huge.csv': (response) => response.writeHead(200, { 'content-length': 2e9 }).write(CSV),
  } satisfies typeof fixtures.server.files);
  const page = await fixtures.open('FromFile', { props: { url: '/flaky.csv' }, before: withoutWebGL });
  expect(await figures(page, 'file')).toEqual(['1.5', '2']);

  for (const [url, code, cause] of [
    ['/short.csv', 'asset-failed', 'cut short'],
    ['/missing.csv', 'asset-failed', '404'],
    ['/quota.csv', 'asset-failed', '403'],
    ['/huge.csv', 'limit-exceeded', '100 MB'],
  ]) {
    await page.evaluate(`diagnostics.length = 0; render({ url: '${url}' })`);
    const message = expect.stringMatching(`${url}.*${cause}`);
    await expect.poll(() => page.diagnostics()).toMatchObject([{ code, message }]);
    await expect.poll(() => page.locator('[data-kind=bar]').count()).toBe(1);
  }
});

it('shows markup in a cell, a title, a legend and a tooltip as text', async () => {
  const label = '<img src=x>';
  fixtures.server.files['/t.csv'] = 'k,v\n</svg><b>,1';
  const page = await fixtures.open('FromFile', { props: { label }, before: withoutWebGL });
  await page.mouse.move(170, 200);
  expect(await page.getByRole('tooltip').textContent()).toBe(`</svg><b>${label} 1`);
  const texts = (selector: string) => page.locator(selector).allTextContents();
  expect(await texts('[data-figure=file] th')).toEqual([label, label, '</svg><b>']);
  expect(await texts('.sw-poster [data-id=file] text')).toEqual(expect.arrayContaining(['</svg><b>', label]));
  expect(await page.locator('img, b').count()).toBe(0);

  fixtures.server.files['/kinds.csv'] = 'k,v,kind\na,1,<b>bold</b>';
  await page.evaluate(`render({ url: '/kinds.csv', colorField: 'kind' })`);
  await expect.poll(() => texts('[data-figure=file] td')).toEqual(['<b>bold</b>', '1']);
});

it('draws 100,000 points in one call', async () => {
  const page = await fixtures.open('Crowd', { viewport: { width: 320, height: 180 } });
  const { draws } = await page.counters();
  await page.seek(0.5);
  expect((await page.counters()).draws - draws).toBe(1);
  expect(await redShare(page)).toBeGreaterThan(0.3);
});

async function scriptBytes(): Promise<number> {
  const { url, requests } = fixtures.server;
  const scripts = [...new Set(requests)].filter((path) => path.endsWith('.js'));
  const sizes = await Promise.all(
    scripts.map(async (path) => gzipSync(await (await fetch(url + path)).arrayBuffer()).length),
  );
  return sizes.reduce((sum, size) => sum + size);
}

it('a page with charts fetches at most 350 kB of gzipped JavaScript up to its first frame', async () => {
  const page = await fixtures.open('Dashboard');
  expect((await page.counters()).draws).toBeGreaterThan(0);
  expect(await scriptBytes()).toBeLessThanOrEqual(350_000);
});

it('with renderer="canvas" it fetches at most 200 kB, starts no WebGL, and answers the pointer', async () => {
  const page = await fixtures.open('Dashboard', { props: { renderer: 'canvas' } });
  expect(await scriptBytes()).toBeLessThanOrEqual(200_000);
  const whole = await redShare(page);
  expect(whole).toBeGreaterThan(0.05);
  expect([(await page.counters()).contexts, await page.locator('.sw-poster *').count()]).toEqual([0, 0]);

  await page.mouse.click(570, 250);
  expect(await page.getByRole('tooltip').textContent()).toBe('latesales 40');
  // The other bar is dimmed.
  await expect.poll(async () => (await redShare(page)) / whole).toBeCloseTo(40 / 55, 1);
  expect(page.problems).toEqual([]);
});
