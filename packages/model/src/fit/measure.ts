import type { ElementNode, ElementState, LiveElement } from '@scenewright/core';
import { Group, Vector3 } from 'three';
import { isUnder } from '../file/find-names.ts';
import { poseInstance } from '../pose/pose-instance.ts';
import { outermost } from '../rig/extremes.ts';
import { pointsOfPiece, type Piece } from '../rig/pieces.ts';
import { RigPool } from '../rig/rig-pool.ts';
import { createInstances, withAttachments, type ModelInstance, type FileOf } from '../view/model-instance.ts';

/** How many poses of a moving model are measured. */
const PHASES = 24;
/** The size given to a bone that has no skin of its own, as a share of its model's. */
const BARE_BONE = 0.1;

/** A scene's states as if it stood still for ever, with a buffer that holds their numbers. */
function freeze(states: readonly ElementState[]): { elements: LiveElement[]; values: Float64Array } {
  const values = new Float64Array(states.reduce((sum, { definition }) => sum + definition.width, 0));
  const elements = new Map<ElementState | undefined, LiveElement>();
  let offset = 0;
  for (const state of states) {
    const { id, definition, props } = state;
    elements.set(state, {
      id,
      definition,
      offset,
      from: state,
      to: state,
      parent: elements.get(state.parent),
    });
    values[offset] = 1;
    for (const { name, slot, codec } of definition.numeric) {
      if (props[name] !== undefined) codec.encode(props[name], values, offset + slot);
    }
    offset += definition.width;
  }
  return { elements: [...elements.values()], values };
}

const pointsOf = ({ rig }: ModelInstance, pieces: readonly Piece[] = rig.layout.pieces): Vector3[] =>
  pieces.flatMap((piece) => pointsOfPiece(rig.surfaces[piece.surface]!.mesh, piece));

/** The points of whatever has the full id `id`: a model, something that hangs on it, or a part. */
function pointsUnder(instance: ModelInstance, id: string): Vector3[] {
  if (`${instance.element.id}/`.startsWith(`${id}/`))
    return withAttachments(instance).flatMap((member) => pointsOf(member));
  const part = instance.parts.find(({ element }) => element.id === id);
  if (!part) return instance.attachments.flatMap((attachment) => pointsUnder(attachment.instance, id));

  const { file, layout, nodes } = instance.rig;
  const bones = new Set(
    file.structure.nodes.filter((node) => isUnder(node, part.nodes)).map(({ index }) => index),
  );
  const byBone = part.from!.props.boneId !== undefined || part.surfaces.length === 0;
  const pieces = layout.pieces.filter(({ node, surface }) =>
    byBone ? bones.has(node) : part.surfaces.includes(surface),
  );
  if (pieces.length > 0) return pointsOf(instance, pieces);
  const joint = new Vector3().setFromMatrixPosition(nodes[part.nodes[0]!.index]!.matrixWorld);
  const reach = (layout.size * instance.rig.base.matrixWorld.getMaxScaleOnAxis() * BARE_BONE) / 2;
  return [joint.clone().addScalar(reach), joint.subScalar(reach)];
}

const moves = ({ definition: { name }, children }: ElementNode): boolean =>
  name === 'Animation' || name === 'Motion' || children.some(moves);

/** Poses rigs of its own, out of sight, to learn the room that models take. */
export class Measurer {
  readonly pool = new RigPool(new Group());
  readonly #fileOf: FileOf;

  constructor(fileOf: FileOf) {
    this.#fileOf = fileOf;
  }

  /**
   * The outermost points that a model, or what is called `id` in it, reaches in its scene, before it is turned and
   * placed. `states` are the model's and those under it.
   */
  measure(states: readonly ElementState[], id: string): Vector3[] {
    const { elements, values } = freeze(states);
    const [instance] = createInstances(elements, this.pool, this.#fileOf);
    if (!instance) return [];
    const still = { values, clock: 0, sceneIndex: 0, sceneProgress: 0, mix: 0, moveSeconds: 0 };
    const steps = moves(states[0]!.node) ? PHASES : 0;
    const poses = Array.from({ length: steps + 1 }, (_, step) => {
      poseInstance(instance, { ...still, phase: step / PHASES });
      instance.rig.root.matrix.makeTranslation(instance.lift);
      instance.rig.root.updateMatrixWorld();
      return outermost(pointsUnder(instance, id));
    });
    return outermost(poses.flat());
  }
}
