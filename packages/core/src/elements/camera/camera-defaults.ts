import type { Vector3 } from '@scenewright/compiler';
import { DEFAULT_FOV } from '../../base/orbit.ts';

/** Apart from `Camera`, because a story without one is seen through them too. */
export const CAMERA_DEFAULTS = {
  position: [0, 0, 8] as Vector3,
  target: [0, 0, 0] as Vector3,
  azimuth: 0,
  polar: Math.PI / 2,
  distance: 8,
  targetId: undefined,
  padding: 0.2,
  fov: DEFAULT_FOV,
  near: undefined,
  far: undefined,
  exposure: 1,
  roll: 0,
  parallax: 0,
  path: 'straight',
  projection: 'perspective',
} as const;
