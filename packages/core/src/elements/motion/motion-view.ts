import { clamp01, mixOf, type ElementState, type Frame, type LiveElement } from '@scenewright/compiler';
import { Euler, Matrix4, Quaternion, Vector3 } from 'three';
import { sameValue } from '../../base/same-value.ts';
import { presentationOf } from '../../collect/define-element.tsx';
import type { Mover, ViewFactory } from '../../collect/view-contract.ts';
import { Group, isFitted } from '../primitives/primitives.ts';
import { readTransform, transformOf } from '../primitives/read-transform.ts';
import { activeCommands, aimAlong, amountOf, AXES, type ActiveCommand } from './active-commands.ts';
import { isTimed, type MotionProps } from './motion.ts';

type MotionElement = LiveElement<MotionProps>;

const angles = new Euler();
const before = new Quaternion();
const rotation = new Quaternion();
const turn = new Quaternion();
const position = new Vector3();
const lift = new Vector3();
const vector = new Vector3();
const pivot = new Vector3();
const toWorld = new Matrix4();
const matrix = new Matrix4();

const isGroup = (element: { readonly definition: object } | undefined): boolean =>
  element?.definition === Group.definition;

/** The two scenes' props, each with how much it counts. One whose parent enters or exits is there in full. */
function sharesOf(motion: MotionElement, frame: Frame): [MotionProps, number][] {
  const { from, to, parent } = motion;
  if (!parent?.from || !parent.to || sameValue(from?.props, to?.props)) return [[(from ?? to)!.props, 1]];
  const mix = clamp01(mixOf(frame, motion));
  const shares: [MotionProps, number][] = from ? [[from.props, 1 - mix]] : [];
  return to ? [...shares, [to.props, mix]] : shares;
}

/** Blends what `read` gives for an element in each of its two scenes. */
function blendStates(element: LiveElement, frame: Frame, read: (state: ElementState) => number): number {
  const from = read((element.from ?? element.to)!);
  return from + (read((element.to ?? element.from)!) - from) * clamp01(mixOf(frame, element));
}

/** Its longest side, in the units of its own position. */
function sizeOf(state: ElementState, mover: Mover): number {
  const bounds = mover.boundsOf(state);
  if (bounds.isEmpty()) return 1;
  let size = Math.max(...bounds.getSize(vector));
  for (let group = state.parent; isGroup(group); group = group!.parent)
    size /= transformOf(group!).getMaxScaleOnAxis() || 1;
  return size;
}

/** A group that is fitted to a region turns about the middle of its content, and so stays there. */
function pivotOf(state: ElementState, mover: Mover): Vector3 {
  const bounds = isFitted(state) ? mover.boundsOf(state) : undefined;
  if (!bounds || bounds.isEmpty() || transformOf(state).determinant() === 0) return vector.setScalar(0);
  return bounds.getCenter(vector).applyMatrix4(transformOf(state).invert());
}

/** How much larger a fit has made it than it was written. */
function growthOf(element: LiveElement, frame: Frame): number {
  const written = blendStates(element, frame, (state) => transformOf(state).getMaxScaleOnAxis());
  return readTransform(element, frame.values, matrix).getMaxScaleOnAxis() / (written || 1);
}

/** Plays the `Motion` of whatever has a position and a rotation, by changing those in the frame. */
const motionView: ViewFactory = (stage) => {
  function lookAt(element: LiveElement, { command, weight }: ActiveCommand, { values }: Frame): Quaternion {
    if (command.type !== 'look-at') return turn.identity();
    toWorld.identity();
    for (let group = element.parent; isGroup(group); group = group!.parent)
      toWorld.premultiply(readTransform(group!, values, matrix));
    if (toWorld.determinant() === 0) return turn.identity();
    if (command.target === 'camera') vector.copy(stage.camera.position);
    else vector.fromArray(command.target);
    vector.applyMatrix4(toWorld.invert()).sub(position).applyQuaternion(turn.copy(rotation).invert());
    return aimAlong(vector, { limit: command.limit ?? Math.PI, weight, pitches: true }, turn);
  }

  function play(element: LiveElement, commands: readonly ActiveCommand[], frame: Frame, mover: Mover): void {
    const { offset, definition, from, to } = element;
    const { values } = frame;
    position.fromArray(values, offset + definition.slots.position!);
    before.setFromEuler(angles.setFromVector3(vector.fromArray(values, offset + definition.slots.rotation!)));
    rotation.copy(before);
    lift.setScalar(0);
    for (const active of commands) {
      const { command } = active;
      if (command.part !== undefined) continue;
      if (command.type === 'look-at') rotation.multiply(lookAt(element, active, frame));
      else if (command.type === 'bob') lift.addScaledVector(AXES[command.axis], amountOf(active));
      else rotation.multiply(turn.setFromAxisAngle(AXES[command.axis], amountOf(active)));
    }
    if (lift.lengthSq() > 0)
      lift.multiplyScalar(blendStates(element, frame, (state) => sizeOf(state, mover)));
    if (isFitted(from) || isFitted(to)) {
      lift.multiplyScalar(growthOf(element, frame));
      pivot.copy(pivotOf((from ?? to)!, mover)).lerp(pivotOf((to ?? from)!, mover), mixOf(frame, element));
      pivot.multiply(vector.fromArray(values, offset + definition.slots.scale!));
      position.add(vector.copy(pivot).applyQuaternion(before)).sub(pivot.applyQuaternion(rotation));
    }
    mover.set(element, 'position', position.add(lift));
    mover.set(element, 'rotation', vector.setFromEuler(angles.setFromQuaternion(rotation)));
  }

  let grouped: readonly LiveElement[] | undefined;
  let byParent = new Map<LiveElement, MotionElement[]>();

  /** Parents first, so that a child which looks at something knows where they have put it. */
  function groupByParent(motions: readonly LiveElement[]): typeof byParent {
    const depthOf = ({ parent }: LiveElement): number => (parent ? depthOf(parent) + 1 : 0);
    const groups: typeof byParent = new Map();
    for (const motion of motions.toSorted((a, b) => depthOf(a) - depthOf(b)) as unknown as MotionElement[]) {
      const parent = motion.parent!;
      if (presentationOf(parent.definition).playsMotion) continue;
      groups.set(parent, [...(groups.get(parent) ?? []), motion]);
    }
    return groups;
  }

  return {
    move(elements, frame, mover) {
      if (elements !== grouped) byParent = groupByParent((grouped = elements));
      for (const [parent, motions] of byParent) {
        const shares = motions.flatMap((motion) => sharesOf(motion, frame));
        const isSeen = frame.values[parent.offset]! > 0;
        if (isSeen && shares.some(([props, share]) => share > 0 && isTimed(props))) stage.keepLooping();
        const commands = shares.flatMap(([props, share]) => activeCommands(props, share, frame.clock));
        play(parent, commands, frame, mover);
      }
    },
    update: () => undefined,
    dispose: () => undefined,
  };
};

export default motionView;
