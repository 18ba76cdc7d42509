import { Camera, type Frame, type LiveElement, type Timeline } from '@scenewright/core';
import type { Pose, Stage } from '@scenewright/core/view';
import { Euler, Quaternion } from 'three';

const euler = new Euler();
const entries = new WeakMap<LiveElement, number>();

/** From a camera's axes to the world's. */
export const turnOf = ({ polar, azimuth }: Pose, into: Quaternion): Quaternion =>
  into.setFromEuler(euler.set(polar - Math.PI / 2, azimuth, 0, 'YXZ'));

/** The first of the unbroken run of scenes that an element is in. */
function entryOf({ segments }: Timeline, element: LiveElement, { sceneIndex }: Frame): number {
  let index = entries.get(element) ?? (element.from ? sceneIndex : sceneIndex + 1);
  while (segments[index - 1]?.states.has(element.id)) index--;
  entries.set(element, index);
  return index;
}

/**
 * How a figure is turned in the world, before its tilt. A camera written in the scene where it enters was aimed with
 * the figure in mind, so the figure keeps the world's axes. One carried over was not, so the figure turns to it.
 */
export function facingOf(stage: Stage, element: LiveElement, frame: Frame, into: Quaternion): Quaternion {
  const index = entryOf(stage.timeline, element, frame);
  const { id, states } = stage.timeline.segments[index]!;
  const camera = states.get(Camera.definition.setting!);
  return camera && camera.sceneId !== id ? turnOf(stage.poseOf(index), into) : into.identity();
}
