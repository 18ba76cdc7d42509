import type { ElementDefinition, ElementState, Literal } from '@scenewright/compiler';
import { orbitPosition } from '../../base/orbit.ts';
import type { Pose } from '../../collect/view-contract.ts';
import { Camera, PLACING } from './camera.ts';

type Literals = Record<string, Literal>;

export const cameraDefinition: ElementDefinition = Camera.definition;

/** The props that put a camera at a pose, in orbit mode if it has that and otherwise by position, and those left unused. */
export function cameraPropsFor(
  pose: Pose,
  camera: ElementState | undefined,
): { props: Literals; unused: string[] } {
  const { target, azimuth, polar, distance } = pose;
  if (camera?.props.mode === 'orbit') return { props: { target, azimuth, polar, distance }, unused: [] };
  const unused = [...PLACING.fit, ...PLACING.orbit].filter((name) => !PLACING.world.includes(name));
  return { props: { mode: 'world', position: orbitPosition(pose), target }, unused };
}

/** The lens that a camera was given, for one that replaces it to keep. */
export function lensOf(camera: ElementState | undefined): Literals {
  const given = ['fov', 'projection', 'exposure', 'roll', 'parallax', 'path'].filter(
    (name) => camera?.node.authored[name] !== undefined,
  );
  return Object.fromEntries(given.map((name) => [name, camera!.props[name] as Literal]));
}
