import { expect, it } from 'vitest';
import { expectColor, useStages } from '../pictures.fixture.ts';

const open = useStages(new URL('./primitives.fixture.tsx', import.meta.url));

it('draws a thousand different boxes in one call, and in two while they fade', async () => {
  const page = await open('Crowd', { props: { count: 1000 } });
  const drawsAt = async (progress) => {
    const { draws } = await page.counters();
    await page.seek(progress);
    return (await page.counters()).draws - draws;
  };
  expect([await drawsAt(0.1), await drawsAt(0.425)]).toEqual([1, 2]);
});

it('fades an assembly as a whole, sorts glass, and passes a group’s transform and opacity down', async () => {
  const page = await open('Fading');
  await page.seek(0.25);
  const fading = await page.picture();
  expectColor(fading.at(0.3, 0.5), [128, 0, 0]);
  expectColor(fading.at(0.72, 0.5), [128, 0, 0]);
  await page.seek(0.5);
  const glass = await page.picture();
  expectColor(glass.at(0.5, 0.5), [128, 0, 64]);
  expectColor(glass.at(0.7, 0.3), [0, 128, 0]);
});
