import { useFixtures } from '@scenewright/testing';
import { expect, it } from 'vitest';

const fixtures = useFixtures(new URL('./render.fixture.tsx', import.meta.url));

/** From now on the page's clock says that a frame takes `milliseconds` at full size, and less with fewer pixels. */
function pretendFramesTake(milliseconds) {
  const canvas = document.querySelector('canvas');
  const full = canvas.width;
  const request = window.requestAnimationFrame;
  let [real, pretended] = [0, 0];
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      if (time !== real) pretended += Math.max(milliseconds * (canvas.width / full) ** 2, 16);
      real = time;
      callback(pretended);
    });
}

/** Seeks on each of 25 frames, and gives the canvas's widths on the way. */
async function sweep() {
  const widths = new Set();
  for (let frame = 1; frame <= 25; frame++) {
    await new Promise(requestAnimationFrame);
    window.engine.seek(frame / 100);
    widths.add(document.querySelector('canvas').width);
  }
  return [...widths];
}

async function open(milliseconds, props = {}) {
  const page = await fixtures.open('Slide', {
    viewport: { width: 100, height: 50 },
    deviceScaleFactor: 2,
    props,
  });
  await page.evaluate(pretendFramesTake, milliseconds);
  return page;
}

const WIDTH = `document.querySelector('canvas').width`;

it('draws fewer pixels while it moves on a slow GPU, and the sharp picture again at rest', async () => {
  const page = await open(60);
  expect(await page.evaluate(sweep)).toEqual([200, 141, 100]);
  await expect.poll(() => page.evaluate(WIDTH)).toBe(200);
  const rested = await page.picture();

  const fast = await open(10);
  expect(await fast.evaluate(sweep)).toEqual([200]);
  await fast.evaluate('engine.drawn()');
  expect(rested.differenceFrom(await fast.picture())).toBe(0);
});

it('keeps to minPixelRatio, and is at full size for drawn()', async () => {
  const page = await open(60, { canvas: { minPixelRatio: 1.5 } });
  const seen = await page.evaluate(
    `(${sweep})().then(async (widths) => [widths, (await engine.drawn(), ${WIDTH})])`,
  );
  expect(seen).toEqual([[200, 150], 200]);
});
