import { clamp01 } from '@scenewright/core';
import { Euler, Matrix4, Quaternion, Vector3 } from 'three';
import { isTimed } from '../elements/motion.ts';
import { Pose } from '../elements/parts.ts';
import { shareOf, stateOf, type Actor, type PartRole } from '../view/cast.ts';
import { blendClips } from './blend-clips.ts';
import type { Moment } from './moment.ts';
import { applyCue, cuesOf } from './motions.ts';
import { readTransform } from './read-transform.ts';

const angles = new Euler();
const rotation = new Quaternion();
const vector = new Vector3();
const matrix = new Matrix4();
const ONE = new Vector3(1, 1, 1);

function applyPoses(actor: Actor, part: PartRole, { values, mix }: Moment): void {
  const { slots } = Pose.definition;
  for (const pose of part.poses) {
    const share = shareOf(pose, actor, mix);
    const at = pose.element.offset;
    rotation.setFromEuler(
      angles.setFromVector3(vector.fromArray(values, at + slots.rotate).multiplyScalar(share)),
    );
    vector.fromArray(values, at + slots.translate);
    for (const { index } of part.nodes) {
      actor.rig.turn(index, rotation);
      actor.rig.move(index, vector, share);
    }
  }
}

function applyMorphs(actor: Actor, { from, to, surfaces }: PartRole, mix: number): void {
  const before = (actor.from ? from : to)?.props.morph;
  const after = (actor.to ? to : from)?.props.morph;
  if (!before && !after) return;
  const { rig } = actor;
  for (const surface of surfaces) {
    const weights = rig.surfaces[surface]!.mesh.morphTargetInfluences!;
    rig.file.outline.surfaces[surface]!.morphs.forEach((name, target) => {
      const [start, end] = [before, after].map((given) =>
        given && Object.hasOwn(given, name) ? given[name]! : weights[target]!,
      );
      weights[target] = start! + (end! - start!) * mix;
    });
  }
}

/**
 * Poses an actor and those that hang on it, from the rest pose each time: clips, then poses, motions and explosion.
 * Returns whether the result follows the clock.
 */
export function poseActor(actor: Actor, moment: Moment): boolean {
  const { rig, element } = actor;
  const { values } = moment;
  rig.pose.set(rig.anatomy.restPose);
  actor.turn.identity();
  actor.lift.setScalar(0);
  let looping = actor.clips.length > 0 && blendClips(actor, moment);
  for (const part of actor.parts) applyPoses(actor, part, moment);
  for (const role of actor.motions) {
    looping ||= shareOf(role, actor, moment.mix) > 0 && isTimed(stateOf(role).props);
  }
  if (actor.motions.length > 0) for (const cue of cuesOf(actor, moment)) applyCue(actor, cue, moment.phase);
  const explode = clamp01(values[element.offset + element.definition.slots.explode!]!);
  if (explode > 0) for (const [index, burst] of rig.anatomy.bursts) rig.move(index, burst, explode);
  rig.commit();
  for (const part of actor.parts) applyMorphs(actor, part, moment.mix);

  for (const { mount, actor: guest } of actor.guests) {
    looping = poseActor(guest, moment) || looping;
    readTransform(mount.element, values, guest.rig.root.matrix)
      .multiply(readTransform(guest.element, values, matrix))
      .multiply(matrix.compose(guest.lift, guest.turn, ONE));
  }
  return looping;
}
