import { heldBack, useFixtures } from '@scenewright/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { swatch } from '../../command-line.fixture.ts';
import { fontStyles } from '../../site/page-html.ts';

const site = useFixtures(new URL('./director.fixture.tsx', import.meta.url));

// The command also waits for the page's requests, but gives up on one that is very slow. Here nothing else waits.
it('shows a moment only once its fonts and files have come, and draws it again with them', async () => {
  const files = {
    '/late.woff2': heldBack(readFileSync(join(fontStyles(), '../files/inter-latin-wght-normal.woff2'))),
    '/late.svg': heldBack(swatch('#ff0000')),
  };
  Object.assign(site.server.files, files);
  const page = await site.open('Directed', { viewport: { width: 160, height: 90 }, wait: false });
  const show = (progress: number) => `director.show({ story: 0, progress: ${progress}, clock: 0 })`;
  await page.evaluate(`director.open().then(() => ${show(0)})`);

  async function expectToWait(path: keyof typeof files, code: string): Promise<void> {
    await page.evaluate(`window.isShown = false; ${code}.then(() => (isShown = true)); undefined`);
    await expect.poll(() => site.server.requests).toContain(path);
    for (let round = 0; round < 5; round++) await page.nextFrame();
    expect(await page.evaluate('isShown'), path).toBe(false);
    files[path].release();
    await expect.poll(() => page.evaluate('isShown')).toBe(true);
  }

  // As when a step brings text in another font.
  const changeFont = `document.querySelector('p').style.fontFamily = 'Late'; document.body.offsetHeight`;
  await expectToWait('/late.woff2', `${changeFont}; ${show(0)}`);
  const frames = await page.evaluate<string[]>('fontsWhenDrawn');
  expect(frames.at(-1)).toBe('loaded');
  expect(frames.filter((status) => status === 'loading').length).toBeLessThan(3);
  await expectToWait('/late.svg', show(1));
  expect([(await page.picture()).at(0.5, 0.5), page.problems]).toEqual([[255, 0, 0], []]);
});

it('shows a still only once a script has finished its entrance', async () => {
  const page = await site.open('Entering', { viewport: { width: 160, height: 90 }, wait: false });
  // So that a slow machine does not reach the limit of the wait.
  await page.evaluate(
    '{ const now = performance.now.bind(performance); performance.now = () => now() / 10; }',
  );
  const show = 'director.show({ story: 0, progress: 0, clock: 0 })';
  await page.evaluate(`director.open().then(() => ${show})`);
  expect(await page.evaluate(`enter(), ${show}.then(() => document.querySelector('output').value)`)).toBe(
    '20',
  );
});
