import { aimAlong, type ActiveCommand } from '@scenewright/core/view-tooling';
import { Matrix4, Quaternion, Vector3, type Object3D } from 'three';
import { findNodes } from '../file/find-names.ts';
import type { ModelInstance } from '../view/model-instance.ts';

/** About as far as a neck turns. */
const PART_LIMIT = 1.1;

const position = new Vector3();
const scale = new Vector3();
const direction = new Vector3();
const facing = new Quaternion();
const own = new Quaternion();
const turn = new Quaternion();
const inverse = new Quaternion();
const matrix = new Matrix4();

/** The turn, in the model's axes, that takes its +z towards `target` as seen from `position`. */
function aim(target: Vector3, limit: number, weight: number, pitches: boolean): Quaternion {
  direction.subVectors(target, position).applyQuaternion(inverse.copy(facing).invert());
  return aimAlong(direction, { limit, weight, pitches }, turn);
}

/** Turns a placed and posed instance, or parts of it, to face their targets. `top` is the root that it hangs under. */
export function lookAt(
  instance: ModelInstance,
  { command, weight }: ActiveCommand,
  camera: Vector3,
  top: Object3D,
): void {
  if (command.type !== 'look-at' || weight === 0) return;
  const { rig } = instance;
  const target = command.target === 'camera' ? camera : new Vector3(...command.target);
  top.updateMatrixWorld(true);
  rig.root.matrixWorld.decompose(position, facing, scale);
  if (scale.x === 0) return;
  if (command.part === undefined) {
    const centre = rig.layout.centre.clone().applyMatrix4(rig.base.matrix);
    position.copy(centre).applyMatrix4(rig.root.matrixWorld);
    matrix.makeRotationFromQuaternion(aim(target, command.limit ?? Math.PI, weight, false));
    rig.root.matrix.multiply(matrix.setPosition(centre.clone().sub(centre.applyQuaternion(turn))));
    return;
  }
  for (const { index } of findNodes(rig.file.structure, command.part)) {
    rig.nodes[index]!.matrixWorld.decompose(position, own, scale);
    aim(target, command.limit ?? PART_LIMIT, weight, true);
    // From the model's axes to the node's, whichever way its bones happen to point.
    const toNode = own.invert().multiply(facing);
    rig.turn(index, turn.premultiply(toNode).multiply(toNode.invert()));
    rig.commitNode(index);
  }
}
