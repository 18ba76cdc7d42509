import { activeCommands, amountOf, AXES, type ActiveCommand } from '@scenewright/core/view-tooling';
import { Quaternion, Vector3 } from 'three';
import { findNodes } from '../file/find-names.ts';
import { shareOf, stateOf, type ModelInstance } from '../view/model-instance.ts';
import { mixUnder, type PoseFrame } from './pose-frame.ts';

const rotation = new Quaternion();
const scale = new Vector3();

/** The commands of an instance's `Motion` elements that count at this moment. */
export function activeCommandsOf(instance: ModelInstance, poseFrame: PoseFrame): ActiveCommand[] {
  const { clock, phase } = poseFrame;
  return instance.motions.flatMap((binding) =>
    activeCommands(
      stateOf(binding).props,
      shareOf(binding, instance, mixUnder(poseFrame, binding)),
      clock,
      phase !== undefined,
    ),
  );
}

/** Applies spins, bobs and sways to an instance's pose, or with no `part` to its `turn` and `lift`. */
export function applyCommand(
  instance: ModelInstance,
  active: ActiveCommand,
  phase: number | undefined,
): void {
  const { command } = active;
  if (command.type === 'look-at') return;
  const { rig } = instance;
  const axis = AXES[command.axis];
  const nodes = command.part === undefined ? undefined : findNodes(rig.file.structure, command.part);
  const amount = amountOf(active, phase);
  if (command.type === 'bob') {
    const distance = amount * rig.layout.size;
    if (!nodes) instance.lift.addScaledVector(axis, distance * (stateOf(instance).props.entry?.scale ?? 1));
    for (const { index } of nodes ?? []) {
      const unit = scale.setFromMatrixScale(rig.layout.nodes[index]!.parent!.matrixWorld).dot(axis);
      rig.move(index, axis, distance / (unit || 1));
    }
    return;
  }
  rotation.setFromAxisAngle(axis, amount);
  if (!nodes) instance.turn.multiply(rotation);
  for (const { index } of nodes ?? []) rig.turn(index, rotation);
}
