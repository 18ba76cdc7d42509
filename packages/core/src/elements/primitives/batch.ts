import { BufferAttribute, InstancedBufferGeometry, Mesh, type Group } from 'three';
import { lerp } from '../../base/orbit.ts';
import type { NormalMaps } from '../materials/normal-maps.ts';
import { createShadingUniforms } from '../materials/shading.ts';
import type { Finish } from './finish.ts';
import { InstanceBuffer } from './instance-buffer.ts';
import {
  createInstanceMaterials,
  FINISHED_LOOK_LAYOUT,
  LOOK_LAYOUT,
  PLACE_LAYOUT,
  type MapUniforms,
} from './instance-materials.ts';
import type { ShapeMesh } from './shape-meshes.ts';

export type RunKind = 'opaque' | 'translucent' | 'depthOnly';

/** One draw call: instances of one shape in one material. */
export class Run {
  readonly mesh = Object.assign(new Mesh(new InstancedBufferGeometry()), {
    frustumCulled: false,
    receiveShadow: true,
    visible: false,
    matrixAutoUpdate: false,
  });
  readonly places = new InstanceBuffer(this.mesh.geometry, PLACE_LAYOUT);
  readonly looks: InstanceBuffer;
  count = 0;
  #capacity = 0;

  constructor({ anchors, normals, uvs, indices }: ShapeMesh, isFinished: boolean) {
    this.looks = new InstanceBuffer(this.mesh.geometry, isFinished ? FINISHED_LOOK_LAYOUT : LOOK_LAYOUT);
    this.mesh.geometry
      .setIndex(new BufferAttribute(indices, 1))
      .setAttribute('position', new BufferAttribute(anchors, 3))
      .setAttribute('normal', new BufferAttribute(normals, 3))
      .setAttribute('uv', new BufferAttribute(uvs, 2));
    this.#reserve(4);
  }

  /** Adds an instance, and returns its index. It holds whatever was last written there. */
  add(): number {
    if (this.count === this.#capacity) this.#reserve(this.count * 2);
    return this.count++;
  }

  upload(): void {
    this.mesh.visible = this.count > 0;
    this.mesh.geometry.instanceCount = this.count;
    this.places.upload();
    this.looks.upload();
  }

  #reserve(capacity: number): void {
    this.#capacity = capacity;
    // Frees the old buffers, and makes three look at the new ones' size.
    this.mesh.geometry.dispose();
    this.places.reserve(capacity);
    this.looks.reserve(capacity);
  }
}

/** Primitives of one shape, one pair of images and one finish, and the draw calls that they need on this frame. */
export class Batch {
  readonly shape: ShapeMesh;
  readonly maps: MapUniforms;
  /** One instance can hide part of itself, so backface culling alone would show its inside. */
  readonly concave: boolean;
  readonly finish: Finish | undefined;
  readonly opaque: Run;
  readonly #shading = createShadingUniforms();
  readonly #root: Group;
  readonly #materials: ReturnType<typeof createInstanceMaterials>;
  readonly #runs: Run[] = [];
  #used = 0;

  constructor(root: Group, shape: ShapeMesh, concave: boolean, maps: MapUniforms, finish?: Finish) {
    this.finish = finish;
    this.shape = shape;
    this.maps = maps;
    this.concave = concave;
    this.#root = root;
    this.#materials = createInstanceMaterials({ ...maps, ...this.#shading }, finish);
    this.opaque = this.startRun('opaque', 0);
  }

  begin(): void {
    this.#used = 1;
    for (const run of this.#runs) run.count = 0;
  }

  /** Shades it `mix` of the way through its finish. */
  shade(mix: number, normalMaps: NormalMaps): void {
    if (!this.finish) return;
    const { from, to } = this.finish;
    const { unlit, faceted, bumpsFrom, bumpsTo, bumpWeights } = this.#shading;
    const { wireframe } = mix < 0.5 ? from : to;
    const { opaque, translucent, depthOnly } = this.#materials;
    opaque.wireframe = translucent.wireframe = depthOnly.wireframe = wireframe;
    unlit.value = lerp(Number(from.unlit), Number(to.unlit), mix);
    // A line has no facet, and no surface for bumps to lie in.
    faceted.value = wireframe ? 0 : lerp(Number(from.flatShading), Number(to.flatShading), mix);
    bumpsFrom.value = wireframe ? null : normalMaps.get(from.normalMap);
    bumpsTo.value = wireframe ? null : normalMaps.get(to.normalMap);
    bumpWeights.value.set(bumpsFrom.value ? 1 - mix : 0, bumpsTo.value ? mix : 0);
  }

  /** Another draw call, made in the order of `renderOrder`. */
  startRun(kind: RunKind, renderOrder: number): Run {
    const run = (this.#runs[this.#used++] ??= new Run(this.shape, this.finish !== undefined));
    const {
      shadow: customDepthMaterial,
      pointShadow: customDistanceMaterial,
      [kind]: material,
    } = this.#materials;
    Object.assign(run.mesh, {
      material,
      customDepthMaterial,
      customDistanceMaterial,
      renderOrder,
      castShadow: kind !== 'depthOnly',
    });
    if (!run.mesh.parent) this.#root.add(run.mesh);
    return run;
  }

  upload(): void {
    for (const run of this.#runs) run.upload();
  }

  dispose(): void {
    for (const { mesh } of this.#runs) mesh.removeFromParent().geometry.dispose();
    for (const material of Object.values(this.#materials)) material.dispose();
  }
}
