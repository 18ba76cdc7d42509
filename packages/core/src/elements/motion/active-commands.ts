import { Euler, MathUtils, Vector3, type Quaternion } from 'three';
import type { Command } from './motion-commands.ts';
import type { MotionProps } from './read-motion.ts';

/** A command of a `Motion` as it stands at one moment. */
export interface ActiveCommand {
  readonly command: Command;
  readonly weight: number;
  readonly seconds: number;
}

/** The axes of a `Motion`'s commands. */
export const AXES = { x: new Vector3(1, 0, 0), y: new Vector3(0, 1, 0), z: new Vector3(0, 0, 1) };

const TURN = 2 * Math.PI;
/** How long one step of a sequence takes to give way to the next. */
const STEP_BLEND_SECONDS = 0.4;

const angles = new Euler(0, 0, 0, 'YXZ');

/** The commands of a `Motion` that counts by `share`. With `everyStep`, all the steps of a sequence count at once. */
export function activeCommands(
  { commands, scenes }: MotionProps,
  share: number,
  clock: number,
  everyStep = false,
): ActiveCommand[] {
  if (share === 0) return [];
  const active = commands.map((command) => ({ command, weight: share, seconds: clock }));
  const cycle = scenes.reduce((sum, { duration }) => sum + duration, 0);
  const blend = Math.min(STEP_BLEND_SECONDS, ...scenes.map(({ duration }) => duration / 2));
  let start = 0;
  for (const step of scenes) {
    const since = MathUtils.euclideanModulo(clock - start, cycle);
    const rounds = Math.floor((clock - start) / cycle);
    const fade =
      MathUtils.smoothstep(since, 0, blend) -
      MathUtils.smoothstep(since, step.duration, step.duration + blend);
    const strength = scenes.length === 1 || everyStep ? 1 : rounds < 0 ? 0 : fade;
    // A spin stays where its step leaves it, and goes on from there the next time round.
    const spun = rounds * step.duration + Math.min(since, step.duration);
    for (const command of step.commands) {
      const spins = command.type === 'spin';
      active.push({ command, weight: share * (spins ? 1 : strength), seconds: spins ? spun : since });
    }
    start += step.duration;
  }
  return active;
}

/** Part of an angle that grows without end. Scaling the angle itself would unwind every turn that it has made. */
const partOfSpin = (angle: number, weight: number): number =>
  Math.atan2(weight * Math.sin(angle), 1 - weight + weight * Math.cos(angle));

/**
 * How far a spin or a sway has turned, in radians, or a bob has moved, as a share of the size of what it moves.
 * `phase`, from 0 to 1 through its range, stands in for the clock.
 */
export function amountOf({ command, weight, seconds }: ActiveCommand, phase?: number): number {
  if (command.type === 'look-at') return 0;
  if (command.type === 'spin')
    return partOfSpin(phase === undefined ? seconds * command.speed : phase * TURN, weight);
  const wave = Math.sin((phase ?? seconds / command.period) * TURN) * weight;
  return wave * (command.type === 'bob' ? command.amount : command.angle);
}

/** Writes the turn that takes +z towards `direction`, by at most `limit`. Unless it `pitches`, it turns about y alone. */
export function aimAlong(
  { x, y, z }: Vector3,
  { limit, weight, pitches }: { readonly limit: number; readonly weight: number; readonly pitches: boolean },
  into: Quaternion,
): Quaternion {
  const yaw = Math.atan2(x, z);
  // Where it cannot turn all the way, it gives up on a target behind it rather than snap from side to side.
  const effort =
    weight * (limit < Math.PI ? 1 - MathUtils.smoothstep(Math.abs(yaw), Math.max(limit, 2.4), Math.PI) : 1);
  const within = (angle: number) => MathUtils.clamp(angle, -limit, limit) * effort;
  return into.setFromEuler(
    angles.set(pitches ? within(-Math.atan2(y, Math.hypot(x, z))) : 0, within(yaw), 0),
  );
}
