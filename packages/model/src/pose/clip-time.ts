import { clamp01 } from '@scenewright/core';
import { MathUtils } from 'three';
import { stateOf, type Actor, type ClipRole } from '../view/cast.ts';
import type { Moment } from './moment.ts';

/** A scrubbed clip keeps its full weight until this far through its scene. */
const SCRUB_HOLD = 0.8;
/** A clip that plays on the way in has taken over after this share of the move. */
const ONE_SHOT_BLEND = 0.25;

const isSameClip = (a: ClipRole, b: ClipRole): boolean => a.element === b.element;

/** How far the next scene's clips have taken over from this scene's. */
export function handoverOf({ clips }: Actor, { mix, sceneProgress, moveSeconds }: Moment): number {
  const scrubbed = clips.find(({ from, to }) => from?.props.scrub && !to);
  if (scrubbed) {
    const goesOn = clips.some((next) => next.to?.props.scrub && isSameClip(next, scrubbed));
    return goesOn ? 0 : MathUtils.smoothstep(sceneProgress, SCRUB_HOLD, 1);
  }
  const next = clips.find(({ from }) => !from)?.to?.props;
  if (next?.fadeInSeconds !== undefined && next.fadeInSeconds < moveSeconds) {
    return mix < 1 ? clamp01(1 - ((1 - mix) * moveSeconds) / next.fadeInSeconds) : 1;
  }
  return next && !next.clipRepeat && !next.scrub ? clamp01(mix / ONE_SHOT_BLEND) : mix;
}

function spanOf(role: ClipRole): { start: number; length: number } {
  const { clipStart = 0, clipEnd = Infinity } = stateOf(role).props;
  const start = Math.min(clipStart, role.clip.duration);
  return { start, length: Math.min(clipEnd, role.clip.duration) - start };
}

/** How many times over the clip has played. */
function playsOf(role: ClipRole, actor: Actor, moment: Moment, length: number): number {
  const { scrub, clipRepeat, speed } = stateOf(role).props;
  const pace = Math.abs(speed);
  if (pace === 0 || length === 0) return 0;
  if (moment.phase !== undefined) return moment.phase;
  if (scrub) return role.from ? moment.sceneProgress * pace : 0;
  // The clock starts with the story, so only in the first scene can it time something that happens once.
  if (clipRepeat || (role.from && moment.sceneIndex === 0)) return (moment.clock * pace) / length;
  if (role.from) return 1;
  const arrival = actor.element.from ? moment.mix : moment.values[actor.element.offset]!;
  return arrival * Math.max(pace, 1);
}

/** The time in a clip, in seconds. */
export function clipTime(role: ClipRole, actor: Actor, moment: Moment): number {
  const { clipRepeat, speed } = stateOf(role).props;
  const { start, length } = spanOf(role);
  const plays = playsOf(role, actor, moment, length);
  // A whole number of plays is the clip's end, not its start: that is where a scrub stops.
  const through = clipRepeat && plays !== 0 ? 1 - MathUtils.euclideanModulo(-plays, 1) : clamp01(plays);
  return start + length * (speed < 0 ? 1 - through : through);
}

/** Whether a later clock would give another time. */
export function followsClock(role: ClipRole, { clock, sceneIndex }: Moment): boolean {
  const { scrub, clipRepeat, speed } = stateOf(role).props;
  const { length } = spanOf(role);
  if (scrub || speed === 0 || length === 0) return false;
  return clipRepeat || (role.from !== undefined && sceneIndex === 0 && clock * Math.abs(speed) < length);
}
