import {
  BufferAttribute,
  DynamicDrawUsage,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  type Group,
} from 'three';
import {
  createInstanceMaterials,
  INSTANCE_LAYOUT,
  INSTANCE_SIZE,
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
  });
  data = new Float32Array(0);
  count = 0;
  #buffer!: InstancedInterleavedBuffer;

  constructor({ anchors, normals, uvs, indices }: ShapeMesh) {
    this.mesh.geometry
      .setIndex(new BufferAttribute(indices, 1))
      .setAttribute('position', new BufferAttribute(anchors, 3))
      .setAttribute('normal', new BufferAttribute(normals, 3))
      .setAttribute('uv', new BufferAttribute(uvs, 2));
    this.#reserve(4);
  }

  /** Adds an instance, and returns where in `data` to write it. Read `data` after this call. */
  add(): number {
    if (this.count * INSTANCE_SIZE === this.data.length) this.#reserve(this.count * 2);
    return this.count++ * INSTANCE_SIZE;
  }

  upload(): void {
    this.mesh.visible = this.count > 0;
    this.mesh.geometry.instanceCount = this.count;
    if (this.count === 0) return;
    this.#buffer.clearUpdateRanges();
    this.#buffer.addUpdateRange(0, this.count * INSTANCE_SIZE);
    this.#buffer.needsUpdate = true;
  }

  #reserve(capacity: number): void {
    const { geometry } = this.mesh;
    const data = new Float32Array(capacity * INSTANCE_SIZE);
    data.set(this.data);
    this.data = data;
    // Frees the old buffer, and makes three look at the new one's size.
    geometry.dispose();
    this.#buffer = new InstancedInterleavedBuffer(data, INSTANCE_SIZE).setUsage(DynamicDrawUsage);
    let offset = 0;
    for (const [name, size] of Object.entries(INSTANCE_LAYOUT)) {
      geometry.setAttribute(name, new InterleavedBufferAttribute(this.#buffer, size, offset));
      offset += size;
    }
  }
}

/** Primitives of one shape and one pair of images, and the draw calls that they need on this frame. */
export class Batch {
  readonly shape: ShapeMesh;
  readonly maps: MapUniforms;
  /** One instance can hide part of itself, so backface culling alone would show its inside. */
  readonly concave: boolean;
  readonly opaque: Run;
  readonly #root: Group;
  readonly #materials: ReturnType<typeof createInstanceMaterials>;
  readonly #runs: Run[] = [];
  #used = 0;

  constructor(root: Group, shape: ShapeMesh, concave: boolean, maps: MapUniforms) {
    this.shape = shape;
    this.maps = maps;
    this.concave = concave;
    this.#root = root;
    this.#materials = createInstanceMaterials(maps);
    this.opaque = this.startRun('opaque', 0);
  }

  begin(): void {
    this.#used = 1;
    for (const run of this.#runs) run.count = 0;
  }

  /** Another draw call, made in the order of `renderOrder`. */
  startRun(kind: RunKind, renderOrder: number): Run {
    const run = (this.#runs[this.#used++] ??= new Run(this.shape));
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
