import { useFixtures, type TestPage } from '@scenewright/testing';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';

type Rgb = readonly [number, number, number];

const isRed = ([red, green, blue]: Rgb) => red > 180 && green < 70 && blue < 70;
const isBlue = ([red, green, blue]: Rgb) => blue > 180 && red < 70 && green < 70;

/** It stands in for a font of the viewer's, which a machine that runs tests seldom has. */
const DEVANAGARI = '@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-600-normal.woff2';

const fixtures = useFixtures(new URL('./browser.fixture.tsx', import.meta.url), {
  production: true,
  files: {
    '/form.html': '<body style="margin:0;background:blue"><input aria-label="Name">',
    '/devanagari.woff2': readFileSync(createRequire(import.meta.url).resolve(DEVANAGARI)),
    '/tall.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 50 100"><path d="M0 0h50v100H0z" fill="red"/></svg>',
  },
});

const requested = (pattern: RegExp) => fixtures.server.requests.filter((path) => pattern.test(path));

const scriptBytes = () =>
  [...new Set(requested(/\.js$/))].reduce(
    (sum, path) => sum + gzipSync(fixtures.server.files[path] as string).length,
    0,
  );

const withoutWebGL = (page: Page) =>
  page.addInitScript('HTMLCanvasElement.prototype.getContext = () => null');

async function expectRanked(page: TestPage): Promise<void> {
  const picture = await page.picture();
  const [api, db] = [picture.find(isRed), picture.find(isBlue)];
  expect(api.bottom).toBeLessThan(db.top);
  expect(db.x).toBeCloseTo(0.5, 1);
  expect(db.bottom - api.top).toBeGreaterThan(0.85);
}

describe('layout in the page', () => {
  it('runs in a worker, fetches only the icon in use, and gives screen readers a list', async () => {
    const ranges: string[] = [];
    const page = await fixtures.open('Ranked', {
      before: async (fresh) =>
        fresh.on(
          'request',
          (request) => request.url().endsWith('.bin') && ranges.push(request.headers().range!),
        ),
    });
    await expectRanked(page);
    expect([requested(/elk-worker/).length, requested(/elk\.bundled/).length]).toEqual([1, 0]);
    expect(ranges).toHaveLength(1);
    const [first, last] = ranges[0]!.match(/\d+/g)!.map(Number);
    expect(last! - first!).toBeLessThan(1000);
    expect(await page.locator('figcaption, figure li').allTextContents()).toEqual([
      'Two tiers',
      '<b>API</b> → Store (reads)',
      'Store',
    ]);
    expect(page.problems).toEqual([]);
  });

  it('still works where a policy forbids workers', async () => {
    const page = await fixtures.open('Ranked', {
      before: (fresh) =>
        fresh.route(/\?fixture/, async (route) => {
          const headers = {
            'content-type': 'text/html',
            'content-security-policy': "script-src 'self'; worker-src 'none'",
          };
          await route.fulfill({ body: fixtures.server.files['/'] as string, headers });
        }),
    });
    await expectRanked(page);
    expect([requested(/elk-worker/).length, requested(/elk\.bundled/).length]).toEqual([0, 1]);
    expect(await page.diagnostics()).toEqual([]);
  });
});

it('takes at most 12 draw calls, as many for 1,000 nodes as for 20, and at most 350 kB of script', async () => {
  const draws: number[] = [];
  for (const count of [20, 1000]) {
    const page = await fixtures.open('Many', { props: { count } });
    await page.seek(0.2);
    const before = await page.counters();
    await page.seek(0.4);
    draws.push((await page.counters()).draws - before.draws);
  }
  expect(draws[0]).toBeGreaterThan(0);
  expect(draws[0]).toBeLessThanOrEqual(12);
  expect(draws[1]).toBe(draws[0]);
  expect(scriptBytes()).toBeLessThanOrEqual(350_000);
});

it('with renderer="canvas" takes at most 200 kB of script, with a grid layout and icons, and no WebGL', async () => {
  const page = await fixtures.open('Many', { props: { count: 20, renderer: 'canvas' } });
  expect(await page.locator('canvas').count()).toBe(1);
  expect([(await page.counters()).contexts, await page.locator('.sw-poster *').count()]).toEqual([0, 0]);
  expect(scriptBytes()).toBeLessThanOrEqual(200_000);
});

it('fetches the reader of oklch() for a node or a theme that needs it', async () => {
  const page = await fixtures.open('RareColors');
  expect(await page.diagnostics()).toEqual([]);
  expect((await page.picture()).find(isRed).share).toBeGreaterThan(0.01);
});

it.each(['webgl', 'canvas'])(
  'gives nodes the pointer and the keyboard while their scene shows, in %s',
  async (renderer) => {
    const page = await fixtures.open('Interactive', { props: { renderer } });
    const plain = await page.picture();
    await page.mouse.move(160, 180);
    await expect.poll(async () => (await page.picture()).differenceFrom(plain)).toBeGreaterThan(0.002);
    await page.mouse.click(160, 180);
    await page.mouse.click(480, 180);
    expect(await page.title()).toBe('Fixture enter:d/a click:d/a leave:d/a');
    await expect.poll(() => page.url()).toMatch(/#docs$/);

    await page.getByRole('button', { name: 'a', exact: true }).press('Enter');
    expect(await page.title()).toMatch(/leave:d\/a click:d\/a$/);
    await page.seek(1);
    await expect.poll(() => page.locator('figure a').getAttribute('tabindex')).toBe('-1');
    expect(page.problems).toEqual([]);
  },
);

it('reports a handler that throws, from the pointer or the keyboard', async () => {
  const page = await fixtures.open('Interactive');
  const uncaught: Error[] = [];
  page.on('pageerror', (error) => uncaught.push(error));
  const said = async () => (await page.diagnostics()).map(({ code, message }) => `${code} ${message}`);
  const threw = (name: string) =>
    `handler-threw Scene "shown" > Diagram "d" > DiagramNode "c": ${name} threw "Broken".`;
  await page.getByRole('button', { name: 'c', exact: true }).press('Enter');
  await expect.poll(said).toEqual([threw('onClick')]);
  await page.mouse.click(320, 54);
  await expect.poll(said).toEqual([threw('onClick'), threw('onMouseEnter')]);
  expect(uncaught).toEqual([]);
});

describe('panels', () => {
  /** Where the camera of the fixture sees a point of the world, in pixels. */
  const seen = (x: number, y: number, z: number) => {
    const perUnit = 180 / Math.tan((20 * Math.PI) / 180) / (6 - z);
    return [320 + x * perUnit, 180 - y * perUnit] as const;
  };

  it('keep a screen aligned in perspective, usable, and in its state', async () => {
    const page = await fixtures.open('Media');
    const input = page.frameLocator('iframe').getByLabel('Name');
    await input.fill('Ada');
    await page.seek(1 / 3);
    const [left, top] = seen(-2 * Math.cos(0.6), 1.125, 2 * Math.sin(0.6));
    const [right] = seen(2 * Math.cos(0.6), 1.125, -2 * Math.sin(0.6));
    const box = (await page.locator('iframe').boundingBox())!;
    expect(
      [box.x - left, box.y - top, box.x + box.width - right].map((apart) => Math.round(Math.abs(apart))),
    ).toEqual([0, 0, 0]);
    expect((await page.picture()).find(isBlue).right * 640).toBeCloseTo(right, -0.6);

    await page.seek(1);
    expect(await page.locator('iframe').evaluate((iframe: HTMLElement) => iframe.inert)).toBe(true);
    const image = (await page.picture()).find(isRed);
    expect(((image.bottom - image.top) * 360) / ((image.right - image.left) * 640)).toBeCloseTo(2, 1);
    await page.seek(0);
    expect(await input.inputValue()).toBe('Ada');
    expect(requested(/form\.html/)).toHaveLength(1);
    expect(await page.locator('iframe').getAttribute('sandbox')).not.toContain('allow-same-origin');
  });

  it('show the whole bezel round a screen that faces the camera', async () => {
    const page = await fixtures.open('LowScreen');
    await page.frameLocator('iframe').getByLabel('Name').waitFor();
    await expect.poll(async () => isBlue((await page.picture()).at(0.5, 0.7))).toBe(true);
    const [x, y] = seen(0, -0.5 + 1.125 + 0.04, 0);
    expect((await page.picture()).at(x / 640, y / 360)).toEqual([0xe6, 0xe9, 0xf0]);
  });
});

describe('text', () => {
  it('that looks like markup stays text, in the list and in the SVG', async () => {
    const text = '<u>&lt;</u>';
    const page = await fixtures.open('Worded', { props: { text }, before: withoutWebGL });
    await expect
      .poll(() => page.locator('.sw-poster text').allTextContents())
      .toEqual([text, text, text, text]);
    expect(await page.locator('figure').textContent()).toBe(
      `${text}${text}${text}, ${text} → ${text} (${text})`,
    );
    expect(await page.locator('u').count()).toBe(0);
  });

  it('in any script is drawn as the browser shapes it, with no request to another host', async () => {
    const hosts = new Set<string>();
    const before = async (fresh: Page) =>
      fresh.on('request', (request) => hosts.add(new URL(request.url()).origin));
    const drawn = await fixtures.open('Script', { props: { text: '' }, before });
    const flat = await fixtures.open('Script', { props: { text: '' }, before: withoutWebGL });
    const face = `new FontFace('Inter', 'url(/devanagari.woff2)', { weight: 600, unicodeRange: 'U+900-97F' })`;
    for (const page of [drawn, flat])
      await page.evaluate(`${face}.load().then((own) => void document.fonts.add(own))`);
    const isInk = (color: Rgb) => Math.max(...color) > 150;
    for (const text of ['注文サービス', 'خدمة الطلبات', 'क्षेत्र की स्थिति', '👩‍🚀🚀']) {
      for (const page of [drawn, flat]) await page.evaluate(`render({ text: '${text}' })`);
      for (const page of [drawn, flat])
        await expect.poll(() => page.locator('figure').textContent()).toBe(text);
      for (const page of [drawn, flat]) await page.evaluate('engine.drawn()');
      const lines = await flat.locator('.sw-poster text').allTextContents();
      expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
      const [picture, poster] = [await drawn.picture(), await flat.picture()];
      const [ours, theirs] = [picture.find(isInk), poster.find(isInk)];
      expect(picture.differenceFrom(poster, 128) / theirs.share, text).toBeLessThan(0.4);
      expect(ours.share, text).toBeGreaterThan(0.002);
      expect(ours.share / theirs.share, text).toBeCloseTo(1, 0.5);
      for (const side of ['left', 'right', 'x'] as const)
        expect(ours[side], text).toBeCloseTo(theirs[side], 1.7);
    }
    expect([...hosts]).toEqual([fixtures.server.url]);
  });
});

it('shows diagrams and panels without WebGL', async () => {
  await expectRanked(await fixtures.open('Ranked', { before: withoutWebGL }));
  const page = await fixtures.open('Media', { before: withoutWebGL });
  await expect.poll(async () => (await page.picture()).find(isBlue).share).toBeGreaterThan(0.4);
  await page.seek(1);
  await expect.poll(async () => (await page.picture()).find(isRed).share).toBeGreaterThan(0.1);
});
