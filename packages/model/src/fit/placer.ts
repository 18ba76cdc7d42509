import { Camera, clamp01, mixOf, type ElementState, type Frame } from '@scenewright/core';
import { type Pose, type Region, type Stage } from '@scenewright/core/view';
import { readTransform, transformOf } from '@scenewright/core/view-tooling';
import { Euler, MathUtils, Matrix4, Quaternion, Vector3, type Box3 } from 'three';
import { Model } from '../elements/model.ts';
import type { ModelInstance } from '../view/model-instance.ts';
import { rotatedPoints, type Envelopes, type ModelState } from './envelopes.ts';
import { fitEnvelope, type RegionFit } from './fit-envelope.ts';
import { motionTurns, rotationOf } from './turns.ts';

/** Where a model's pivot is in the world, and how large the model is. */
export interface Placement {
  readonly pivot: Vector3;
  readonly centre: Vector3;
  scale: number;
  /** From the model's own space to the world, without its `Motion`. */
  readonly matrix: Matrix4;
}

/** A camera that frames a model cannot also be what the model is fitted to, so the model is fitted to this one. */
const FIXED_POSE: Pose = { ...Camera.definition.defaults, near: 0.1, far: 1000, orthographic: 0 };

const { slots } = Model.definition;

export const createPlacement = (): Placement => ({
  pivot: new Vector3(),
  centre: new Vector3(),
  scale: 1,
  matrix: new Matrix4(),
});

const other = createPlacement();
const angles = new Euler();
const rotation = new Quaternion();
const vector = new Vector3();
const scale = new Vector3();
const matrix = new Matrix4();

/** A model's placing props. Its state says whether the region or the position counts. */
interface PlacementProps {
  readonly region: Region;
  readonly position: Vector3;
  readonly rotation: Quaternion;
  readonly size: number;
}

interface Fit extends RegionFit {
  readonly pose: Pose;
  readonly inputs: readonly number[];
}

/** A model's size changes evenly, as when it explodes, so it is the inverse of the scale that must too. */
function blendFits(from: number, to: number, mix: number): number {
  return from > 0 && to > 0 ? 1 / MathUtils.lerp(1 / from, 1 / to, clamp01(mix)) : 0;
}

/** Places models: in their regions, in the world, or on their way from one to the other. */
export class Placer {
  readonly #stage: Stage;
  readonly #envelopes: Envelopes;
  /** The last fit of each state, which is valid for as long as the camera and the region stand still. */
  readonly #fits = new Map<ModelState, Fit>();

  constructor(stage: Stage, envelopes: Envelopes) {
    this.#stage = stage;
    this.#envelopes = envelopes;
  }

  /** Sets the root of a posed instance, and writes to `into` where that puts it. */
  place(instance: ModelInstance, frame: Frame, into: Placement): void {
    const { values } = frame;
    const mix = mixOf(frame, instance.element);
    const [from, to] = [instance.from ?? instance.to, instance.to ?? instance.from] as [
      ModelState,
      ModelState,
    ];
    const at = instance.element.offset;
    const [start, end] = [instance.element.from?.props.position, instance.element.to?.props.position];
    // Between a region and the world, each end keeps its own place: the buffer holds the other's defaults.
    const changesSpace = instance.element.from && instance.element.to && !start !== !end;
    const read = (name: keyof Region) => values[at + slots[name]]!;
    const region = { x: read('x'), y: read('y'), w: read('w'), h: read('h'), z: read('z') };
    const size = Math.max(values[at + slots.scale]!, 0);
    rotation.setFromEuler(angles.setFromVector3(vector.fromArray(values, at + slots.rotation)));
    vector.fromArray(values, at + slots.position);
    const placementProps = { region, position: vector, rotation, size };
    const stanceOf = ({ props }: ModelState) =>
      changesSpace ? { ...placementProps, region: props, size: props.scale } : placementProps;

    this.#locate(from, stanceOf(from), into);
    if (to !== from && mix !== 0) {
      this.#locate(to, stanceOf(to), other);
      into.pivot.lerp(other.pivot, mix);
      into.centre.lerp(other.centre, mix);
      into.scale = changesSpace
        ? Math.max(MathUtils.lerp(into.scale, other.scale, mix), 0)
        : blendFits(into.scale, other.scale, mix);
    }
    into.matrix
      .compose(into.centre, rotation, scale.setScalar(into.scale))
      .multiply(matrix.makeTranslation(vector.copy(into.pivot).negate()));
    instance.rig.root.matrix
      .compose(into.centre, rotation, scale.setScalar(into.scale))
      .multiply(matrix.compose(instance.lift, instance.turn, scale.setScalar(1)))
      .multiply(matrix.makeTranslation(vector.copy(into.pivot).negate()));
    for (let group = instance.element.parent; group; group = group.parent) {
      instance.rig.root.matrix.premultiply(readTransform(group, values, matrix));
      into.matrix.premultiply(matrix);
    }
  }

  /** The outermost points of a placed instance in the world, through its clips and motions: with its shape in each of its two scenes. */
  outlinesOf({ from, to }: ModelInstance, placement: Placement): [Vector3[], Vector3[]] {
    const outlineOf = (state: unknown) =>
      this.#envelopes
        .sweptShapeOf(state as ModelState)
        .map((point) => point.clone().applyMatrix4(placement.matrix));
    return [outlineOf(from ?? to), outlineOf(to ?? from)];
  }

  /** Grows `into` by a model that stands still in the world, or by the part of one that its scene's camera frames. */
  addBounds(state: ElementState, into: Box3): void {
    let top = state;
    while (top.definition !== (Model.definition as object)) top = top.parent!;
    const model = top as ModelState;
    const { position, scale: size, opacity } = model.props;
    const targetId = this.#targetIn(model);
    if (opacity === 0 || (!position && targetId === undefined) || (state !== top && state.id !== targetId))
      return;
    const turned = rotationOf(model.props.rotation);
    const placementProps = {
      region: model.props,
      position: new Vector3(...(position ?? [])),
      rotation: turned,
      size,
    };
    const { pivot, centre, scale } = this.#locate(model, placementProps, createPlacement());
    const shape = this.#envelopes.shapeOf(model, state.id).map((point) => point.clone().sub(pivot));
    const groups = new Matrix4();
    for (let group = model.parent; group; group = group.parent) groups.premultiply(transformOf(group));
    for (const point of rotatedPoints(shape, motionTurns(model))) {
      into.expandByPoint(
        point.applyQuaternion(turned).multiplyScalar(scale).add(centre).applyMatrix4(groups),
      );
    }
  }

  /** What the camera of a model's scene frames, if that is the model or something in it. */
  #targetIn(model: ModelState): string | undefined {
    const camera = this.#envelopes.sceneOf(model).get('camera')?.props;
    const targetId = camera?.mode === 'fit' ? (camera.targetId as string | undefined) : undefined;
    return targetId !== undefined && `${targetId}/`.startsWith(`${model.id}/`) ? targetId : undefined;
  }

  #locate(
    model: ModelState,
    { region, position, rotation, size }: PlacementProps,
    into: Placement,
  ): Placement {
    const { pivot } = this.#envelopes.envelopeOf(model);
    into.pivot.copy(pivot);
    if (model.props.position) {
      into.scale = size;
      into.centre.copy(pivot).multiplyScalar(size).applyQuaternion(rotation).add(position);
    } else {
      const fit = this.#fit(model, region);
      into.scale = fit.scale * size;
      into.centre.copy(fit.position).addScaledVector(fit.offset, into.scale);
    }
    return into;
  }

  #fit(model: ModelState, region: Region): Fit {
    const { viewport } = this.#stage;
    const pose = this.#targetIn(model) === undefined ? this.#stage.pose : FIXED_POSE;
    const inputs = [region.x, region.y, region.w, region.h, region.z ?? 0, viewport.width / viewport.height];
    const last = this.#fits.get(model);
    if (last?.pose === pose && inputs.every((value, index) => value === last.inputs[index])) return last;
    const fit = {
      pose,
      inputs,
      ...fitEnvelope({ pose, viewport }, region, this.#envelopes.envelopeOf(model)),
    };
    this.#fits.set(model, fit);
    return fit;
  }
}
