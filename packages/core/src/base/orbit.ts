import type { Vector3 } from '@scenewright/compiler';

/** A camera's place on a sphere round its target. */
export interface Orbit {
  readonly target: Vector3;
  readonly azimuth: number;
  readonly polar: number;
  readonly distance: number;
}

export const DEFAULT_FOV = 40;

/** A little from the right and above, which shows that things have depth. */
export const THREE_QUARTER_VIEW = { azimuth: 0.38, polar: 1.28 };

export const lerp = (from: number, to: number, mix: number): number => from + (to - from) * mix;

export const lerpVector = (from: Vector3, to: Vector3, mix: number): Vector3 => [
  lerp(from[0], to[0], mix),
  lerp(from[1], to[1], mix),
  lerp(from[2], to[2], mix),
];

export function orbitPosition({ target: [x, y, z], azimuth, polar, distance }: Orbit): Vector3 {
  const level = distance * Math.sin(polar);
  return [x + level * Math.sin(azimuth), y + distance * Math.cos(polar), z + level * Math.cos(azimuth)];
}

export function orbitAbout(target: Vector3, position: Vector3): Orbit {
  const x = position[0] - target[0];
  const y = position[1] - target[1];
  const z = position[2] - target[2];
  const distance = Math.hypot(x, y, z);
  return { target, azimuth: Math.atan2(x, z), polar: Math.atan2(Math.hypot(x, z), y), distance };
}

/** Moves along the sphere. Unless both azimuths were `authored`, and so may ask for whole turns, it goes the short way. */
export function blendOrbits(from: Orbit, to: Orbit, mix: number, authored: boolean): Orbit {
  const turns = authored ? 0 : Math.round((to.azimuth - from.azimuth) / (2 * Math.PI));
  return {
    target: lerpVector(from.target, to.target, mix),
    azimuth: lerp(from.azimuth, to.azimuth - turns * 2 * Math.PI, mix),
    polar: lerp(from.polar, to.polar, mix),
    distance: lerp(from.distance, to.distance, mix),
  };
}
