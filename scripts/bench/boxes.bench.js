import assert from 'node:assert/strict';
import { Picture } from '@scenewright/testing';
import { inBrowser } from './in-browser.js';
import { interleave } from './measure.js';

const FRAMES = 60;

async function sightOf({ call, page }) {
  const numbers = await call('show', 0.35, 500);
  const boxes = new Picture(await page.screenshot()).find(([red, , blue]) => red > blue + 60);
  return { numbers, boxes };
}

/** Both must work out the same numbers, and draw about as much of the boxes in the same place. */
async function assertSameWork(pages) {
  const [ours, theirs] = [await sightOf(pages[0]), await sightOf(pages[1])];
  ours.numbers.forEach((value, index) => assert(Math.abs(value - theirs.numbers[index]) < 1e-4));
  assert(Math.abs(ours.boxes.share / theirs.boxes.share - 1) < 0.25, JSON.stringify([ours, theirs]));
  assert(Math.hypot(ours.boxes.x - theirs.boxes.x, ours.boxes.y - theirs.boxes.y) < 0.01);
}

export default function boxes() {
  return inBrowser(async (open) => {
    const ours = await open(new URL('./core/boxes-ours.js', import.meta.url));
    const theirs = await open(new URL('./core/boxes-three.js', import.meta.url));
    for (const { call } of [ours, theirs]) await call('start');
    await assertSameWork([ours, theirs]);
    for (const { call } of [ours, theirs]) await call('spareTheGpu');
    const perFrame =
      ({ cpuTime }) =>
      async () =>
        (await cpuTime('play', FRAMES)) / FRAMES;
    return [
      {
        title: '1,000 moving boxes, main-thread CPU per frame',
        unit: 'ms',
        samples: await interleave(
          { Scenewright: perFrame(ours), 'three and GSAP': perFrame(theirs) },
          { rounds: 9, warmUps: 3 },
        ),
        ratios: [{ of: 'Scenewright', to: 'three and GSAP', atMost: 1 }],
      },
    ];
  });
}
