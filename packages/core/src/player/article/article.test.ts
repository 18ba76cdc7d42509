import { useFixtures } from '@scenewright/testing';
import { describe, expect, it } from 'vitest';

const { open } = useFixtures(new URL('./article.fixture.tsx', import.meta.url));

const boxOf = (page, selector) => page.locator(selector).first().boundingBox();
const arrivesAt = (page, progress) => expect.poll(page.progress).toBeCloseTo(progress, 2);
const colorsOf = (page) =>
  page.locator('.sw-article').evaluate((node) => {
    const style = getComputedStyle(node);
    return [style.getPropertyValue('--sw-paper'), style.color];
  });

/** Scrolls until the top of a scene's text is at `y` in the window. */
async function bring(page, id, y, scroller = 'window') {
  await page.evaluate(`${scroller}.scrollBy(0, ${(await boxOf(page, `#text-${id}`)).y - y})`);
  await page.nextFrame();
}

describe('an article in a page', () => {
  it('rests while a text crosses the middle of the window, and moves in the gap after it', async () => {
    const page = await open('Article');
    expect(await boxOf(page, '.sw-stage')).toEqual({ x: 256, y: 100, width: 384, height: 360 });
    expect(await colorsOf(page)).toEqual(['#ffffff', 'rgb(13, 16, 24)']);
    await bring(page, 'b', 180 + 300);
    await arrivesAt(page, 0.125);
    for (const y of [180 + 90, 0, 180 - 1090]) {
      await bring(page, 'b', y);
      await expect.poll(page.progress).toBe(0.25);
    }
    expect((await boxOf(page, '.sw-stage')).y).toBe(0);
    await bring(page, 'c', 180 + 200);
    await arrivesAt(page, 0.25 + 0.25 * 0.75);

    await page.evaluate(`engine.goTo('d')`);
    await expect.poll(page.progress).toBe(0.75);
    expect((await boxOf(page, '#text-d')).y).toBeCloseTo(130, -0.5);
    await expect.poll(() => colorsOf(page)).toEqual(['#102030', 'rgb(244, 246, 251)']);
    await page.evaluate('scrollTo(0, 1e5)');
    await arrivesAt(page, 1);
    expect(page.problems).toEqual([]);
  });

  it('keeps the reader’s line through an edit and a reload, and follows scenes that are reordered', async () => {
    const page = await open('Article');
    await bring(page, 'b', -500);
    await page.evaluate('render({ heights: { c: 900 } })');
    await expect.poll(async () => (await boxOf(page, '#text-c')).height).toBe(900);
    await page.evaluate('render({ heights: {} })');
    await expect.poll(async () => (await boxOf(page, '#text-c')).height).toBe(100);
    await page.nextFrame();
    expect((await boxOf(page, '#text-b')).y).toBeCloseTo(-500, -0.5);
    await page.reload();
    await expect.poll(async () => (await boxOf(page, '#text-b')).y).toBeCloseTo(-500, -0.5);
    await arrivesAt(page, 0.25);

    await page.evaluate(`render({ order: 'acbd' })`);
    await expect.poll(() => page.locator('.sw-prose').nth(1).textContent()).toBe('Text c');
    await bring(page, 'b', 0);
    await arrivesAt(page, 0.5);
  });

  it('pins the stage above the text on a phone, or under its cards', async () => {
    const page = await open('Article');
    await page.setViewportSize({ width: 300, height: 500 });
    await page.evaluate(`location.hash = 'text-c'`);
    await arrivesAt(page, 0.5);
    expect(await boxOf(page, '.sw-stage')).toEqual({ x: 0, y: 0, width: 300, height: 220 });
    expect((await boxOf(page, '#text-c')).y).toBeGreaterThan(220);
    await bring(page, 'b', 220 + 140 + 300);
    await arrivesAt(page, 0.125);

    await page.evaluate(`render({ layout: 'over' })`);
    await expect.poll(async () => (await boxOf(page, '.sw-stage')).height).toBe(500);
    await bring(page, 'c', 200);
    await arrivesAt(page, 0.5);
    const hit = (y) =>
      page.evaluate(`document.elementFromPoint(150, ${y}).closest('.sw-prose,.sw-stage').className`);
    expect([await hit(250), await hit(450)]).toEqual(['sw-prose of-c', 'sw-stage']);
    expect(await page.locator('.of-c').getAttribute('style')).toBe('font-weight: 500;');
  });

  it('reads from the middle of a scrolling panel', async () => {
    const page = await open('InPanel');
    await expect.poll(async () => (await boxOf(page, '.sw-stage')).height).toBe(300);
    await bring(page, 'b', 150 + 300, 'panel');
    await arrivesAt(page, 0.125);
  });

  it('prints each text with its figure, in black, and follows a dark preference on screen', async () => {
    const page = await open('Article', { props: { colorScheme: 'auto' } });
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(() => colorsOf(page)).toEqual(['#14161b', 'rgb(244, 246, 251)']);
    await page.evaluate(`dispatchEvent(new Event('beforeprint'))`);
    await page.emulateMedia({ media: 'print' });
    const printed = await page.locator('.sw-article').innerText();
    expect(printed.split(/\n+/).join()).toBe('Text a,Figure a,Text b,Figure b,Text c,Figure c,Text d');
    expect(await page.locator('.sw-passage>.sw-print').count()).toBe(3);
    expect((await colorsOf(page))[1]).toBe('rgb(0, 0, 0)');
    await page.evaluate(`dispatchEvent(new Event('afterprint'))`);
    expect(await page.locator('.sw-print').count()).toBe(0);
  });
});
