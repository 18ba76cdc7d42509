import type { Viewport } from '@scenewright/core';
import { fitToRegion, type Region, type Stage } from '@scenewright/core/view';
import { MathUtils, Quaternion, Vector3 } from 'three';
import { turnOf } from './facing.ts';

const REFINEMENTS = 5;

/**
 * Fits a rectangle, tilted and then turned by `facing`, to a region. `fitToRegion` centres its middle, which leaves
 * room to spare in perspective, so a tilted one is then grown and centred until its corners reach the region's edges.
 */
export function fitPlane(
  stage: Stage,
  region: Region,
  { width, height }: Viewport,
  tilt: number,
  facing: Quaternion,
) {
  const [up, forward] = [height * Math.cos(tilt), height * Math.sin(tilt)];
  const corners = [-0.5, 0.5].flatMap((x) =>
    [-0.5, 0.5].map((y) => new Vector3(x * width, y * up, y * forward).applyQuaternion(facing)),
  );
  const fit = fitToRegion(stage, region, corners);
  if (tilt === 0) return fit;

  const { pose, viewport } = stage;
  const toWorld = turnOf(pose, new Quaternion());
  const toCamera = toWorld.clone().invert();
  const target = new Vector3(...pose.target);
  const centre = fit.position.clone().sub(target).applyQuaternion(toCamera);
  for (const corner of corners) corner.applyQuaternion(toCamera);
  const halfHeight = Math.tan(MathUtils.degToRad(pose.fov) / 2);
  const halfWidth = (halfHeight * viewport.width) / viewport.height;
  const reachAt = (z: number) => Math.max(pose.distance - z * (1 - pose.orthographic), pose.distance * 0.05);

  let { scale } = fit;
  for (let round = 0; round < REFINEMENTS; round++) {
    const [across, down] = (['x', 'y'] as const).map((axis) => {
      const seen = corners.map(
        (corner) => (centre[axis] + corner[axis] * scale) / reachAt(centre.z + corner.z * scale),
      );
      return {
        middle: (Math.max(...seen) + Math.min(...seen)) / 2,
        half: (Math.max(...seen) - Math.min(...seen)) / 2,
      };
    });
    centre.x += ((2 * region.x + region.w - 1) * halfWidth - across!.middle) * reachAt(centre.z);
    centre.y += ((1 - 2 * region.y - region.h) * halfHeight - down!.middle) * reachAt(centre.z);
    // Damped, because the near edge grows faster than the scale.
    scale *= Math.min((region.w * halfWidth) / across!.half, (region.h * halfHeight) / down!.half) ** 0.75;
  }
  return { position: centre.applyQuaternion(toWorld).add(target), scale };
}
