import { useFixtures } from '@scenewright/testing';
import { expect, it } from 'vitest';

const { open } = useFixtures(new URL('./other-drivers.fixture.tsx', import.meta.url));

const leftOf = async (page) => (await page.locator('[data-id=box]').boundingBox()).x;

it('follows the author’s own GSAP timeline, scrubbed and played', async () => {
  const page = await open('Tweened');
  await page.evaluate('void timeline.progress(0.5)');
  await expect.poll(() => leftOf(page)).toBe(160);
  await page.evaluate('void timeline.play()');
  await expect.poll(() => leftOf(page)).toBe(320);
  expect(page.problems).toEqual([]);
});

it('scrolls under Lenis, by wheel and by keyboard', async () => {
  const page = await open('Smooth');
  // Lenis measures the page a moment after the story has given it its height.
  await page.waitForFunction('smooth?.lenis?.limit === 2000');
  await page.mouse.wheel(0, 500);
  await expect.poll(page.progress).toBe(0.25);
  await expect.poll(() => page.evaluate('document.documentElement.className')).toBe('lenis');
  await page.keyboard.press('ArrowDown');
  await expect.poll(async () => [await page.progress(), await page.evaluate('scrollY')]).toEqual([0.5, 1000]);
  await page.mouse.wheel(0, -500);
  await expect.poll(() => leftOf(page)).toBe(160);
  expect(page.problems).toEqual([]);
});
