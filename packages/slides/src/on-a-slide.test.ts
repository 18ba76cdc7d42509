import { useFixtures } from '@scenewright/testing';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { press } from './seen.fixture.ts';

const { open } = useFixtures(new URL('./on-a-slide.fixture.tsx', import.meta.url), {
  files: {
    '/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 3 1"><path d="M0 0h3v1H0z"/></svg>',
  },
});
/** Half the size that slides are laid out at. */
const viewport = { width: 640, height: 360 };

/** Goes to `t` of a slide's span, of which the last 0.4 is its move. */
async function seek(page: Page, slide: number, t: number): Promise<void> {
  await page.evaluate(`engine.seek(${(slide + t) / 3}); engine.drawn().then(engine.drawn)`);
}

const boxOf = async (page: Page, selector: string) => (await page.locator(selector).first().boundingBox())!;
const CODE = '.sw-content:not(.sw-morph *) [data-morph="Code sum"]';
const margins = (page: Page) => page.locator('.sw-box[data-live] .sw-margin').allTextContents();

it('morphs elements and code, moves a step in, and keeps the margins still', async () => {
  const page = await open('Deck', { viewport });
  expect(await margins(page)).toEqual(['Spring meeting']);
  expect(
    await page
      .locator('.sw-box[data-live] .sw-logo img')
      .evaluate((logo) => logo.clientWidth / logo.clientHeight),
  ).toBeCloseTo(3, 0);

  // The tile goes from (0, 0) of one body to (900, 0) of the other, and from 100 px to 200.
  await seek(page, 0, 0.8);
  const tile = await boxOf(page, '.sw-morph .tile');
  expect([tile.x, tile.y, tile.height].map(Math.round)).toEqual([
    Math.round((0.06 * 1280 + 450) / 2),
    Math.round((((0.09 + 0.23) / 2) * 720) / 2),
    75,
  ]);
  expect(
    await page
      .locator('.sw-box:has(.sw-footer)')
      .first()
      .evaluate(({ style }) => style.opacity),
  ).toBe('1');

  await seek(page, 1, 0);
  expect(await page.locator('.sw-morph,[data-sw-morphing]').count()).toBe(0);
  expect((await margins(page)).sort()).toEqual(['Platform review', 'Spring meeting']);
  // The second version, its highlight, and the Step that holds the third.
  expect(await page.evaluate('engine.stepCount')).toBe(3);
  const panel = await boxOf(page, CODE);
  const arriving = await page.evaluate<string[]>(`new Promise((resolve) => {
    new MutationObserver(() => {
      const tokens = [...document.querySelectorAll('.sw-coming')];
      if (tokens.length > 0) resolve(tokens.map((token) => token.textContent));
    }).observe(document.body, { subtree: true, childList: true });
    engine.next();
  })`);
  expect(arriving.join(' ')).toBe('function sum ( items ) { return total ; }');
  await page.locator('.sw-morph').waitFor({ state: 'detached' });
  expect(await page.locator(CODE).first().textContent()).toMatch(/^function sum.*let total/s);
  expect(await boxOf(page, CODE)).toEqual(panel);

  const token = '.sw-morph-tokens>span:text-is("reduce")';
  const word = '.sw-code:not(.sw-morph *) span:text-is("reduce")';
  for (const [t, order] of [
    [0.6001, 0],
    [0.9999, 1],
  ] as const) {
    await seek(page, 1, t);
    const [copy, original] = [await boxOf(page, token), (await page.locator(word).nth(order).boundingBox())!];
    for (const side of ['x', 'y', 'width'] as const)
      expect(Math.abs(copy[side] - original[side])).toBeLessThan(0.6);
  }

  // The slide's one step is taken at 0.3, and rests at 0.45.
  const gaugeAt = async (t: number) => {
    await seek(page, 2, t);
    return page.evaluate<[number, number] | undefined>('window.gauge && [gauge.presence, gauge.level]');
  };
  expect(await gaugeAt(0.2)).toBeUndefined();
  expect(await gaugeAt(0.375)).toEqual([expect.closeTo(0.75, 3), expect.closeTo(9, 3)]);
  expect(await gaugeAt(0.45)).toEqual([1, 10]);
  expect((await margins(page)).sort()).toEqual(['Its own footer', 'Platform review']);
  await seek(page, 2, 0);
  expect(await page.evaluate('engine.next(), [engine.progress * 3, engine.destination * 3]')).toEqual([
    expect.closeTo(2.3, 3),
    expect.closeTo(2.45, 3),
  ]);

  expect(await page.evaluate('changes')).toEqual(['0 cover', '1 loop', '2 arrow']);
  expect([await page.diagnostics(), page.problems]).toEqual([[], []]);
});

it('keeps ink on its slide, and shares it with the speaker’s window', async () => {
  const page = await open('Deck', { viewport });
  const strokesIn = (window: Page) => window.locator('.sw-ink-strokes>path');
  await press(page, 'd');
  await page.locator('.sw-ink').waitFor();
  await page.mouse.move(160, 90);
  await page.mouse.down();
  await page.mouse.move(320, 270);
  await page.mouse.up();
  await page.mouse.move(400, 200);
  expect(await page.evaluate('JSON.stringify(engine.ink.strokes.get())')).toBe(
    '[{"slide":"cover","points":[[0.25,0.25],[0.5,0.75]]}]',
  );
  await press(page, 'End');
  await strokesIn(page).waitFor({ state: 'detached' });
  await press(page, 'Home', 'Escape');
  await strokesIn(page).waitFor();
  expect(await page.locator('.sw-ink[data-tool],dialog').count()).toBe(0);

  const [speaker] = await Promise.all([page.waitForEvent('popup'), press(page, 's')]);
  await strokesIn(speaker).waitFor();
  await speaker.evaluate('engine.ink.laser.set([0.75, 0.5])');
  const dot = await boxOf(page, '.sw-laser');
  expect([dot.x + dot.width / 2, dot.y + dot.height / 2].map(Math.round)).toEqual([480, 180]);
  await press(speaker, 'c');
  await strokesIn(page).waitFor({ state: 'detached' });
  expect(page.problems).toEqual([]);
});
