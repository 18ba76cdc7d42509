import { DataTexture, FloatType, Mesh, RGBAFormat, ShaderMaterial, type BufferGeometry } from 'three';
import type { Polygons, PolygonsMark } from '../marks.ts';
import { triangulate, type PolygonGeometry } from './polygon-geometry.ts';
import { FRAGMENT_SHADER, POLYGONS_PER_ROW, TEXELS_PER_POLYGONS, VERTEX_SHADER } from './polygon-shader.ts';
import type { QuadBuffer } from './quad-buffer.ts';
import type { QuadMesh } from './quad-mesh.ts';

const STRIDE = TEXELS_PER_POLYGONS * 4;
const UNCLIPPED = { x: -1e8, y: -1e8, width: 2e8, height: 2e8 };

/** A story that passes through many maps keeps the triangles of the latest. */
const MAX_GEOMETRIES = 4;

/** Less than the step between two figures' render orders, however many meshes a figure has. */
const ORDER_STEP = 1e-12;

/** Marks of one set in its own order, which are one draw call. */
interface Batch {
  readonly mesh: Mesh<BufferGeometry, ShaderMaterial>;
  readonly marks: { value: DataTexture | null };
  /** The stretch of the geometry's indexes that it draws. */
  range: [start: number, count: number];
}

function writeMark(data: Float32Array, mark: PolygonsMark, opacity: number): void {
  const { fill, stroke, clip = UNCLIPPED } = mark;
  const at = mark.polygons.index * STRIDE;
  data[at] = mark.x;
  data[at + 1] = mark.y;
  data[at + 2] = mark.scale;
  data[at + 3] = mark.strokeWidth;
  data[at + 4] = fill >>> 8;
  data[at + 5] = ((fill & 255) * opacity) / 255;
  data[at + 6] = stroke >>> 8;
  data[at + 7] = ((stroke & 255) * opacity) / 255;
  data[at + 8] = clip.x;
  data[at + 9] = clip.y;
  data[at + 10] = clip.x + clip.width;
  data[at + 11] = clip.y + clip.height;
}

/** The texture of a batch, emptied, with room for `count` marks. */
function clearedData({ marks }: Batch, count: number): Float32Array {
  const rows = Math.ceil(count / POLYGONS_PER_ROW);
  if (marks.value?.height !== rows) {
    marks.value?.dispose();
    const data = new Float32Array(rows * POLYGONS_PER_ROW * STRIDE);
    marks.value = new DataTexture(data, POLYGONS_PER_ROW * TEXELS_PER_POLYGONS, rows, RGBAFormat, FloatType);
  }
  marks.value.needsUpdate = true;
  return (marks.value.image.data as Float32Array).fill(0);
}

/**
 * Draws a figure's polygons between two stretches of its quads. Their triangles stay on the GPU, and a frame uploads
 * twelve numbers for each mark.
 */
export class PolygonLayer {
  readonly #figure: QuadMesh;
  /** The quads that come before the polygons, such as a panel. */
  readonly #behind: Batch['mesh'];
  readonly #batches: Batch[] = [];
  readonly #geometries = new Map<readonly Polygons[], PolygonGeometry>();
  #written: QuadBuffer['polygons'];

  constructor(figure: QuadMesh) {
    const { mesh, uniforms } = figure;
    this.#figure = figure;
    this.#behind = this.#addMesh({
      uniforms: { ...uniforms, start: { value: 0 }, count: uniforms.start },
      vertexShader: mesh.material.vertexShader,
      fragmentShader: mesh.material.fragmentShader,
    });
  }

  /** Call it after the figure is encoded and has its render order. */
  update(): void {
    const { quads, uniforms, mesh } = this.#figure;
    uniforms.start.value = quads.polygons?.index ?? 0;
    this.#behind.visible = uniforms.start.value > 0;
    if (quads.polygons !== this.#written) this.#write(quads.polygons);
    mesh.children.forEach((child, index, { length }) => {
      child.renderOrder = mesh.renderOrder - (length - index) * ORDER_STEP;
    });
  }

  dispose(): void {
    this.#behind.material.dispose();
    for (const { geometry } of this.#geometries.values()) geometry.dispose();
    for (const { mesh, marks } of this.#batches) {
      mesh.material.dispose();
      marks.value?.dispose();
    }
  }

  #write(polygons: QuadBuffer['polygons']): void {
    this.#written = polygons;
    const { marks = [], opacities = [] } = polygons ?? {};
    let used = 0;
    for (let at = 0; at < marks.length;) {
      const { set, index: first } = marks[at]!.polygons;
      const batch = (this.#batches[used++] ??= this.#addBatch());
      const data = clearedData(batch, set.length);
      let last = -1;
      for (; marks[at]?.polygons.set === set && marks[at]!.polygons.index > last; at++) {
        last = marks[at]!.polygons.index;
        writeMark(data, marks[at]!, opacities[at]!);
      }
      const { geometry, starts } = this.#geometryOf(set);
      batch.mesh.geometry = geometry;
      batch.range = [starts[first]!, starts[last + 1]! - starts[first]!];
    }
    this.#batches.forEach(({ mesh }, index) => (mesh.visible = index < used));
  }

  #geometryOf(set: readonly Polygons[]): PolygonGeometry {
    const geometries = this.#geometries;
    const found = geometries.get(set) ?? triangulate(set);
    geometries.delete(set);
    geometries.set(set, found);
    if (geometries.size > MAX_GEOMETRIES) {
      const [oldest, { geometry }] = geometries.entries().next().value!;
      geometry.dispose();
      geometries.delete(oldest);
    }
    return found;
  }

  #addBatch(): Batch {
    const { pixel, opacity, toLinear, clip, clipSoftness } = this.#figure.uniforms;
    const marks = { value: null };
    const uniforms = { marks, pixel, opacity, toLinear, clip, clipSoftness };
    const program = { uniforms, vertexShader: VERTEX_SHADER, fragmentShader: FRAGMENT_SHADER };
    const batch: Batch = {
      marks,
      range: [0, 0],
      // Batches share a geometry, so each sets its range as it is drawn.
      mesh: this.#addMesh(program, () => batch.mesh.geometry.setDrawRange(...batch.range)),
    };
    return batch;
  }

  /** A mesh that stands where the figure does, and blends as it does. */
  #addMesh(
    program: Pick<ShaderMaterial, 'uniforms' | 'vertexShader' | 'fragmentShader'>,
    beforeRender?: () => void,
  ): Batch['mesh'] {
    const parent = this.#figure.mesh;
    const { transparent, premultipliedAlpha, depthWrite, toneMapped, side, forceSinglePass } =
      parent.material;
    const blending = { transparent, premultipliedAlpha, depthWrite, toneMapped, side, forceSinglePass };
    const mesh = new Mesh<BufferGeometry, ShaderMaterial>(
      parent.geometry,
      new ShaderMaterial({ ...program, ...blending }),
    );
    mesh.frustumCulled = false;
    mesh.onBeforeRender = (...pass) => {
      parent.onBeforeRender(...pass);
      beforeRender?.();
    };
    parent.add(mesh);
    return mesh;
  }
}
