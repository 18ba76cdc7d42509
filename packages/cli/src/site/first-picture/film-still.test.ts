import { frameNumberOf, makeVideo } from '@scenewright/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { folderWith, scenewrightWith, swatch } from '../../command-line.fixture.ts';
import { photo } from '../../optimize/samples.fixture.ts';
import { useSlowVisits } from './slow-visit.fixture.ts';

const visit = useSlowVisits();

const STORY = `import { Background, Scene, TextBox, Video } from '@scenewright/core';
  const id = '"</style>';
  export default <>
    <Scene key="opening">
      <Background imageUrl={new URL('./back (1).png', import.meta.url).href} />
      <Video id={id} src="/first.mp4" start={0.34} scrub x={0.5} w={0.5} />
      <TextBox h={0.2} w={0.4}>
        <img src="text.png" width={20} alt="" />
        <img src={new URL('./dot.svg', import.meta.url).href} alt="" />
      </TextBox>
    </Scene>
    <Scene key="between" />
    <Scene key="later"><Video id={id} src="/later.mp4" x={0.5} w={0.5} /></Scene>
  </>;`;

let site: string;

beforeAll(async () => {
  const folder = folderWith({
    'story.tsx': STORY,
    'back (1).png': await photo(200, 120),
    'dot.svg': swatch('red'),
    'public/text.png': await photo(900, 500),
    'public/first.mp4': makeVideo('mp4', { encoding: '-vf scale=320:160,noise=alls=3:allf=t -crf 1' }),
    'public/later.mp4': makeVideo('mp4', { frames: 2 }),
  });
  const env = { SCENEWRIGHT_CACHE: join(folder, 'cache') };
  expect(await scenewrightWith(env, folder, 'build', 'story.tsx')).toMatchObject({ code: 0, stderr: '' });
  site = join(folder, 'dist');
}, 600_000);

it('names no file of the machine that built it', () => {
  expect(readFileSync(join(site, 'index.html'), 'utf8')).not.toContain('file:');
});

it("shows a film's first picture until its compressed copy has come, and never for a later film", async () => {
  const { page, picture, start, holdBack, requests, problems } = await visit(site, {
    viewport: { width: 320, height: 180 },
  });
  const shown = expect.poll(async () => frameNumberOf((await picture()).at(0.8, 0.8)));
  await shown.toBe(10);
  // The backdrop's green rises downwards, and its blue is about 103.
  await expect.poll(async () => (await picture()).at(0.2, 0.9)[1]).toBeGreaterThan(190);
  const held = await picture();

  const release = await holdBack(/first-\w+\.mp4/);
  await holdBack(/later\.mp4/);
  await start();
  expect((await picture()).differenceFrom(held, 16)).toBeLessThan(0.005);

  release();
  await page.evaluate('engine.handle.ready');
  // Halfway from 0.34 seconds to the end, at 30 frames a second.
  await page.evaluate('engine.handle.seek(engine.timeline.value.segments[0].end / 2)');
  await shown.toBe(35);

  await page.evaluate('engine.handle.seek(1)');
  const later = page.locator('.sw-film[data-shown]>canvas:not([width])');
  expect(await later.evaluate((canvas) => getComputedStyle(canvas).backgroundImage)).toBe('none');
  expect(requests.filter((path) => /first\.mp4|\.png$/.test(path))).toEqual([]);
  expect(new Set(requests.filter((path) => path.includes('/text-')))).toEqual(
    new Set([expect.stringMatching(/text-640w-\w+\.webp$/)]),
  );
  expect(problems).toEqual([]);
});
