import fc from 'fast-check';
import { Vector3 } from 'three';
import { expect, it } from 'vitest';
import { fitToRegion } from './fit-to-region.ts';
import { StageCamera } from '../../render/stage-camera.ts';

const between = (min, max) => fc.double({ min, max, noNaN: true });

it('centres a box in its region and makes it touch, but not cross, the region’s edge, from any camera', () => {
  const poses = fc.record({
    target: fc.tuple(between(-50, 50), between(-50, 50), between(-50, 50)),
    azimuth: between(-4, 4),
    polar: between(0, Math.PI),
    distance: between(4, 500),
    fov: between(10, 70),
    orthographic: fc.constantFrom(0, 0.5, 1),
  });
  const regions = fc.record({
    x: between(0, 0.5),
    y: between(0, 0.5),
    w: between(0.1, 0.5),
    h: between(0.1, 0.5),
    z: between(-2, 2),
  });
  const sizes = fc.tuple(between(0.01, 900), between(0.01, 900), between(0, 900));

  fc.assert(
    fc.property(poses, regions, sizes, (authored, region, size) => {
      const pose = { ...authored, near: 0.01, far: 1e4, exposure: 1 };
      const { position, scale } = fitToRegion(
        { pose, viewport: { width: 1600, height: 900 } },
        region,
        new Vector3(...size),
      );
      const camera = new StageCamera();
      camera.place(pose, { azimuth: 0, polar: 0, dolly: 0, panX: 0, panY: 0 }, 16 / 9);

      /** How far a point is from the region's middle: 1 at its edge. */
      const reach = (point) => {
        const { x, y } = point.project(camera.current);
        return (
          Math.max(
            Math.abs(((x + 1) / 2 - region.x) / region.w - 0.5),
            Math.abs(((1 - y) / 2 - region.y) / region.h - 0.5),
          ) * 2
        );
      };
      const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) =>
        new Vector3(...size.map((side, axis) => side * (((bits >> axis) & 1) - 0.5) * scale)).add(position),
      );
      expect(reach(position.clone())).toBeCloseTo(0, 5);
      expect(Math.max(...corners.map(reach))).toBeCloseTo(1, 5);
    }),
    { seed: 1, numRuns: 300 },
  );
});
