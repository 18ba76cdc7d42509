import type { ElementState, LiveElement, Vector3 as Triple } from '@scenewright/compiler';
import { Euler, Matrix4, Quaternion, Vector3 } from 'three';

const angles = new Euler();
const rotation = new Quaternion();
const position = new Vector3();
const scale = new Vector3();

/** The `position`, `rotation` and `scale` of an element on a frame. */
export function readTransform(
  { definition: { slots }, offset }: LiveElement,
  values: Float64Array,
  into: Matrix4,
): Matrix4 {
  rotation.setFromEuler(angles.setFromVector3(position.fromArray(values, offset + slots.rotation!)));
  return into.compose(
    position.fromArray(values, offset + slots.position!),
    rotation,
    scale.fromArray(values, offset + slots.scale!),
  );
}

/** The same, as they are written in its scene. */
export function transformOf({ props }: ElementState): Matrix4 {
  const given = props as Record<'position' | 'rotation' | 'scale', Triple>;
  rotation.setFromEuler(angles.set(...given.rotation));
  return new Matrix4().compose(position.set(...given.position), rotation, scale.set(...given.scale));
}
