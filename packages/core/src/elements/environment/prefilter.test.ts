import { makeHdr, useFixtures } from '@scenewright/testing';
import { expect, it } from 'vitest';

/** Its sun is a few pixels that hold most of the light, which is the hardest case for few samples. */
const sunny = makeHdr((u, v) => {
  const light = Math.hypot(u - 0.3, v - 0.3) < 0.015 ? 2000 : v < 0.5 ? 1 : 0.2;
  return [light, light, light];
});
const fixtures = useFixtures(new URL('./prefilter.fixture.tsx', import.meta.url), {
  files: { '/sunny': sunny },
});

it('blurs a sunny sky as three does, at every roughness', async () => {
  const page = await fixtures.open('Comparison', { wait: false });
  await page.waitForFunction('window.compare');
  const levels = await page.evaluate(() => window.compare('/sunny'));
  expect(levels).toHaveLength(6);
  for (const { light, meanError } of levels) {
    expect(Math.abs(light - 1)).toBeLessThan(0.02);
    expect(meanError).toBeLessThan(0.07);
  }
});
