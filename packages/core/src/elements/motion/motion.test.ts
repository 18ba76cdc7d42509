import { expect, it } from 'vitest';
import { isGreen, red, useStages } from '../pictures.fixture.ts';

const open = useStages(new URL('./motion.fixture.tsx', import.meta.url));

const near = (sides) =>
  Object.fromEntries(Object.entries(sides).map(([name, value]) => [name, expect.closeTo(value, 1.7)]));
const isBlue = ([r, g, b]) => b > 100 && r < b / 2 && g < b / 2;

it('fits a group to its region in a view, and moves it to the next', async () => {
  const page = await open('Fitted');
  const first = near({ left: 0.5, right: 0.75, top: 0.375, bottom: 0.625 });
  expect(await red(page)).toMatchObject(first);
  await page.seek(0.5);
  expect(await red(page)).toMatchObject(near({ left: 0.125, right: 0.375, top: 0.625, bottom: 0.875 }));
  await page.seek(0.25);
  expect(await red(page)).toMatchObject(near({ x: 0.4375, y: 0.625 }));
  await page.seek(0);
  expect(await red(page)).toMatchObject(first);
});

it('puts a contact shadow under a fitted group', async () => {
  const page = await open('Grounded');
  const ball = await red(page);
  const shadow = (await page.picture()).find(([r, g]) => g < 215 && Math.abs(r - g) < 10);
  expect(shadow.x).toBeCloseTo(ball.x, 1);
  expect(shadow.y).toBeGreaterThan(ball.y);
});

it('draws the detour of a shape that ends where it began', async () => {
  const page = await open('Detour');
  await page.seek(0.125);
  expect(await red(page)).toMatchObject(near({ x: 0.75 }));
  await page.seek(0.3);
  expect(await red(page)).toMatchObject(near({ x: 0.5 }));
});

it('spins, bobs and aims shapes by the clock, and stills them under reduced motion', async () => {
  const page = await open('Moving');
  await page.seek(0.25);
  const picture = await page.picture();
  expect(await red(page)).toMatchObject(near({ x: 0.5, y: 0.2 }));
  expect(picture.find(isGreen)).toMatchObject(near({ x: 0.1, y: 0.3 }));
  expect(picture.find(isBlue)).toMatchObject(near({ left: 0.8, right: 0.9 }));
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(() => red(page)).toMatchObject(near({ x: 0.65, y: 0.5 }));
});

it('eases to hover under the pointer and the focus, and back', async () => {
  const page = await open('Hovering');
  const [small, large] = [near({ left: 0.2, right: 0.3 }), near({ left: 0.15, right: 0.35 })];
  const opacity = () => page.locator('[data-id=words]').evaluate((node) => node.style.opacity);
  expect(await red(page)).toMatchObject(small);
  await page.mouse.move(100, 100);
  await expect.poll(() => red(page)).toMatchObject(large);
  await page.mouse.move(300, 90);
  await expect.poll(opacity).toBe('1');
  await expect.poll(() => red(page)).toMatchObject(small);
  await page.mouse.move(200, 10);
  await expect.poll(opacity).toBe('0.5');
  await page.keyboard.press('Tab');
  await expect.poll(() => red(page)).toMatchObject(large);
});

it('rolls the camera, and swings it with the pointer or a tilt unless motion is reduced', async () => {
  const page = await open('Lens', { props: { roll: Math.PI / 2 } });
  expect((await page.picture()).find(isGreen)).toMatchObject(near({ x: 0.5, y: 0.75 }));

  await page.evaluate('window.render({ parallax: 0.5 })');
  await page.evaluate('engine.drawn()');
  // Seen from an angle a, the ball is 2.5 sin a to the side, at a depth of 5 - 2.5 cos a.
  const seenFrom = (a) => near({ x: 0.5 - (2.5 * Math.sin(a)) / (5 - 2.5 * Math.cos(a)) / 4, y: 0.5 });
  const move = async () => {
    await page.mouse.move(398, 100);
    await page.mouse.move(399, 100);
    return red(page);
  };
  await expect.poll(move).toMatchObject(seenFrom(0.5));
  for (const gamma of [10, 35])
    await page.evaluate(
      `dispatchEvent(new DeviceOrientationEvent('deviceorientation', { beta: 40, gamma: ${gamma} }))`,
    );
  await expect.poll(() => red(page)).toMatchObject(seenFrom(-0.5));
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(() => red(page)).toMatchObject(seenFrom(0));
});

it('does not keep drawing to follow the pointer in a scene that has no parallax', async () => {
  const page = await open('ParallaxLeftBehind');
  await page.seek(1);
  await page.mouse.move(399, 100);
  await page.seek(0.9);
  await page.evaluate('engine.drawn()');
  const { draws } = await page.counters();
  await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
  expect((await page.counters()).draws).toBe(draws);
});
