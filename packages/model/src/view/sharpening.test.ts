import { Group, Mesh, type MeshStandardMaterial } from 'three';
import { expect, it } from 'vitest';
import { decodeModel } from '../decode/decode-model.ts';
import { RigPool } from '../rig/rig-pool.ts';
import { io, toy, toyDocument } from '../toy.fixture.ts';
import type { ModelInstance } from './model-instance.ts';
import { Sharpening } from './sharpening.ts';

/** The light version is white, so that it can be told from the full one. */
async function setUp(wasLightShown: boolean) {
  const white = toyDocument();
  for (const material of white.getRoot().listMaterials()) material.setBaseColorFactor([1, 1, 1, 1]);
  const light = await decodeModel('/toy', (await io.writeBinary(white)).buffer);
  const full = await decodeModel('/toy', (await toy()).buffer);
  const pool = new RigPool(new Group());
  if (wasLightShown) pool.take(light);
  const rig = pool.take(full);
  const sharpening = new Sharpening(pool);
  sharpening.add(full, light);

  /** Whether another frame is wanted, and how opaque each white mesh is. */
  return function frameAt(time: number) {
    const isFading = sharpening.advance(time);
    for (const surface of rig.surfaces) surface.show(undefined, undefined, 0);
    sharpening.cover({ rig, attachments: [] } as unknown as ModelInstance);
    const covers = new Set<number>();
    rig.root.traverseVisible((object) => {
      const material = object instanceof Mesh ? (object.material as MeshStandardMaterial) : undefined;
      if (material?.color.getHex() === 0xffffff) covers.add(+material.opacity.toFixed(2));
    });
    return [isFading, ...covers];
  };
}

it('fades the light version away in half a second, of which a long first frame takes only a step', async () => {
  const frameAt = await setUp(true);
  expect([1000, 3000, 3050].map(frameAt)).toEqual([
    [true, 1],
    [true, 0.84],
    [true, 0.74],
  ]);
  expect([3130, 3210, 3290, 3370, 3450].map(frameAt).slice(-2)).toEqual([[true, 0.1], [false]]);
});

it('does not draw the fade out on a slow GPU', async () => {
  expect([0, 600, 1200].map(await setUp(true))).toEqual([[true, 1], [true, 0.84], [false]]);
});

it('shows the full version at once if the light one was never shown', async () => {
  expect((await setUp(false))(0)).toEqual([false]);
});
