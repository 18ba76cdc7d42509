import { MathUtils, Quaternion, Vector3 } from 'three';
import type { Command } from '../elements/motion-commands.ts';
import { findNodes } from '../file/find-names.ts';
import { shareOf, stateOf, type ModelInstance } from '../view/model-instance.ts';
import type { PoseFrame } from './pose-frame.ts';

/** A command as it stands at one moment. */
export interface ActiveCommand {
  readonly command: Command;
  readonly weight: number;
  readonly seconds: number;
}

export const AXES = { x: new Vector3(1, 0, 0), y: new Vector3(0, 1, 0), z: new Vector3(0, 0, 1) };

const TURN = 2 * Math.PI;
/** How long one step of a sequence takes to give way to the next. */
const STEP_BLEND_SECONDS = 0.4;

const rotation = new Quaternion();
const scale = new Vector3();

/** The commands of an instance's `Motion` elements that count at this moment. */
export function activeCommandsOf(instance: ModelInstance, { clock, mix, phase }: PoseFrame): ActiveCommand[] {
  const activeCommands: ActiveCommand[] = [];
  for (const binding of instance.motions) {
    const { commands, scenes } = stateOf(binding).props;
    const share = shareOf(binding, instance, mix);
    if (share === 0) continue;
    for (const command of commands) activeCommands.push({ command, weight: share, seconds: clock });
    const cycle = scenes.reduce((sum, { duration }) => sum + duration, 0);
    const blend = Math.min(STEP_BLEND_SECONDS, ...scenes.map(({ duration }) => duration / 2));
    let start = 0;
    for (const step of scenes) {
      const since = MathUtils.euclideanModulo(clock - start, cycle);
      const rounds = Math.floor((clock - start) / cycle);
      const fade =
        MathUtils.smoothstep(since, 0, blend) -
        MathUtils.smoothstep(since, step.duration, step.duration + blend);
      const strength = scenes.length === 1 || phase !== undefined ? 1 : rounds < 0 ? 0 : fade;
      // A spin stays where its step leaves it, and goes on from there the next time round.
      const spun = rounds * step.duration + Math.min(since, step.duration);
      for (const command of step.commands) {
        const spins = command.type === 'spin';
        activeCommands.push({
          command,
          weight: share * (spins ? 1 : strength),
          seconds: spins ? spun : since,
        });
      }
      start += step.duration;
    }
  }
  return activeCommands;
}

/** Part of an angle that grows without end. Scaling the angle itself would unwind every turn that it has made. */
const partOfSpin = (angle: number, weight: number): number =>
  Math.atan2(weight * Math.sin(angle), 1 - weight + weight * Math.cos(angle));

/** Applies spins, bobs and sways to an instance's pose, or with no `part` to its `turn` and `lift`. */
export function applyCommand(
  instance: ModelInstance,
  { command, weight, seconds }: ActiveCommand,
  phase: number | undefined,
): void {
  if (command.type === 'look-at') return;
  const { rig } = instance;
  const axis = AXES[command.axis];
  const nodes = command.part === undefined ? undefined : findNodes(rig.file.structure, command.part);
  const cycles =
    phase ?? (command.type === 'spin' ? (seconds * command.speed) / TURN : seconds / command.period);
  const wave = Math.sin(cycles * TURN) * weight;
  if (command.type === 'bob') {
    const distance = wave * command.amount * rig.layout.size;
    if (!nodes) instance.lift.addScaledVector(axis, distance * (stateOf(instance).props.entry?.scale ?? 1));
    for (const { index } of nodes ?? []) {
      const unit = scale.setFromMatrixScale(rig.layout.nodes[index]!.parent!.matrixWorld).dot(axis);
      rig.move(index, axis, distance / (unit || 1));
    }
    return;
  }
  rotation.setFromAxisAngle(
    axis,
    command.type === 'spin' ? partOfSpin(cycles * TURN, weight) : wave * command.angle,
  );
  if (!nodes) instance.turn.multiply(rotation);
  for (const { index } of nodes ?? []) rig.turn(index, rotation);
}
