import { useFixtures } from '@scenewright/testing';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const fixtures = useFixtures(new URL('./fit-text.fixture.tsx', import.meta.url), {
  files: { '/late.woff2': readFileSync(new URL('../../../marks/fonts/inter-latin.woff2', import.meta.url)) },
});

it('fits text again when its font comes', async () => {
  const page = await fixtures.open('Listed');
  const size = () => page.locator('ul').evaluate((list) => parseFloat(getComputedStyle(list).fontSize));
  await page.nextFrame();
  const before = await size();
  await page.addStyleTag({ content: '@font-face{font-family:Late;src:url(/late.woff2);size-adjust:400%}' });
  await expect.poll(size).toBeLessThan(before);
  const last = (await page.locator('li').last().boundingBox())!;
  expect(last.y + last.height).toBeLessThan(360);
});
