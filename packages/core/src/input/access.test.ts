import { useFixtures } from '@scenewright/testing';
import { expect, it } from 'vitest';

const { open } = useFixtures(new URL('./access.fixture.tsx', import.meta.url));

/** What each of some presses of Tab reaches. */
async function tabThrough(page, presses) {
  const reached = [];
  while (reached.length < presses) {
    await page.keyboard.press('Tab');
    reached.push(await page.evaluate('document.activeElement.textContent'));
  }
  return reached;
}

it('keeps Tab out of a hidden scene’s scrolling boxes and late links, until it shows', async () => {
  const page = await open('Hidden');
  await page.evaluate(`setHref('#late')`);
  await page.locator('a[href]').waitFor();
  expect(await tabThrough(page, 2)).toEqual(['Shown', 'After']);
  await page.seek(1);
  await page.getByText('Shown').focus();
  expect(await tabThrough(page, 4)).toEqual(['Long', 'Long', 'Late', 'After']);
});

it('gives the keyboard a button for each thing that takes clicks, in its scene only', async () => {
  const page = await open('Clickable');
  expect(await page.getByRole('button').allTextContents()).toEqual(['Open the <b>lid</b>', 'pair']);
  const unfocused = await page.picture();
  await page.keyboard.press('Tab');
  expect((await page.picture()).differenceFrom(unfocused)).toBeGreaterThan(0.01);
  for (const key of ['Enter', 'Tab', 'Space']) {
    await page.keyboard.press(key);
    await page.evaluate('engine.drawn()');
  }
  expect(await page.locator('output').textContent()).toBe('lid 3,0,0; pair 0,2,0');
  await page.seek(1);
  expect(await page.getByRole('button').allTextContents()).toEqual(['later']);
  expect(page.problems).toEqual([]);
});

it('cuts the camera from one place to the next under reduced motion', async () => {
  const page = await open('Travelling', { viewport: { width: 200, height: 100 } });
  async function ballAt(progress) {
    await page.seek(progress);
    return Math.round(20 * (await page.picture()).find(([red, green]) => red > green + 50).x) / 20;
  }
  expect(await ballAt(0.25)).toBe(0.5);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect([await ballAt(0.25), await ballAt(0.4), await ballAt(0.48)]).toEqual([0.25, 0.25, 0.75]);
});
