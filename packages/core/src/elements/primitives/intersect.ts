import { Box3, Matrix4, Ray, Vector3, type Plane } from 'three';
import type { ShapeMesh } from './shape-meshes.ts';

const toWorld = new Matrix4();
const toLocal = new Matrix4();
const localRay = new Ray();
const bounds = new Box3();
const point = new Vector3();
const corners = [new Vector3(), new Vector3(), new Vector3()] as const;

/** How far along `ray` it first meets a shape of this size under this matrix, where `planes` leave it; `Infinity` if it does not. */
export function intersectShape(
  ray: Ray,
  { anchors, normals, indices }: ShapeMesh,
  size: Float64Array,
  rows: Float64Array,
  planes: readonly Plane[],
): number {
  const rounding = size[3]!;
  toWorld.fromArray([...rows, 0, 0, 0, 1]).transpose();
  // As it is drawn: see `PLACE` in instance-materials.ts.
  if (toWorld.determinant() < 0) toWorld.scale(point.set(-1, 1, 1));
  localRay.copy(ray).applyMatrix4(toLocal.copy(toWorld).invert());
  bounds.max.fromArray(size).addScalar(rounding);
  bounds.min.copy(bounds.max).negate();
  if (!localRay.intersectsBox(bounds)) return Infinity;

  let nearest = Infinity;
  for (let first = 0; first < indices.length; first += 3) {
    corners.forEach((corner, which) => {
      const at = indices[first + which]! * 3;
      for (let axis = 0; axis < 3; axis++)
        corner.setComponent(axis, anchors[at + axis]! * size[axis]! + normals[at + axis]! * rounding);
    });
    if (!localRay.intersectTriangle(...corners, false, point)) continue;
    point.applyMatrix4(toWorld);
    if (planes.every((plane) => plane.distanceToPoint(point) >= 0))
      nearest = Math.min(nearest, point.distanceTo(ray.origin));
  }
  return nearest;
}
