import type { ElementNode, ElementState, Timeline } from '@scenewright/core';
import { Box3, Vector3, type Quaternion } from 'three';
import type { ModelProps } from '../elements/model.ts';
import { outermost } from '../rig/extremes.ts';
import type { Measurer } from './measure.ts';
import { motionTurns, turnsBetween } from './turns.ts';

export type ModelState = ElementState<ModelProps>;

/** The room that a model takes, however it animates and turns. Fitting this keeps it steady. */
export interface Envelope {
  /** What it turns about, in the model's own space. */
  readonly pivot: Vector3;
  /** From the pivot to the middle of the room, in world axes. */
  readonly shift: Vector3;
  /** About that middle, in world axes. */
  readonly points: readonly Vector3[];
}

/** Makes up for what lies between the points, poses and angles that are measured. */
const MARGIN = 1.03;

const SHAPING = ['src', 'entry', 'explode', 'morph', 'anchor', 'rotate', 'translate', 'boneId', 'meshId'];
const MOVING = ['clipName', 'gltfUrl', 'clipStart', 'clipEnd', 'speed', 'weight', 'commands', 'scenes'];
const PLACING = ['position', 'rotation', 'scale'];

/** All that bears on the shape of a model, as text. Without `moving`, its clips and motions are left out. */
function describe(model: ElementNode, moving: boolean): string {
  function visit(node: ElementNode): unknown[] {
    const { id, props, definition } = node;
    const children = node.children.flatMap(visit);
    if ('boneId' in definition.props && !props.morph && children.length === 0) return [];
    const names = [...SHAPING, ...(moving ? MOVING : []), ...(node === model ? [] : PLACING)];
    const values = names.map((name) => props[name]);
    const counts = children.length > 0 || values.some((value) => value !== undefined);
    return counts ? [[node === model ? '' : id, values, children]] : [];
  }
  return JSON.stringify(visit(model));
}

const centreOf = (points: Vector3[]): Vector3 => new Box3().setFromPoints(points).getCenter(new Vector3());

export const rotatedPoints = (points: readonly Vector3[], turns: readonly Quaternion[]): Vector3[] =>
  outermost(turns.flatMap((turn) => points.map((point) => point.clone().applyQuaternion(turn))));

/** The envelopes of one timeline's models, each worked out when it is first needed. */
export class Envelopes {
  readonly #timeline: Timeline;
  readonly #measurer: Measurer;
  readonly #sceneIndices: ReadonlyMap<string, number>;
  readonly #shapes = new Map<string, Vector3[]>();
  readonly #sweptShapes = new Map<ModelState, Vector3[]>();
  readonly #envelopes = new Map<ModelState, Envelope>();

  constructor(timeline: Timeline, measurer: Measurer) {
    this.#timeline = timeline;
    this.#measurer = measurer;
    this.#sceneIndices = new Map(timeline.segments.map(({ id }, index) => [id, index]));
  }

  /** The states of the scene that a model is in. */
  sceneOf({ sceneId }: Pick<ElementState, 'sceneId'>): ReadonlyMap<string, ElementState> {
    return this.#timeline.segments[this.#sceneIndices.get(sceneId)!]!.states;
  }

  /** The outermost points of a model, or of what is called `id` in it, in its own space and scene. */
  shapeOf(model: ModelState, id = model.id): Vector3[] {
    const key = `${id.slice(model.id.length)} ${describe(model.node, true)}`;
    const known = id === model.id ? this.#shapes.get(key) : undefined;
    if (known) return known;
    const family = new Set<ElementState | undefined>([model]);
    for (const state of this.sceneOf(model).values()) if (family.has(state.parent)) family.add(state);
    const shape = this.#measurer.measure([...family] as ElementState[], id);
    if (id === model.id) this.#shapes.set(key, shape);
    return shape;
  }

  /** The same for a whole model, through the turns of its `Motion`. */
  sweptShapeOf(model: ModelState): Vector3[] {
    if (!this.#sweptShapes.has(model)) {
      const { pivot } = this.envelopeOf(model);
      const shape = this.shapeOf(model).map((point) => point.clone().sub(pivot));
      this.#sweptShapes.set(
        model,
        rotatedPoints(shape, motionTurns(model)).map((point) => point.add(pivot)),
      );
    }
    return this.#sweptShapes.get(model)!;
  }

  /** One envelope serves all the neighbouring scenes in which a model differs only by its clips and turns. */
  envelopeOf(model: ModelState): Envelope {
    const known = this.#envelopes.get(model);
    if (known) return known;
    const run = this.#runOf(model);
    const shapes = [...new Set(run.map((state) => this.shapeOf(state)))].flat();
    const pivot = centreOf(shapes);
    const shape = outermost(shapes).map((point) => point.clone().sub(pivot));
    const swept = run.flatMap((state, order) => {
      const { rotation } = (run[order + 1] ?? state).props;
      return rotatedPoints(
        rotatedPoints(shape, motionTurns(state)),
        turnsBetween(state.props.rotation, rotation),
      );
    });
    const shift = centreOf(swept);
    const points = outermost(swept).map((point) => point.sub(shift).multiplyScalar(MARGIN));
    const envelope = { pivot, shift, points };
    for (const state of run) this.#envelopes.set(state, envelope);
    return envelope;
  }

  #runOf(model: ModelState): ModelState[] {
    const build = describe(model.node, false);
    const sameShapeIn = (index: number) => {
      const state = this.#timeline.segments[index]?.states.get(model.id);
      const same = state?.definition === model.definition && describe(state.node, false) === build;
      return same ? (state as ModelState) : undefined;
    };
    let index = this.#sceneIndices.get(model.sceneId)!;
    while (sameShapeIn(index - 1)) index--;
    const run: ModelState[] = [];
    for (let state = sameShapeIn(index); state; state = sameShapeIn(++index)) run.push(state);
    return run;
  }
}
