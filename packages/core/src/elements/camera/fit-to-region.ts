import type { Viewport } from '@scenewright/compiler';
import { Quaternion, Vector3 } from 'three';
import type { Pose } from '../../collect/view-contract.ts';
import { cornerOf, halfHeightOf, orientationOf } from './frame-bounds.ts';

/** A region of the viewport, and a depth: `z` is in world units, towards the camera from its target. */
export interface Region {
  readonly x: number;
  readonly y: number;
  readonly w: number;
  readonly h: number;
  readonly z?: number | undefined;
}

const turn = new Quaternion();
const corner = new Vector3();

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

  const position = new Vector3(centreX * reach, centreY * reach, forward)
    .applyQuaternion(orientationOf(pose, turn))
    .add(corner.fromArray(pose.target));
  turn.invert();
  // How fast a corner nears the region's edge as the scale grows, at the worst.
  let growthX = 0;
  let growthY = 0;
  for (let index = 0; index < (shape instanceof Vector3 ? 8 : shape.length); index++) {
    if (shape instanceof Vector3) cornerOf(shape, index, corner);
    else corner.copy(shape[index]!);
    const nearness = corner.applyQuaternion(turn).z * perspective;
    growthX = Math.max(growthX, Math.abs(corner.x + centreX * nearness) + w * halfWidth * nearness);
    growthY = Math.max(growthY, Math.abs(corner.y + centreY * nearness) + h * halfHeight * nearness);
  }
  const scale = Math.min(
    growthX > 0 ? (w * halfWidth * reach) / growthX : Infinity,
    growthY > 0 ? (h * halfHeight * reach) / growthY : Infinity,
  );
  return { position, scale: Number.isFinite(scale) ? Math.max(scale, 0) : 1 };
}
