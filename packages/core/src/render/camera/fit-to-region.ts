import type { Viewport } from '@scenewright/compiler';
import { Vector3 } from 'three';
import type { Pose } from '../view-contract.ts';
import { cornersSeenFrom, halfHeightOf, orientationOf } from './frame-bounds.ts';

/** A region of the viewport, and a depth: `z` is in world units, towards the camera from its target. */
export interface Region {
  readonly x: number;
  readonly y: number;
  readonly w: number;
  readonly h: number;
  readonly z?: number | undefined;
}

/**
 * Where to put the centre of a shape, whose axes stay those of the world, and how to scale it, so that
 * the camera sees it in the middle of `region` and as large as fits. `shape` is the size of a box, or points
 * about the centre.
 */
export function fitToRegion(
  { pose, viewport }: { readonly pose: Pose; readonly viewport: Viewport },
  { x, y, w, h, z = 0 }: Region,
  shape: Vector3 | readonly Vector3[],
): { position: Vector3; scale: number } {
  const halfHeight = halfHeightOf(pose.fov);
  const halfWidth = (halfHeight * viewport.width) / viewport.height;
  const perspective = 1 - pose.orthographic;
  const forward = Math.min(z, pose.distance * 0.9);
  // How far a unit of the view reaches at the box's depth. It shrinks by `perspective` for each unit nearer.
  const reach = pose.distance - forward * perspective;
  const centreX = (2 * x + w - 1) * halfWidth;
  const centreY = (1 - 2 * y - h) * halfHeight;

  const toCamera = orientationOf(pose).invert();
  const corners =
    shape instanceof Vector3
      ? cornersSeenFrom(pose, shape)
      : shape.map((point) => point.clone().applyQuaternion(toCamera));
  let scale = Infinity;
  for (const corner of corners) {
    for (const [offset, centre, half] of [
      [corner.x, centreX, w * halfWidth],
      [corner.y, centreY, h * halfHeight],
    ] as const) {
      const growth = Math.abs(offset + centre * corner.z * perspective) + half * corner.z * perspective;
      if (growth > 0) scale = Math.min(scale, (half * reach) / growth);
    }
  }
  const position = new Vector3(centreX * reach, centreY * reach, forward).applyQuaternion(
    orientationOf(pose),
  );
  return {
    position: position.add(new Vector3(...pose.target)),
    scale: Number.isFinite(scale) ? Math.max(scale, 0) : 1,
  };
}
