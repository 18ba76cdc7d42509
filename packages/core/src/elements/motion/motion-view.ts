import { clamp01, mixOf, type ElementState, type Frame, type LiveElement } from '@scenewright/compiler';
import { Euler, Matrix4, Quaternion, Vector3 } from 'three';
import { presentationOf } from '../../collect/define-element.tsx';
import type { Mover, ViewFactory } from '../../collect/view-contract.ts';
import { isFitted } from '../primitives/is-fitted.ts';
import { Group } from '../primitives/primitives.ts';
import { readTransform, transformOf } from '../primitives/read-transform.ts';
import { playMotions } from './play-motions.ts';

const angles = new Euler();
const before = new Quaternion();
const rotation = new Quaternion();
const position = new Vector3();
const lift = new Vector3();
const vector = new Vector3();
const pivot = new Vector3();
const toWorld = new Matrix4();
const matrix = new Matrix4();

const isGroup = (element: { readonly definition: object } | undefined): boolean =>
  element?.definition === Group.definition;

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

function fromWorldAbove({ parent }: LiveElement, values: Float64Array): Matrix4 {
  toWorld.identity();
  for (let group = parent; isGroup(group); group = group!.parent)
    toWorld.premultiply(readTransform(group!, values, matrix));
  return toWorld.invert();
}

/** Plays the `Motion` of whatever has a position and a rotation, by changing those in the frame. */
const motionView: ViewFactory = (stage) => {
  function play(element: LiveElement, motions: readonly LiveElement[], frame: Frame, mover: Mover): void {
    const { offset, definition, from, to } = element;
    const { values } = frame;
    position.fromArray(values, offset + definition.slots.position!);
    before.setFromEuler(angles.setFromVector3(vector.fromArray(values, offset + definition.slots.rotation!)));
    rotation.copy(before);
    playMotions(stage, frame, motions, {
      position,
      rotation,
      lift,
      fromWorld: () => fromWorldAbove(element, values),
    });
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
  let byParent = new Map<LiveElement, LiveElement[]>();

  /** Parents first, so that a child which looks at something knows where they have put it. */
  function groupByParent(motions: readonly LiveElement[]): typeof byParent {
    const depthOf = ({ parent }: LiveElement): number => (parent ? depthOf(parent) + 1 : 0);
    const groups: typeof byParent = new Map();
    for (const motion of motions.toSorted((a, b) => depthOf(a) - depthOf(b))) {
      const parent = motion.parent!;
      if (presentationOf(parent.definition).playsMotion) continue;
      groups.set(parent, [...(groups.get(parent) ?? []), motion]);
    }
    return groups;
  }

  return {
    move(elements, frame, mover) {
      if (elements !== grouped) byParent = groupByParent((grouped = elements));
      for (const [parent, motions] of byParent) play(parent, motions, frame, mover);
    },
    update: () => undefined,
    dispose: () => undefined,
  };
};

export default motionView;
