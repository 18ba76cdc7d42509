import { expect, it } from 'vitest';
import { isGreen, red, rerender, useStages } from '../pictures.fixture.ts';

const open = useStages(new URL('./camera.fixture.tsx', import.meta.url));

it('frames content of any size and place by default, moves along the sphere, and blends modes and projections', async () => {
  const page = await open('Cameras', { props: { cameras: [null], size: 3000, at: [9000, 0, -500] } });
  const framed = await red(page);
  expect([framed.x, framed.y]).toEqual([expect.closeTo(0.5), expect.closeTo(0.5)]);
  expect(framed.bottom - framed.top).toSatisfy((height) => height > 0.4 && height < 0.9);

  const orbit = { mode: 'orbit', distance: 8, fov: 60 };
  const cameras = [
    orbit,
    { ...orbit, azimuth: Math.PI },
    { position: [0, 0, 8], fov: 60 },
    { position: [0, 0, 8], fov: 60, projection: 'orthographic' },
    { mode: 'fit', targetId: 'marker', padding: 0.5, azimuth: 0, projection: 'orthographic' },
  ];
  await rerender(page, { cameras });
  // At a steady distance the ball keeps its size; a straight path would pass through it.
  for (const position of [0, 0.5, 1, 1.5, 2.5, 3]) {
    await page.seek(position / 5);
    const { top, bottom } = await red(page);
    expect(bottom - top, `at ${position}`).toBeCloseTo(1 / (8 * Math.tan(Math.PI / 6)), 1);
  }
  await page.seek(1 / 5);
  expect((await page.picture()).find(isGreen).x).toBeLessThan(0.35);
  await page.seek(4 / 5);
  expect((await page.picture()).find(isGreen)).toMatchObject({
    x: expect.closeTo(0.5),
    top: expect.closeTo(0.25),
    bottom: expect.closeTo(0.75),
  });
});
