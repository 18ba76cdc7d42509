import { Euler, Quaternion, Vector3, type Box3 } from 'three';
import type { Orbit } from '../../base/orbit.ts';

type Angles = Pick<Orbit, 'azimuth' | 'polar'> & { readonly roll?: number | undefined };

/** The rotation of a camera that looks in from these angles. It has no trouble looking straight down. */
export function orientationOf({ azimuth, polar, roll = 0 }: Angles, into = new Quaternion()): Quaternion {
  return into.setFromEuler(new Euler(polar - Math.PI / 2, azimuth, roll, 'YXZ'));
}

/** Half the height of the view, at a distance of one. */
export const halfHeightOf = (fov: number): number => Math.tan((fov * Math.PI) / 360);

/** One of the eight corners of a box of this size about its centre. */
export const cornerOf = (size: Vector3, corner: number, into: Vector3): Vector3 =>
  into.set(corner & 1 ? 0.5 : -0.5, corner & 2 ? 0.5 : -0.5, corner & 4 ? 0.5 : -0.5).multiply(size);

/** All its corners, in the axes of a camera at these angles. */
function cornersSeenFrom(angles: Angles, size: Vector3): Vector3[] {
  const toCamera = orientationOf(angles).invert();
  return Array.from({ length: 8 }, (_, corner) =>
    cornerOf(size, corner, new Vector3()).applyQuaternion(toCamera),
  );
}

export interface Framing extends Angles {
  readonly fov: number;
  readonly padding: number;
  readonly orthographic: number;
}

/** The nearest orbit, at the given angles, from which all of `bounds` is in view. */
export function frameBounds(bounds: Box3, framing: Framing, aspect: number): Orbit {
  const { azimuth, polar, fov, padding, orthographic } = framing;
  const reach = halfHeightOf(fov) / (1 + 2 * padding);
  const distances = cornersSeenFrom(framing, bounds.getSize(new Vector3())).map(
    ({ x, y, z }) => Math.max(Math.abs(x) / aspect, Math.abs(y)) / reach + z * (1 - orthographic),
  );
  return {
    target: bounds.getCenter(new Vector3()).toArray(),
    azimuth,
    polar,
    distance: Math.max(...distances) || 1,
  };
}
