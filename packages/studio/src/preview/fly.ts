import type { Pose } from '@scenewright/core/view';

export type Flight = 'orbit' | 'pan' | 'dolly';

const POLE_MARGIN = 0.02;

/** A pose after a movement of the pointer, measured in heights of the viewport. */
export function fly(pose: Pose, flight: Flight, dx: number, dy: number): Pose {
  const { azimuth, polar, distance, target } = pose;
  if (flight === 'orbit') {
    const tilted = Math.min(Math.max(polar - dy * Math.PI, POLE_MARGIN), Math.PI - POLE_MARGIN);
    return { ...pose, azimuth: azimuth - dx * Math.PI, polar: tilted };
  }
  if (flight === 'dolly') {
    const factor = Math.exp(dy);
    return {
      ...pose,
      distance: distance * factor,
      near: pose.near * factor,
      far: Math.max(pose.far, pose.far * factor),
    };
  }
  const height = 2 * distance * Math.tan((pose.fov * Math.PI) / 360);
  const [left, up] = [dx * height, dy * height];
  const ahead = up * Math.cos(polar);
  const [sin, cos] = [Math.sin(azimuth), Math.cos(azimuth)];
  return {
    ...pose,
    target: [
      target[0] - left * cos - ahead * sin,
      target[1] + up * Math.sin(polar),
      target[2] + left * sin - ahead * cos,
    ],
  };
}
