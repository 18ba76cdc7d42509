import { fitToRegion, type Region, type Stage } from '@scenewright/core/view';
import { Box2, Euler, MathUtils, Quaternion, Vector2, Vector3 } from 'three';
import type { Envelope } from './envelopes.ts';

/** A model's pivot is at `position + offset * scale`.  */
export interface RegionFit {
  readonly position: Vector3;
  readonly offset: Vector3;
  readonly scale: number;
}

/** Each slide makes room for a larger scale, which upsets the centring a little less than before. */
const ROUNDS = 3;

/**
 * Fits an envelope to a region. Perspective enlarges its near end, so with the middle of its bounds in the middle of
 * the region it would look off centre, and touch one side early. This slides it across until it looks centred.
 */
export function fitEnvelope(
  view: Pick<Stage, 'pose' | 'viewport'>,
  region: Region,
  envelope: Envelope,
): RegionFit {
  const { azimuth, polar, distance, target, orthographic } = view.pose;
  const toWorld = new Quaternion().setFromEuler(new Euler(polar - Math.PI / 2, azimuth, 0, 'YXZ'));
  const toCamera = toWorld.clone().invert();
  const points = envelope.points.map((point) => point.clone());
  const offset = envelope.shift.clone().negate();
  const seen = new Vector3();
  const flat = new Vector2();
  let fit = fitToRegion(view, region, points);
  for (let round = 0; round < ROUNDS && fit.scale > 0 && points.length > 0; round++) {
    const centre = fit.position
      .clone()
      .sub(new Vector3(...target))
      .applyQuaternion(toCamera);
    const reachAt = (z: number) => MathUtils.lerp(distance - z, distance, orthographic);
    const structure = new Box2();
    for (const point of points) {
      seen.copy(point).applyQuaternion(toCamera).multiplyScalar(fit.scale).add(centre);
      structure.expandByPoint(flat.set(seen.x, seen.y).multiplyScalar(reachAt(centre.z) / reachAt(seen.z)));
    }
    const { x, y } = structure.getCenter(flat);
    const slide = new Vector3(centre.x - x, centre.y - y, 0).divideScalar(fit.scale).applyQuaternion(toWorld);
    for (const point of [offset, ...points]) point.add(slide);
    fit = fitToRegion(view, region, points);
  }
  return { ...fit, offset };
}
