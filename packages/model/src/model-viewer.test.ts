import { makeHdr, sharedData, useFixtures, type Picture } from '@scenewright/testing';
import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import type { Shot } from './model-viewer.fixture.tsx';

const data = sharedData('.');
/** This build holds its own copy of three. */
const modelViewer = createRequire(import.meta.url).resolve(
  '@google/model-viewer/dist/model-viewer-umd.min.js',
);

const SIDE = 240;
const hdr = '/sky.hdr';
/** A sky over sand, with a broad light to one side. model-viewer's prefilter would lose much of a pinpoint sun. */
const sky = makeHdr((x, y) => {
  const light = 4 * Math.exp(-((x - 0.85) ** 2 / 0.01 + (y - 0.3) ** 2 / 0.02));
  return y < 0.5 ? [0.3 + light, 0.4 + light, 0.7 + light] : [0.4, 0.3, 0.2];
});

/** For each pixel that either picture draws on, the most that a channel differs by, from least to most. */
function differencesOf(ours: Picture, theirs: Picture): number[] {
  const isBackground = (color: number[]) => color.every((channel) => channel === 128);
  return Array.from({ length: SIDE * SIDE }, (_, index) =>
    [ours, theirs].map((picture) =>
      picture.at(((index % SIDE) + 0.5) / SIDE, (Math.floor(index / SIDE) + 0.5) / SIDE),
    ),
  )
    .filter((pair) => !pair.every(isBackground))
    .map(([a, b]) => Math.max(...a!.map((channel, at) => Math.abs(channel - b![at]!))))
    .sort((a, b) => a - b);
}

describe.skipIf(!data)('beside model-viewer, under the same HDR, camera and tone mapping', () => {
  const fixtures = useFixtures(new URL('./model-viewer.fixture.tsx', import.meta.url), {
    files: { [hdr]: sky },
    folders: { '/data/': data ?? '' },
  });

  it.each<Shot>([
    { src: '/data/models/AttenuationTest.glb', hdr, height: 0, distance: 36 },
    { src: '/data/models/FlightHelmet/FlightHelmet.gltf', hdr, height: 0.36, distance: 1.5 },
  ])('$src differs by at most 8 of 255 on average, and by 20 in 99 % of its pixels', async (props) => {
    const viewport = { width: SIDE, height: SIDE };
    const ours = await (await fixtures.open('Ours', { props, viewport })).picture();
    const page = await fixtures.open('Theirs', { props, viewport, wait: false });
    await page.addScriptTag({ path: modelViewer });
    // On a slow machine it would lower its resolution.
    await page.evaluate(`customElements.get('model-viewer').minimumRenderScale = 1`);
    await page.waitForFunction(`document.querySelector('model-viewer').modelIsVisible`, undefined, {
      timeout: 0,
    });
    await page.evaluate(`document.querySelector('model-viewer').jumpCameraToGoal()`);
    await page.nextFrame();
    await page.nextFrame();
    const theirs = await page.picture();
    const differences = differencesOf(ours, theirs);
    expect(differences.length / SIDE ** 2).toBeGreaterThan(0.2);
    expect(differences.reduce((sum, one) => sum + one) / differences.length).toBeLessThanOrEqual(8);
    expect(differences[Math.floor(differences.length * 0.99)]).toBeLessThanOrEqual(20);
  });
});
