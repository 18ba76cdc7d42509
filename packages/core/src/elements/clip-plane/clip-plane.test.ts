import { expect, it } from 'vitest';
import { createElement } from 'react';
import { ClipPlane, Scene } from '../../index.ts';
import { compileScenes } from '../../server.ts';
import { expectColor, isGreen, isRed, rerender, useStages } from '../pictures.fixture.ts';

const open = useStages(new URL('./clip-plane.fixture.tsx', import.meta.url));

/** Where a point of the plane z = 0 is in the picture. */
const spot = (x: number, y: number) => [0.5 + x / 20, 0.5 - y / 10] as const;

it('removes what is before the plane, and caps exactly what it passes through', async () => {
  const page = await open('Cutaway');
  const picture = await page.picture();
  // A disc of radius 2, and a ring from 1.5 to 2.5, in a view of 200 square units.
  const capped = picture.find(([red, green]) => green > 100 && green > red).share * 200;
  expect(capped / (Math.PI * (4 + 2.5 ** 2 - 1.5 ** 2))).toBeGreaterThan(0.95);
  expect(capped / (Math.PI * (4 + 2.5 ** 2 - 1.5 ** 2))).toBeLessThan(1.15);
  expectColor(picture.at(...spot(-6, 0)), [0, 0, 0]);
  expectColor(picture.at(...spot(0, 4)), [0, 0, 0]);
  expect(isRed(picture.at(...spot(5, 0)))).toBe(true);
  expect(picture.at(...spot(0, 0))[1]).toBeLessThan(picture.at(...spot(1.5, 0))[1] - 50);

  const { width, height } = page.viewportSize()!;
  for (const [x, y] of [spot(0, 4), spot(0.1, 0.1), spot(1.5, 0.1)])
    await page.mouse.click(x * width, y * height);
  expect(await page.evaluate('window.clicked')).toEqual(['core', 'shell']);

  const quarter = await rerender(page, { second: true });
  expect(isGreen(quarter.at(...spot(0, 1.5)))).toBe(true);
  expectColor(quarter.at(...spot(0, -1.5)), [0, 0, 0]);
  expect((await rerender(page, { color: 'transparent' })).find(isGreen).share).toBe(0);
  expect(page.problems).toEqual([]);
});

it('says that it cannot be pointed at', async () => {
  const plane = createElement(ClipPlane, { hover: { color: 'red' } });
  const { diagnostics } = await compileScenes(createElement(Scene, { key: 'only' }, plane));
  expect(diagnostics).toMatchObject([{ code: 'unused-prop', message: expect.stringContaining('hover') }]);
});
