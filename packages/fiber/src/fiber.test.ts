import { useFixtures } from '@scenewright/testing';
import { expect, it } from 'vitest';

const fixtures = useFixtures(new URL('./fiber.fixture.tsx', import.meta.url));
const open = (name, props) => fixtures.open(name, { props, viewport: { width: 400, height: 200 } });

const isRed = ([r, g, b]) => r > 60 && g < r / 2 && b < r / 2;
const red = async (page) => (await page.picture()).find(isRed);

async function expectRest(page) {
  await page.nextFrame();
  const { draws, animationFrames } = await page.counters();
  await page.waitForTimeout(300);
  expect(await page.counters()).toMatchObject({ draws, animationFrames });
}

it('draws a drei component with interpolated props, in the story’s lights and depth buffer', async () => {
  const page = await open('Story');
  const { shaderLinks } = await page.counters();
  expect((await red(page)).x).toBeCloseTo(0.2, 1);
  await page.seek(0.5 / 3);
  expect((await red(page)).x).toBeCloseTo(0.5, 2);
  await page.seek(1 / 3);
  const behindScreen = await page.picture();
  expect([isRed(behindScreen.at(0.8, 0.45)), isRed(behindScreen.at(0.8, 0.55))]).toEqual([false, true]);
  await expectRest(page);

  await page.mouse.click(320, 110);
  await page.seek(1.85 / 3);
  expect((await page.picture()).at(0.8, 0.55)[0] / behindScreen.at(0.8, 0.55)[0]).toBeCloseTo(0.5, 1);
  await page.seek(1);
  await page.mouse.click(80, 100);
  expect([(await red(page)).share, await page.evaluate('clicks')]).toEqual([0, ['pill']]);
  expect(await page.counters()).toMatchObject({ contexts: 1, shaderLinks });
  expect(await page.diagnostics()).toEqual([]);

  await page.evaluate('unmount()');
  expect((await page.counters()).contexts).toBe(0);
  // React Three Fiber itself still uses three's deprecated clock.
  expect(page.problems.filter((problem) => !problem.startsWith('THREE.Clock'))).toEqual([]);
});

it('is framed by the default camera through its bounds', async () => {
  expect((await red(await open('Story', { framed: true }))).x).toBeCloseTo(0.5, 1);
});

it('stands on the ContactShadow with no bounds, and eases to its hover', async () => {
  const page = await open('Grounded');
  const shadow = (await page.picture()).find(([r, , b]) => b > r + 40 && b > 240);
  expect(shadow.x).toBeCloseTo(0.5, 1);
  expect(shadow.y).toBeGreaterThan(0.6);
  expect((await red(page)).share).toBe(0);
  await page.mouse.move(200, 100);
  await expect.poll(async () => (await red(page)).share, { timeout: 20_000 }).toBeGreaterThan(0.05);
});

it('runs useFrame on the engine’s clock, only while present, and leaves out only a component or a callback that throws', async () => {
  const page = await open('Ticking');
  await expect.poll(() => page.evaluate('times.at(-1)')).toBeGreaterThan(0.1);
  expect(await page.diagnostics()).toMatchObject([
    { code: 'view-failed', elementId: 'bad' },
    { code: 'view-failed', message: expect.stringContaining('useFrame callback threw "bang"') },
  ]);
  await page.evaluate('engine.pause()');
  await page.seek(0.1);
  await page.seek(0.2);
  expect(await page.evaluate('times.at(-1) === times.at(-2)')).toBe(true);
  await page.evaluate('render({}); engine.play(); engine.seek(1)');
  await expectRest(page);
});

it('gives drei’s ContactShadows the story’s own shapes, where they stand', async () => {
  const page = await open('OverDreiShadows');
  await page.nextFrame();
  const shadow = (await page.picture()).find(([r, g, b]) => r < 230 && b >= r && b >= g);
  expect(shadow.share).toBeGreaterThan(0.003);
  expect(shadow.x).toBeCloseTo((await red(page)).x, 1);
  expect(await page.diagnostics()).toEqual([]);
});

it('is not fetched by a story that has no fiber element', async () => {
  await open('Story', { withPill: false });
  const { requests, files } = fixtures.server;
  const views = (paths) => paths.filter((path) => path.includes('fiber-view'));
  expect([views(Object.keys(files)).length, views(requests).length]).toEqual([1, 0]);
});
