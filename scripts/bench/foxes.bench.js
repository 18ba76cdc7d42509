import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Picture, sharedData } from '@scenewright/testing';
import { inBrowser } from './in-browser.js';
import { interleave } from './measure.js';

const FRAMES = 120;

/** Both must draw about as much fox in the same place, and draw all ten on every frame. */
async function assertSameWork(pages) {
  const sights = [];
  for (const { page, call } of pages) {
    sights.push(new Picture(await page.screenshot()).find(([red, , blue]) => red > blue + 40));
    const drawn = (await call('play', FRAMES)) / 10;
    assert(Math.abs(drawn - FRAMES) <= 1, `${drawn} of ${FRAMES} frames were drawn`);
  }
  const [ours, theirs] = sights;
  assert(Math.abs(ours.share / theirs.share - 1) < 0.15, JSON.stringify(sights));
  assert(Math.hypot(ours.x - theirs.x, ours.y - theirs.y) < 0.01, JSON.stringify(sights));
}

export default function foxes() {
  const fox = sharedData('models/Fox.glb');
  if (!fox) return [];
  return inBrowser(
    async (open) => {
      const ours = await open(new URL('./model/foxes-ours.js', import.meta.url));
      const theirs = await open(new URL('./model/foxes-three.js', import.meta.url));
      for (const { call } of [ours, theirs]) await call('start');
      await assertSameWork([ours, theirs]);
      const perFrame =
        ({ cpuTime }) =>
        async () =>
          (await cpuTime('play', FRAMES)) / FRAMES;
      return [
        {
          title: 'ten animated foxes, main-thread CPU per frame',
          unit: 'ms',
          samples: await interleave(
            { Scenewright: perFrame(ours), 'three and AnimationMixer': perFrame(theirs) },
            { rounds: 7, warmUps: 2 },
          ),
          ratios: [{ of: 'Scenewright', to: 'three and AnimationMixer', atMost: 1.1 }],
        },
      ];
    },
    { files: { '/Fox.glb': readFileSync(fox) } },
  );
}
