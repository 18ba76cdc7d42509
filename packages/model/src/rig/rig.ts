import { Bone, Group, InstancedMesh, Quaternion, Skeleton, SkinnedMesh, Vector3, type Object3D } from 'three';
import { objectsOf, type ModelFile } from '../decode/decode-model.ts';
import type { Features } from './copy-material.ts';
import { rigLayoutOf, POSITION, ROTATION, SCALE, WEIGHTS, type RigLayout } from './rig-layout.ts';
import { Surface } from './surface.ts';

/** three updates the matrices of hidden objects too, which would make every spare rig cost a frame's time. */
class RigRoot extends Group {
  override matrixAutoUpdate = false;

  override updateMatrixWorld(): void {
    if (this.visible) super.updateMatrixWorld(true);
  }
}

/** Makes the bones from an object upwards visible. */
function reveal(object: Object3D | null): void {
  for (; object; object = object.parent) if (object instanceof Bone) object.visible = true;
}

const position = new Vector3();
const rotation = new Quaternion();
const scale = new Vector3();

/** One instance of a file: its own nodes, skeletons and material values, over shared geometry. It keeps no history. */
export class Rig {
  readonly file: ModelFile;
  readonly layout: RigLayout;
  /** Its `matrix` places the model. */
  readonly root: Group = new RigRoot();
  /** Between the root and the file's nodes, for the manifest's scale and rotation. */
  readonly base: Object3D;
  readonly nodes: readonly Object3D[];
  readonly surfaces: readonly Surface[];
  /** Every node's position, rotation, scale and morph weights, then what pointers set. `commit` shows it. */
  readonly pose: Float64Array;
  readonly #skeletons = new Map<Skeleton, Skeleton>();

  constructor(file: ModelFile) {
    this.file = file;
    this.layout = rigLayoutOf(file);
    this.pose = this.layout.restPose.slice();
    this.base = file.scene.clone();
    this.base.traverse((object) => (object.matrixAutoUpdate = false));
    const { nodes, meshes } = objectsOf(this.base, file.structure);
    // Copies share the world matrices of the meshes that they are made from.
    const copies = Object.assign(new Group(), { updateMatrixWorld: () => undefined });
    this.nodes = nodes;
    this.root.add(this.base, copies);
    for (const mesh of meshes)
      if (mesh instanceof SkinnedMesh) mesh.skeleton = this.#ownSkeleton(mesh.skeleton);
    const { pose, layout } = this;
    const animated = file.structure.pointers
      .map((pointer, order) => ({ pointer, at: layout.pointerSlots[order]! }))
      .filter(({ pointer }) => pointer.owner === 'materials');
    this.surfaces = meshes.map((mesh, index) => {
      const restScale = layout.meshes[index]!.matrixWorld.getMaxScaleOnAxis() || 1;
      return new Surface(
        { mesh, restScale, pose, features: new Set() },
        file.variants[index]!,
        animated,
        copies,
      );
    });
    // three skips what is invisible when it looks for things to draw, but still keeps its matrices up to date.
    this.base.traverse((object) => (object.visible &&= !(object instanceof Bone)));
    for (const mesh of meshes) reveal(mesh);
  }

  /** Attaches another rig to a node, or to the whole of this one. */
  mount(attachment: Rig, index: number | undefined): void {
    reveal((index === undefined ? this.base : this.nodes[index]!).add(attachment.root));
  }

  /** Says which material props it may be given. Returns whether that has changed. */
  useFeatures(features: Features): boolean {
    return this.surfaces.map((surface) => surface.useFeatures(features)).includes(true);
  }

  commit(): void {
    const { nodes, surfaces } = this.file.structure;
    const { pose, layout } = this;
    for (const { index } of nodes) this.commitNode(index);
    for (let surface = 0; surface < surfaces.length; surface++) {
      const weights = this.surfaces[surface]!.mesh.morphTargetInfluences;
      const at = layout.slots[surfaces[surface]!.node.index]! + WEIGHTS;
      if (weights)
        for (let target = 0; target < weights.length; target++) weights[target] = pose[at + target]!;
    }
  }

  /** Shows its material values and what its pose says of materials and visibility, `mix` of the way between two variants. */
  show(from: string | undefined, to: string | undefined, mix: number): void {
    for (let index = 0; index < this.surfaces.length; index++) {
      const surface = this.surfaces[index]!;
      for (const at of this.layout.visibilitySlots[index]!)
        if (this.pose[at]! < 0.5) surface.materialValues.opacity = 0;
      surface.show(from, to, mix);
    }
  }

  commitNode(index: number): void {
    const { pose } = this;
    const at = this.layout.slots[index]!;
    this.nodes[index]!.matrix.compose(
      position.fromArray(pose, at + POSITION),
      rotation.fromArray(pose, at + ROTATION),
      scale.fromArray(pose, at + SCALE),
    );
  }

  /** Turns a node in the pose, about its own axes. */
  turn(index: number, by: Quaternion): void {
    const at = this.layout.slots[index]! + ROTATION;
    rotation.fromArray(this.pose, at).multiply(by).toArray(this.pose, at);
  }

  /** Moves a node in the pose, along its parent's axes. */
  move(index: number, by: Vector3, times: number): void {
    const at = this.layout.slots[index]! + POSITION;
    position.fromArray(this.pose, at).addScaledVector(by, times).toArray(this.pose, at);
  }

  dispose(): void {
    this.root.removeFromParent();
    for (const skeleton of this.#skeletons.values()) skeleton.dispose();
    for (const surface of this.surfaces) {
      if (surface.mesh instanceof InstancedMesh) surface.mesh.dispose();
      surface.dispose();
    }
  }

  #ownSkeleton(shared: Skeleton): Skeleton {
    const own =
      this.#skeletons.get(shared) ??
      new Skeleton(
        shared.bones.map((bone) => (this.nodes[parseInt(bone.name)] ?? bone) as Bone),
        shared.boneInverses,
      );
    this.#skeletons.set(shared, own);
    return own;
  }
}
