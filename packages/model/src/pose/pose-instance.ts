import { clamp01, isTimed } from '@scenewright/core';
import { readTransform } from '@scenewright/core/view-tooling';
import { Euler, Matrix4, Quaternion, Vector3 } from 'three';
import { Pose } from '../elements/parts.ts';
import { shareOf, stateOf, type ModelInstance, type PartBinding } from '../view/model-instance.ts';
import { blendClips } from './blend-clips.ts';
import { mixUnder, type PoseFrame } from './pose-frame.ts';
import { applyCommand, activeCommandsOf } from './motions.ts';

const angles = new Euler();
const rotation = new Quaternion();
const vector = new Vector3();
const matrix = new Matrix4();
const ONE = new Vector3(1, 1, 1);

function applyPoses(instance: ModelInstance, part: PartBinding, poseFrame: PoseFrame): void {
  const { values } = poseFrame;
  const { slots } = Pose.definition;
  for (const pose of part.poses) {
    const share = shareOf(pose, instance, mixUnder(poseFrame, pose));
    const at = pose.element.offset;
    rotation.setFromEuler(
      angles.setFromVector3(vector.fromArray(values, at + slots.rotate).multiplyScalar(share)),
    );
    vector.fromArray(values, at + slots.translate);
    for (const { index } of part.nodes) {
      instance.rig.turn(index, rotation);
      instance.rig.move(index, vector, share);
    }
  }
}

function applyMorphs(instance: ModelInstance, { from, to, surfaces }: PartBinding, mix: number): void {
  const before = (instance.from ? from : to)?.props.morph;
  const after = (instance.to ? to : from)?.props.morph;
  if (!before && !after) return;
  const { rig } = instance;
  for (const surface of surfaces) {
    const weights = rig.surfaces[surface]!.mesh.morphTargetInfluences!;
    rig.file.structure.surfaces[surface]!.morphs.forEach((name, target) => {
      const [start, end] = [before, after].map((given) =>
        given && Object.hasOwn(given, name) ? given[name]! : weights[target]!,
      );
      weights[target] = start! + (end! - start!) * mix;
    });
  }
}

/**
 * Poses an instance and those that are attached to it, from the rest pose each time: clips, then poses, motions and explosion.
 * Returns whether the result follows the clock.
 */
export function poseInstance(instance: ModelInstance, poseFrame: PoseFrame): boolean {
  const { rig, element } = instance;
  const { values } = poseFrame;
  rig.pose.set(rig.layout.restPose);
  instance.turn.identity();
  instance.lift.setScalar(0);
  let looping = instance.clips.length > 0 && blendClips(instance, poseFrame);
  for (const part of instance.parts) applyPoses(instance, part, poseFrame);
  for (const binding of instance.motions) {
    looping ||=
      shareOf(binding, instance, mixUnder(poseFrame, binding)) > 0 && isTimed(stateOf(binding).props);
  }
  if (instance.motions.length > 0)
    for (const activeCommand of activeCommandsOf(instance, poseFrame))
      applyCommand(instance, activeCommand, poseFrame.phase);
  const explode = clamp01(values[element.offset + element.definition.slots.explode!]!);
  if (explode > 0)
    for (const [index, explodeOffset] of rig.layout.explodeOffsets) rig.move(index, explodeOffset, explode);
  rig.commit();
  for (const part of instance.parts) applyMorphs(instance, part, mixUnder(poseFrame, part));

  for (const { mount, instance: attachment } of instance.attachments) {
    looping = poseInstance(attachment, poseFrame) || looping;
    readTransform(mount.element, values, attachment.rig.root.matrix)
      .multiply(readTransform(attachment.element, values, matrix))
      .multiply(matrix.compose(attachment.lift, attachment.turn, ONE));
  }
  return looping;
}
