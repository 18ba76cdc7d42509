import { Box, Group, Scene } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import { createElement as h } from 'react';
import { OrthographicCamera, type Object3D, type WebGLRenderer } from 'three';
import { expect, it } from 'vitest';
import { Gizmo, type Point, type Transform } from './gizmo.ts';

const story = h(
  Scene,
  { key: 'a' },
  h(Box, { id: 'spun', rotation: [0, 0, 4 * Math.PI] }),
  h(
    Group,
    { id: 'g', rotation: [0, 0, Math.PI / 2], scale: 2 },
    h(Box, { id: 'inner', position: [1, 0, 0] }),
  ),
);
const { states } = (await compileScenes(story)).segments[0]!;

/** Seen from +z, with ten units across the viewport. */
const at = (x: number, y: number): Point => ({ x: 0.5 + x / 10, y: 0.5 - y / 10 });

function drag(transform: Transform, from: Point, to: Point, snap: boolean) {
  const camera = new OrthographicCamera(-5, 5, 5, -5);
  camera.position.z = 10;
  const gizmo = new Gizmo(camera);
  gizmo.show([states.get('g/inner')!, states.get('spun')!], [], transform);
  gizmo.draw({ render: (scene: Object3D) => scene.updateMatrixWorld() } as unknown as WebGLRenderer, camera);
  expect(gizmo.grab(from)).toBe(true);
  return Object.fromEntries(gizmo.drag(to, snap));
}

it('moves every selected element by the same way in the world, written in its parent’s units', () => {
  expect(drag('position', at(1, 0), at(2.05, 0.4), true)).toEqual({
    spun: [1, 0, 0],
    'g/inner': [1, -0.5, 0],
  });
});

it('turns in steps, and keeps the whole turns that were written', () => {
  const { spun, 'g/inner': inner } = drag('rotation', at(1.1, 1.1), at(0.4, 1.6), true) as Record<
    string,
    number[]
  >;
  const steps = inner![2]! / (Math.PI / 12);
  expect(steps).toBeGreaterThan(0.9);
  expect(steps).toBeCloseTo(Math.round(steps), 2);
  expect(spun).toEqual([0, 0, expect.closeTo(4 * Math.PI + inner![2]!, 3)]);
});

it('scales along one axis', () => {
  expect(drag('scale', at(1, 0), at(1.5, 0), false).spun).toEqual([1.5, 1, 1]);
});

it('scales evenly from its middle, and never through nothing', () => {
  expect(drag('scale', at(0.01, 0), at(2.01, 0), false).spun).toBe(2);
  expect(drag('scale', at(1, 0), at(-1, 0), true).spun).toEqual([0.1, 1, 1]);
});
