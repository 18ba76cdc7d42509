import { Quaternion } from 'three';
import { Animation } from '../elements/playback.ts';
import { shareOf, type ModelInstance } from '../view/model-instance.ts';
import type { Channel } from './bind-clip.ts';
import { clipTime, followsClock, handoverOf } from './clip-time.ts';
import type { PoseFrame } from './pose-frame.ts';

/** The weight that each channel has gathered, by its place in the pose. It is all zeros between calls. */
let totals = new Float64Array(0);

function mixIn(
  pose: Float64Array,
  { at, size, isRotation }: Channel,
  values: ArrayLike<number>,
  from: number,
  share: number,
) {
  if (share === 1) {
    for (let part = 0; part < size; part++) pose[at + part] = values[from + part]!;
  } else if (isRotation) {
    const own = pose as unknown as number[];
    Quaternion.slerpFlat(own, at, own, at, values as number[], from, share);
  } else {
    for (let part = 0; part < size; part++)
      pose[at + part]! += (values[from + part]! - pose[at + part]!) * share;
  }
}

/**
 * Writes an instance's clips into its pose. Weights that come to more than 1 are shares; under 1, the rest pose makes
 * up the difference. Returns whether the result follows the clock.
 */
export function blendClips(instance: ModelInstance, poseFrame: PoseFrame): boolean {
  const { pose, layout } = instance.rig;
  if (totals.length < pose.length) totals = new Float64Array(pose.length);
  const handover = handoverOf(instance, poseFrame);
  let looping = false;
  for (const binding of instance.clips) {
    const weight =
      poseFrame.values[binding.element.offset + Animation.definition.slots.weight]! *
      shareOf(binding, instance, handover);
    if (weight <= 0) continue;
    looping ||= followsClock(binding, poseFrame);
    const time = clipTime(binding, instance, poseFrame);
    for (const channel of binding.clip.channels) {
      const total = (totals[channel.at]! += weight);
      mixIn(pose, channel, channel.interpolant.evaluate(time), 0, weight / total);
    }
  }
  for (const { clip } of instance.clips) {
    for (const channel of clip.channels) {
      const total = totals[channel.at]!;
      if (total > 0 && total < 1) mixIn(pose, channel, layout.restPose, channel.at, 1 - total);
      totals[channel.at] = 0;
    }
  }
  return looping;
}
