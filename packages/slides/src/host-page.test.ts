import { useFixtures } from '@scenewright/testing';
import { frameworkSheets } from '@scenewright/testing/frameworks';
import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';

const { open } = useFixtures(new URL('./host-page.fixture.tsx', import.meta.url), {
  files: await frameworkSheets('text-[red]'),
});

const placeOf = (page) => page.evaluate('`${engine.slideIndex}.${engine.step}`');
const styleOf = (page, selector, name) =>
  page
    .locator(selector)
    .first()
    .evaluate((node, name) => getComputedStyle(node)[name], name);

/** Drags a finger across the middle of the window. */
async function swipe(session, from, to) {
  for (const [order, type] of ['touchStart', 'touchMove', 'touchMove', 'touchMove', 'touchEnd'].entries()) {
    const touchPoints = type === 'touchEnd' ? [] : [{ x: from + ((to - from) * order) / 3, y: 120 }];
    await session.send('Input.dispatchTouchEvent', { type, touchPoints });
  }
}

it.each([
  ['/tailwind.css', 'rgb(255, 0, 0)'],
  ['/bootstrap.css', 'rgb(220, 53, 69)'],
])('keeps its look under the reset of %s, and gives way to a class', async (sheet, red) => {
  // React shows nothing until the sheet has loaded.
  const page = await open('Talk', { props: { sheet }, wait: false });
  await expect.poll(() => styleOf(page, '.sw-body', 'color')).toBe(red);
  await expect.poll(() => styleOf(page, '.sw-title', 'fontSize')).toBe('51.2px');
  expect(await styleOf(page, '.sw-body', 'fontSize')).toBe('32px');
  expect(await styleOf(page, '.sw-deck-button', 'borderRadius')).toBe('17px');
});

it('follows a link or a search into a far slide, with one entry in history, and prints them all', async () => {
  const page = await open('Talk');
  await page.getByRole('link').click();
  await expect.poll(() => placeOf(page)).toBe('3.0');
  for (let frames = 0; frames < 2; frames++) await page.nextFrame();
  await page.goBack();
  await expect.poll(() => placeOf(page)).toBe('0.0');

  const text = execFileSync('pdftotext', ['-', '-'], { input: await page.pdf(), encoding: 'utf8' });
  expect(text.match(/\w+|\f/g).join(' ')).toBe('Apples Prices \f Beans Carrots Cheap Marmalade \f');
  expect([await placeOf(page), await page.locator('[data-sw-step]').count()]).toEqual(['0.0', 0]);

  await page.evaluate(`find('Marmalade')`);
  await expect.poll(() => placeOf(page)).toBe('3.1');
  expect(page.problems).toEqual([]);
});

it('mirrors its keys, swipes and progress on a right-to-left page, and pans when zoomed', async () => {
  const page = await open('Talk', { props: { dir: 'rtl' }, hasTouch: true, isMobile: true });
  const session = await page.context().newCDPSession(page);
  expect(await page.locator('.sw-slide').first().boundingBox()).toMatchObject({ x: 0, width: 640 });
  await page.keyboard.press('ArrowLeft');
  expect(await placeOf(page)).toBe('1.0');
  await expect
    .poll(() => page.locator('.sw-deck-progress').boundingBox())
    .toMatchObject({ x: 320, width: 320 });
  // Over the video.
  await swipe(session, 100, 250);
  await expect.poll(() => placeOf(page)).toBe('2.0');

  await session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
  await page.locator('[data-zoomed]').waitFor();
  await page.nextFrame();
  const before = await page.evaluate('visualViewport.offsetLeft');
  await swipe(session, ...(before > 0 ? [100, 250] : [250, 100]));
  await expect.poll(() => page.evaluate('visualViewport.offsetLeft')).not.toBe(before);
  expect(await placeOf(page)).toBe('2.0');
});
