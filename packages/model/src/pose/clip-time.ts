import { clamp01 } from '@scenewright/core';
import { MathUtils } from 'three';
import { stateOf, type ModelInstance, type ClipBinding } from '../view/model-instance.ts';
import type { PoseFrame } from './pose-frame.ts';

/** A scrubbed clip keeps its full weight until this far through its scene. */
const SCRUB_FADE_START = 0.8;
/** A clip that plays on the way in has taken over after this share of the move. */
const ONE_SHOT_BLEND = 0.25;

const isSameClip = (a: ClipBinding, b: ClipBinding): boolean => a.element === b.element;

/** How far the next scene's clips have taken over from this scene's. */
export function handoverOf({ clips }: ModelInstance, { mix, sceneProgress, moveSeconds }: PoseFrame): number {
  const scrubbed = clips.find(({ from, to }) => from?.props.scrub && !to);
  if (scrubbed) {
    const goesOn = clips.some((next) => next.to?.props.scrub && isSameClip(next, scrubbed));
    return goesOn ? 0 : MathUtils.smoothstep(sceneProgress, SCRUB_FADE_START, 1);
  }
  const next = clips.find(({ from }) => !from)?.to?.props;
  if (next?.fadeInSeconds !== undefined && next.fadeInSeconds < moveSeconds) {
    return mix < 1 ? clamp01(1 - ((1 - mix) * moveSeconds) / next.fadeInSeconds) : 1;
  }
  return next && !next.clipRepeat && !next.scrub ? clamp01(mix / ONE_SHOT_BLEND) : mix;
}

function spanOf(binding: ClipBinding): { start: number; length: number } {
  const { clipStart = 0, clipEnd = Infinity } = stateOf(binding).props;
  const start = Math.min(clipStart, binding.clip.duration);
  return { start, length: Math.min(clipEnd, binding.clip.duration) - start };
}

/** How many times over the clip has played. */
function playsOf(
  binding: ClipBinding,
  instance: ModelInstance,
  poseFrame: PoseFrame,
  length: number,
): number {
  const { scrub, clipRepeat, speed } = stateOf(binding).props;
  const rate = Math.abs(speed);
  if (rate === 0 || length === 0) return 0;
  if (poseFrame.phase !== undefined) return poseFrame.phase;
  if (scrub) return binding.from ? poseFrame.sceneProgress * rate : 0;
  // The clock starts with the story, so only in the first scene can it time something that happens once.
  if (clipRepeat || (binding.from && poseFrame.sceneIndex === 0)) return (poseFrame.clock * rate) / length;
  if (binding.from) return 1;
  const arrival = instance.element.from ? poseFrame.mix : poseFrame.values[instance.element.offset]!;
  return arrival * Math.max(rate, 1);
}

/** The time in a clip, in seconds. */
export function clipTime(binding: ClipBinding, instance: ModelInstance, poseFrame: PoseFrame): number {
  const { clipRepeat, speed } = stateOf(binding).props;
  const { start, length } = spanOf(binding);
  const plays = playsOf(binding, instance, poseFrame, length);
  // A whole number of plays is the clip's end, not its start: that is where a scrub stops.
  const through = clipRepeat && plays !== 0 ? 1 - MathUtils.euclideanModulo(-plays, 1) : clamp01(plays);
  return start + length * (speed < 0 ? 1 - through : through);
}

/** Whether a later clock would give another time. */
export function followsClock(binding: ClipBinding, { clock, sceneIndex }: PoseFrame): boolean {
  const { scrub, clipRepeat, speed } = stateOf(binding).props;
  const { length } = spanOf(binding);
  if (scrub || speed === 0 || length === 0) return false;
  return clipRepeat || (binding.from !== undefined && sceneIndex === 0 && clock * Math.abs(speed) < length);
}
