import type { ElementNode, ElementState, LiveElement } from '@scenewright/core';
import { Group, Vector3 } from 'three';
import { isUnder } from '../file/find-names.ts';
import { poseActor } from '../pose/pose-actor.ts';
import { outermost } from '../rig/extremes.ts';
import { pointsOfPiece, type Piece } from '../rig/pieces.ts';
import { RigPool } from '../rig/rig-pool.ts';
import { castActors, troupeOf, type Actor, type FileOf } from '../view/cast.ts';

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

const pointsOf = ({ rig }: Actor, pieces: readonly Piece[] = rig.anatomy.pieces): Vector3[] =>
  pieces.flatMap((piece) => pointsOfPiece(rig.surfaces[piece.surface]!.mesh, piece));

/** The points of whatever has the full id `id`: a model, something that hangs on it, or a part. */
function pointsUnder(actor: Actor, id: string): Vector3[] {
  if (`${actor.element.id}/`.startsWith(`${id}/`))
    return troupeOf(actor).flatMap((member) => pointsOf(member));
  const part = actor.parts.find(({ element }) => element.id === id);
  if (!part) return actor.guests.flatMap((guest) => pointsUnder(guest.actor, id));

  const { file, anatomy, nodes } = actor.rig;
  const bones = new Set(
    file.outline.nodes.filter((node) => isUnder(node, part.nodes)).map(({ index }) => index),
  );
  const byBone = part.from!.props.boneId !== undefined || part.surfaces.length === 0;
  const pieces = anatomy.pieces.filter(({ node, surface }) =>
    byBone ? bones.has(node) : part.surfaces.includes(surface),
  );
  if (pieces.length > 0) return pointsOf(actor, pieces);
  const joint = new Vector3().setFromMatrixPosition(nodes[part.nodes[0]!.index]!.matrixWorld);
  const reach = (anatomy.size * actor.rig.base.matrixWorld.getMaxScaleOnAxis() * BARE_BONE) / 2;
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
    const [actor] = castActors(elements, this.pool, this.#fileOf);
    if (!actor) return [];
    const still = { values, clock: 0, sceneIndex: 0, sceneProgress: 0, mix: 0, moveSeconds: 0 };
    const steps = moves(states[0]!.node) ? PHASES : 0;
    const poses = Array.from({ length: steps + 1 }, (_, step) => {
      poseActor(actor, { ...still, phase: step / PHASES });
      actor.rig.root.matrix.makeTranslation(actor.lift);
      actor.rig.root.updateMatrixWorld();
      return outermost(pointsUnder(actor, id));
    });
    return outermost(poses.flat());
  }
}
