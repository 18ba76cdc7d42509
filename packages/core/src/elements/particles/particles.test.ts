import { expect, it } from 'vitest';
import { expectColor, isGreen, isRed, useStages } from '../pictures.fixture.ts';

const open = useStages(new URL('./particles.fixture.tsx', import.meta.url));

it('draws 100,000 in one call, and moves them to an image and to given points', async () => {
  const page = await open('Morph');
  const ring = await page.picture();
  const { left, right, top } = ring.find(isRed);
  expect([left * 20 - 10, right * 20 - 10, 5 - top * 10].map(Math.round)).toEqual([-1, 7, 4]);
  expectColor(ring.at(0.65, 0.5), [0, 0, 0]);

  const before = await page.counters();
  await page.seek(0.2);
  expect((await page.counters()).draws - before.draws).toBe(1);

  await page.seek(0.5);
  await page.evaluate('engine.drawn()');
  const image = (await page.picture()).find(isGreen);
  expect([image.left * 20 - 10, image.right * 20 - 10].map(Math.round)).toEqual([-5, -1]);

  await page.seek(1);
  const ends = await page.picture();
  expect([0.25, 0.5, 0.75].map((x) => isRed(ends.at(x, 0.5)))).toEqual([true, false, true]);
  const { width, height } = page.viewportSize()!;
  await page.mouse.move(width / 2, height / 2);
  await expect
    .poll(async () => isGreen((await page.picture()).at(0.25, 0.5)), { timeout: 20_000 })
    .toBe(true);
  expect(page.problems).toEqual([]);
});
