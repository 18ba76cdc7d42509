import { clamp01, mixOf, type Frame, type LiveElement } from '@scenewright/compiler';
import { Quaternion, Vector3, type Matrix4 } from 'three';
import { sameValue } from '../../base/same-value.ts';
import type { Stage } from '../../collect/view-contract.ts';
import { activeCommands, aimAlong, amountOf, AXES } from './active-commands.ts';
import { isTimed, type MotionProps } from './read-motion.ts';

/** Where something stands, for `playMotions` to change. */
export interface Stance {
  readonly position: Vector3;
  /** It is turned further. */
  readonly rotation: Quaternion;
  /** Set to how far it has bobbed, in multiples of its longest side. */
  readonly lift: Vector3;
  /** From the world to the space of `position`, where those differ. */
  fromWorld?(): Matrix4;
}

const turn = new Quaternion();
const direction = new Vector3();

/** The two scenes' props, each with how much it counts. One whose parent enters or exits is there in full. */
function sharesOf(motion: LiveElement, frame: Frame): [MotionProps, number][] {
  const { from, to, parent } = motion as unknown as LiveElement<MotionProps>;
  if (!parent?.from || !parent.to || sameValue(from?.props, to?.props)) return [[(from ?? to)!.props, 1]];
  const mix = clamp01(mixOf(frame, motion));
  const shares: [MotionProps, number][] = from ? [[from.props, 1 - mix]] : [];
  return to ? [...shares, [to.props, mix]] : shares;
}

/** Applies the `Motion` elements under something that has no parts, and keeps the stage looping while they show. */
export function playMotions(
  stage: Stage,
  frame: Frame,
  motions: readonly LiveElement[],
  stance: Stance,
): void {
  const { position, rotation, lift } = stance;
  lift.setScalar(0);
  for (const motion of motions) {
    const isSeen = frame.values[motion.parent!.offset]! > 0;
    for (const [props, share] of sharesOf(motion, frame)) {
      if (isSeen && share > 0 && isTimed(props)) stage.keepLooping();
      for (const active of activeCommands(props, share, frame.clock)) {
        const { command, weight } = active;
        if (command.part !== undefined) continue;
        if (command.type === 'bob') {
          lift.addScaledVector(AXES[command.axis], amountOf(active));
        } else if (command.type === 'look-at') {
          if (command.target === 'camera') direction.copy(stage.camera.position);
          else direction.fromArray(command.target);
          if (stance.fromWorld) direction.applyMatrix4(stance.fromWorld());
          direction.sub(position).applyQuaternion(turn.copy(rotation).invert());
          // A parent that is scaled to nothing has no directions.
          if (direction.lengthSq() < Infinity)
            rotation.multiply(
              aimAlong(direction, { limit: command.limit ?? Math.PI, weight, pitches: true }, turn),
            );
        } else {
          rotation.multiply(turn.setFromAxisAngle(AXES[command.axis], amountOf(active)));
        }
      }
    }
  }
}
