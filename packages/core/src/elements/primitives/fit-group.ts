import { mixOf, type ElementState, type Frame, type LiveElement } from '@scenewright/compiler';
import { Box3, Euler, Matrix4, Quaternion, Vector3 } from 'three';
import { lerp } from '../../base/orbit.ts';
import type { Mover, Stage } from '../../collect/view-contract.ts';
import { fitToRegion, type Region } from '../camera/fit-to-region.ts';
import { cornerOf } from '../camera/frame-bounds.ts';
import { commandsOf, isMotion, type MotionProps } from '../motion/read-motion.ts';
import { isFitted } from './is-fitted.ts';
import type { Group } from './primitives.ts';
import { readTransform, transformOf } from './read-transform.ts';

/** A group's content: its middle in the group's own axes, and its outline about that, before the group's scale. */
interface Content {
  readonly centre: Vector3;
  readonly outline: readonly Vector3[];
}

/** Where the content's `centre` goes in the world, and by how much the group grows. */
interface Fit {
  readonly centre: Vector3;
  readonly position: Vector3;
  readonly scale: number;
}

const IN_THE_WORLD: Fit = { centre: new Vector3(), position: new Vector3(), scale: 1 };
const SPIN_STEPS = 16;

const angles = new Euler();
const vector = new Vector3();
const scale = new Vector3();
const position = new Vector3();
const matrix = new Matrix4();
const box = new Box3();

/** The points that `corners` pass through as the group's `Motion` spins it. */
function sweep(corners: readonly Vector3[], { node, props }: ElementState): readonly Vector3[] {
  const motions = node.children.filter(isMotion);
  const spins = motions.flatMap((motion) => commandsOf(motion.props as unknown as MotionProps));
  const axes = new Set(spins.flatMap((command) => (command.type === 'spin' ? command.axis : [])));
  const own = new Quaternion().setFromEuler(angles.set(...(props.rotation as [number, number, number])));
  return [...axes].reduce((points, name) => {
    const axis = new Vector3().setComponent('xyz'.indexOf(name), 1).applyQuaternion(own);
    return Array.from({ length: SPIN_STEPS }, (_, step) =>
      points.map((point) => point.clone().applyAxisAngle(axis, (2 * Math.PI * step) / SPIN_STEPS)),
    ).flat();
  }, corners);
}

/** By the bounds that it was worked out from, which are new whenever the content is. */
const contents = new WeakMap<object, Content>();

function contentOf(state: ElementState, mover: Mover): Content | undefined {
  const bounds = mover.boundsOf(state);
  let content = contents.get(bounds);
  if (content) return content;
  const written = transformOf(state);
  if (bounds.isEmpty() || written.determinant() === 0) return undefined;
  const size = bounds.getSize(new Vector3()).divideScalar(written.getMaxScaleOnAxis());
  const corners = Array.from({ length: 8 }, (_, corner) => cornerOf(size, corner, new Vector3()));
  content = {
    centre: bounds.getCenter(new Vector3()).applyMatrix4(written.invert()),
    outline: sweep(corners, state),
  };
  contents.set(bounds, content);
  return content;
}

/** Grows `into` by the content that a group has in `state`, where this frame's fit has put it. */
export function addFittedBounds(
  element: LiveElement,
  state: ElementState,
  frame: Frame,
  mover: Mover,
  into: Box3,
): void {
  const written = transformOf(state);
  if (written.determinant() === 0) return;
  readTransform(element, frame.values, matrix).multiply(written.invert());
  into.union(box.copy(mover.boundsOf(state)).applyMatrix4(matrix));
}

/** Puts a `Group` that has a region into it, or on its way between one and the world. */
export function fitGroup(stage: Stage, element: LiveElement, frame: Frame, mover: Mover): void {
  const { values } = frame;
  const { slots } = element.definition as typeof Group.definition;
  const read = (name: keyof Region) => values[element.offset + slots[name]]!;
  const region = {
    x: read('x'),
    y: read('y'),
    w: Math.max(read('w'), 0),
    h: Math.max(read('h'), 0),
    z: read('z'),
  };

  function fitOf(state: ElementState | undefined): Fit | undefined {
    if (!isFitted(state)) return state && IN_THE_WORLD;
    const content = contentOf(state!, mover);
    return content && { centre: content.centre, ...fitToRegion(stage, region, content.outline) };
  }

  const [start, end] = [fitOf(element.from), fitOf(element.to)];
  const from = start ?? end ?? IN_THE_WORLD;
  const to = end ?? from;
  const mix = mixOf(frame, element);
  const growth = Math.max(lerp(from.scale, to.scale, mix), 0);
  scale.fromArray(values, element.offset + slots.scale).multiplyScalar(growth);
  angles.setFromVector3(vector.fromArray(values, element.offset + slots.rotation));
  position
    .fromArray(values, element.offset + slots.position)
    .add(vector.lerpVectors(from.position, to.position, mix))
    .sub(vector.lerpVectors(from.centre, to.centre, mix).multiply(scale).applyEuler(angles));
  mover.set(element, 'position', position);
  mover.set(element, 'scale', scale);
}
