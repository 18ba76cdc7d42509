import { commandsOf, Motion, type ElementState, type MotionProps, type Vector3 } from '@scenewright/core';
import { AXES } from '@scenewright/core/view-tooling';
import { Euler, MathUtils, Quaternion } from 'three';
import type { ModelProps } from '../elements/model.ts';

/** The widest gap between the angles that are measured, in radians. It hides about 1% of a model's width. */
const STEP = Math.PI / 12;
const MAX_STEPS = 96;
const MAX_MOTION_TURNS = 600;

function anglesBetween(from: number, to: number): number[] {
  const steps = Math.min(Math.ceil(Math.abs(to - from) / STEP), MAX_STEPS);
  return Array.from({ length: steps + 1 }, (_, step) => MathUtils.lerp(from, to, step / (steps || 1)));
}

export const rotationOf = (rotation: Vector3): Quaternion =>
  new Quaternion().setFromEuler(new Euler(...rotation));

/** The rotations that a model passes through between two scenes. */
export function turnsBetween(from: Vector3, to: Vector3): Quaternion[] {
  const widest = Math.max(...from.map((angle, axis) => Math.abs(to[axis]! - angle)));
  return anglesBetween(0, widest).map((angle) => {
    const [x, y, z] = from.map((start, axis) => MathUtils.lerp(start, to[axis]!, angle / (widest || 1)));
    return rotationOf([x!, y!, z!]);
  });
}

/** The rotations that `Motion` gives the whole of a model in its scene. */
export function motionTurns({ node }: ElementState<ModelProps>): Quaternion[] {
  const motions = node.children.filter(({ definition }) => definition === (Motion.definition as object));
  let turns = [new Quaternion()];
  for (const command of motions.flatMap(({ props }) => commandsOf(props as unknown as MotionProps))) {
    if (command.part !== undefined || command.type === 'bob') continue;
    const axis = AXES[command.type === 'look-at' ? 'y' : command.axis];
    const reach =
      command.type === 'sway'
        ? command.angle
        : command.type === 'spin'
          ? Math.PI
          : (command.limit ?? Math.PI);
    const own = anglesBetween(-reach, reach).map((angle) => new Quaternion().setFromAxisAngle(axis, angle));
    const all = turns.flatMap((turn) => own.map((next) => turn.clone().multiply(next)));
    turns = all.filter((_, index) => index % Math.ceil(all.length / MAX_MOTION_TURNS) === 0);
  }
  return turns;
}
