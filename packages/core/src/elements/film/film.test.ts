import { frameNumberOf, makeFrame, makeVideo } from '@scenewright/testing';
import { describe, expect, it } from 'vitest';
import { expectColor, useStages } from '../pictures.fixture.ts';

const mp4 = makeVideo('mp4', { encoding: '-g 25 -sc_threshold 0 -bf 3' });
const frames = Object.fromEntries(
  Array.from({ length: 12 }, (_, index) => [
    `/f/${String(index + 1).padStart(3, '0')}.png`,
    makeFrame(index),
  ]),
);
// This server answers no range requests.
const open = useStages(new URL('./film.fixture.tsx', import.meta.url), {
  '/film.mp4': mp4,
  '/film.webm': makeVideo('webm'),
  '/prores.mov': makeVideo('mov', { frames: 2, encoding: '-c:v prores_ks -pix_fmt yuv422p10le' }),
  '/cut.mp4': makeVideo('mp4', { encoding: '-g 1 -movflags faststart' }).subarray(0, 3500),
  '/words.mp4': 'Not a video at all.',
  ...frames,
  '/f/005.png': undefined,
  '/f/009.png': 'Not an image.',
});

async function frameAt(page, progress) {
  await page.evaluate(`engine.seek(${progress}), engine.drawn()`);
  return frameNumberOf((await page.picture()).at(0.7, 0.6));
}

async function framesAt(page, progresses) {
  const shown = [];
  for (const progress of progresses) shown.push(await frameAt(page, progress));
  return shown;
}

const openFilms = (films, options = {}) => open('InRegion', { props: { films }, ...options });

describe('a film in a region', () => {
  it.each(['/film.mp4', '/film.webm'])(
    'scrubs %s to the frame, forwards, backwards and by jumps',
    async (src) => {
      const page = await openFilms([{ src, scrub: true }]);
      const wanted = [0, 1, 2, 24, 25, 26, 59, 58, 57, 26, 25, 24, 23, 24, 3, 50, 0];
      // Each is the very start of its frame.
      expect(await framesAt(page, [...wanted.map((frame) => frame / 60), 1])).toEqual([...wanted, 59]);
      expect(page.problems).toEqual([]);

      const before = await page.counters();
      await page.waitForTimeout(100);
      expect(await page.counters()).toEqual(before);
    },
  );

  it('scrubs to the frame where there is no WebCodecs', async () => {
    const before = (page) => page.addInitScript('delete window.VideoDecoder');
    const page = await openFilms([{ src: '/film.mp4', scrub: true }], { before });
    const wanted = [0, 1, 26, 59, 25, 24];
    expect(
      await framesAt(
        page,
        wanted.map((frame) => frame / 60),
      ),
    ).toEqual(wanted);
    expect(page.problems).toEqual([]);
  });

  it('runs through the scenes that share its id, and then through its next chapter', async () => {
    const first = { src: '/film.mp4', scrub: true, end: 1 };
    const page = await openFilms([first, first, { src: '/film.mp4', scrub: [0, 0.5], start: 1 }]);
    const scenes = [0.5, 1, 1.99, 2, 2.25, 2.5, 3, 1.5];
    expect(
      await framesAt(
        page,
        scenes.map((scene) => scene / 3),
      ),
    ).toEqual([7, 15, 29, 30, 45, 59, 59, 22]);
  });

  it('plays by the clock until it is paused, and rests while it is away', async () => {
    const page = await openFilms([{ src: '/film.webm' }, null, null]);
    const shown = async () => frameNumberOf((await page.picture()).at(0.7, 0.6));
    await expect.poll(shown, { timeout: 20_000 }).toBeGreaterThan(0);
    await page.evaluate('engine.pause()');
    expect(await frameAt(page, 0)).toBe(await frameAt(page, 0.1));

    await page.evaluate('engine.play(), window.render({ films: [{ src: "/film.webm" }, null] })');
    await page.evaluate('engine.seek(1)');
    await page.waitForFunction('engine.drawn()');
    await page.nextFrame();
    const before = await page.counters();
    await page.waitForTimeout(100);
    expect(await page.counters()).toEqual(before);
  });

  it('stands still with reduced motion, and cuts from first frame to last if it scrubs', async () => {
    const films = [
      { src: '/film.mp4', scrub: true },
      { src: '/film.mp4', start: 0.5 },
    ];
    const page = await openFilms(films, { reducedMotion: 'reduce' });
    expect(await framesAt(page, [0.2, 0.3, 0.6, 1])).toEqual([0, 59, 15, 15]);
  });

  it('names a codec that the browser lacks and files that are no video or half of one, and the rest plays', async () => {
    const page = await openFilms([
      { src: '/prores.mov' },
      { src: '/words.mp4' },
      { src: '/cut.mp4', scrub: true },
    ]);
    await page.evaluate('engine.seek(1), engine.drawn()');
    const found = (await page.diagnostics()).sort((a, b) => a.sceneId.localeCompare(b.sceneId));
    expect(found).toMatchObject([
      { code: 'unsupported-codec', message: expect.stringMatching(/prores\.mov.*codec, "ap/) },
      { code: 'asset-failed', message: expect.stringMatching(/words\.mp4.*not an MP4/) },
      { severity: 'warning', message: expect.stringMatching(/cut\.mp4" is cut short/) },
    ]);
    expect(await page.locator('[data-shown]').allTextContents()).toContain('Caption');
  });

  it('names the frames of a sequence that are missing or broken, and shows their neighbours', async () => {
    const page = await openFilms([{ images: true, src: '/f/###.png', count: 12, scrub: true }]);
    await page.addStyleTag({ content: '.sw-diagnostics{display:none!important}' });
    const shown = await framesAt(
      page,
      [11, 8, 7, 4, 3, 0, 5].map((frame) => frame / 12),
    );
    expect(shown).toEqual([11, 7, 7, 3, 3, 0, 5]);
    expect((await page.diagnostics()).map(({ message }) => message)).toEqual([
      expect.stringMatching(/005\.png.*404/),
      expect.stringMatching(/009\.png" is not an image/),
    ]);
  });
});

it('puts a film on a shape, the right way up and exact to the frame', async () => {
  const page = await open('OnShape', { props: { film: { src: '/film.mp4', scrub: true } } });
  expect(
    await framesAt(
      page,
      [10, 27, 26, 0].map((frame) => frame / 60),
    ),
  ).toEqual([10, 27, 26, 0]);
  expectColor((await page.picture()).at(0.1, 0.1), [255, 255, 255], 12);

  await page.evaluate(() =>
    window.render({ film: { images: true, src: ['/f/002.png', '/f/011.png'], scrub: true } }),
  );
  expect(await framesAt(page, [0.4, 0.6])).toEqual([1, 10]);

  // While it plays, a shape gets each picture one draw after a region does. Paused, the two agree.
  await page.evaluate('render({ film: "/film.mp4", beside: "/film.mp4" })');
  const first = await frameAt(page, 0);
  await expect.poll(() => frameAt(page, 0), { timeout: 20_000 }).not.toBe(first);
  await page.evaluate('engine.pause()');
  const onShape = await frameAt(page, 0);
  expect(frameNumberOf((await page.picture()).at(0.35, 0.6))).toBe(onShape);
  expect(page.problems).toEqual([]);
});

it('scales, turns and blurs a box, and puts text and film behind the 3D in their order of reading', async () => {
  const page = await open('Layers', { props: { behind: true } });
  const picture = await page.picture();
  expectColor(picture.at(0.5, 0.5), [255, 0, 0]);
  expectColor(picture.at(0.85, 0.5), [0, 255, 0]);
  expect(frameNumberOf(picture.at(0.9, 0.5))).toBe(0);
  expect(await page.locator('.sw-overlay').last().ariaSnapshot()).toMatch(/First[^]*Second/);
  const turned = page.locator('[data-id=turned]');
  expect(await turned.boundingBox()).toMatchObject({ width: expect.closeTo(20), height: expect.closeTo(80) });
  expect(await turned.evaluate((node) => getComputedStyle(node).filter)).toBe('blur(3px)');

  await page.evaluate('render({ behind: false }), engine.drawn()');
  expectColor((await page.picture()).at(0.5, 0.5), [0, 255, 0]);
  expect(await page.locator('.sw-behind').count()).toBe(0);
});

it('shows a film that is behind the 3D through glass, in its region and to the frame', async () => {
  const page = await open('BehindGlass');
  expect(await framesAt(page, [0, 0.5, 0.25])).toEqual([0, 30, 15]);
  const picture = await page.picture();
  expectColor(picture.at(0.3, 0.6), picture.at(0.1, 0.6), 8);
  expect(page.problems).toEqual([]);
});
