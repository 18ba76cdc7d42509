import { makeHdr, sharedData } from '@scenewright/testing';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { isGreen, isRed, useStages } from '../pictures.fixture.ts';

const hdr = sharedData('environments/spiaggia_di_mondello_1k.hdr');
const open = useStages(new URL('./environment.fixture.tsx', import.meta.url), {
  '/sky': makeHdr(),
  ...(hdr && { '/beach': readFileSync(hdr) }),
});

it('is lit by six cube faces, and shows them', async () => {
  const src = ['white', 'white', 'white', 'white', 'lime', 'red'].map((fill) => `/${fill}.svg`);
  const picture = await (await open('Surroundings', { props: { src } })).picture();
  expect([isRed(picture.at(0.3, 0.5)), isGreen(picture.at(0.5, 0.5))]).toEqual([true, true]);
});

it.for(['/sky', '/beach'])('reads the HDR %s by its bytes: sky above, sand below', async (src, { skip }) => {
  skip(src === '/beach' && !hdr);
  const picture = await (await open('Surroundings', { props: { src, intensity: 0.5 } })).picture();
  const blueness = (x, y) => picture.at(x, y)[2] - picture.at(x, y)[0];
  expect([
    blueness(0.3, 0.05) > 20,
    blueness(0.3, 0.95) < 0,
    blueness(0.5, 0.42) > 20,
    blueness(0.5, 0.58) < 0,
  ]).toEqual([true, true, true, true]);
});
