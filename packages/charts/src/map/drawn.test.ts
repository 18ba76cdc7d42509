import { useFixtures } from '@scenewright/testing';
import { expect, it } from 'vitest';

const fixtures = useFixtures(new URL('./map.fixture.tsx', import.meta.url), { production: true });

const isRed = ([r, g, b]: number[]) => r! > 200 && g! < 70 && b! < 70;
const isGreen = ([r, g, b]: number[]) => g! > 200 && r! < 70 && b! < 70;

it.each([undefined, 'canvas'])(
  'draws regions with holes over a panel, and has tooltips, in %s',
  async (renderer) => {
    const page = await fixtures.open('TwoRegions', { props: { renderer } });
    await expect.poll(async () => (await page.picture()).find(isGreen).share).toBeGreaterThan(0.1);
    const picture = await page.picture();
    const [ring, block] = [picture.find(isRed), picture.find(isGreen)];
    expect(ring.share / block.share).toBeCloseTo(0.75, 1);

    const { width, height } = page.viewportSize()!;
    const pointAt = (x: number) => page.mouse.move(x * width, ((ring.top + ring.bottom) / 2) * height);
    const tooltips = () => page.getByRole('tooltip').allTextContents();
    await pointAt(ring.left + 0.02);
    await expect.poll(tooltips).toEqual(['Ringvalue 1']);
    await pointAt((ring.left + ring.right) / 2);
    await expect.poll(tooltips).toEqual([]);

    if (!renderer) {
      await page.nextFrame();
      const before = await page.counters();
      await pointAt(block.right - 0.02);
      await expect.poll(async () => (await page.counters()).draws).toBeGreaterThan(before.draws);
      // The panel, the regions, the outline and the other marks, in each of at most three frames.
      expect((await page.counters()).draws - before.draws).toBeLessThanOrEqual(12);
    }
    expect(page.problems).toEqual([]);
  },
);
