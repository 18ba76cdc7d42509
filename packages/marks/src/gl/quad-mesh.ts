import {
  BufferAttribute,
  DataTexture,
  DoubleSide,
  FloatType,
  InstancedBufferGeometry,
  Matrix4,
  Mesh,
  RGBAFormat,
  ShaderMaterial,
  Vector2,
  Vector3,
  Vector4,
  type Camera,
  type Texture,
} from 'three';
import { DotTexture } from './dot-texture.ts';
import { QuadBuffer, QUADS_PER_ROW, TEXELS_PER_QUAD } from './quad-buffer.ts';
import { FRAGMENT_SHADER, VERTEX_SHADER } from './quad-shader.ts';

/** One row of quads. A vertex is its corner, and its quad's place in the row. */
function createRow(): InstancedBufferGeometry {
  const quads = Array.from({ length: QUADS_PER_ROW }, (_, quad) => quad);
  const corners = quads.flatMap((quad) => [-1, -1, quad, 1, -1, quad, 1, 1, quad, -1, 1, quad]);
  const geometry = new InstancedBufferGeometry();
  geometry.setAttribute('position', new BufferAttribute(new Float32Array(corners), 3));
  geometry.setIndex(quads.flatMap((quad) => [0, 1, 2, 0, 2, 3].map((corner) => quad * 4 + corner)));
  geometry.instanceCount = 1;
  return geometry;
}

/** Draws any number of quads in one call, in their order. */
export class QuadMesh {
  opacity = 1;
  /** Multiplies its opacity in a mirror. */
  reflection = 1;
  readonly quads = new QuadBuffer();
  readonly #dots = new DotTexture();
  readonly uniforms = {
    quads: { value: null as DataTexture | null },
    atlas: { value: null as Texture | null },
    /** The first quad that is drawn. */
    start: { value: 0 },
    /** Of the quads and the kept dots together. */
    count: { value: 0 },
    dots: { value: this.#dots.texture },
    firstDot: { value: 0 },
    dotCount: { value: 0 },
    dotState: { value: new Vector3() },
    /** The size of a device pixel, in mark space. */
    pixel: { value: 1 },
    /** The camera in mark space. An orthographic one is a direction. */
    eye: { value: new Vector4() },
    opacity: { value: 1 },
    clock: { value: 0 },
    toLinear: { value: false },
    /** A centre and a half size, from -1 to 1 across the screen. */
    clip: { value: new Vector4() },
    clipSoftness: { value: new Vector2(1, 1) },
  };
  readonly mesh = new Mesh(
    createRow(),
    new ShaderMaterial({
      uniforms: this.uniforms,
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
      transparent: true,
      premultipliedAlpha: true,
      depthWrite: false,
      toneMapped: false,
      side: DoubleSide,
      forceSinglePass: true,
    }),
  );

  constructor(isMirrored: (camera: Camera) => boolean) {
    const { mesh, uniforms } = this;
    const toMarks = new Matrix4();
    mesh.frustumCulled = mesh.matrixAutoUpdate = mesh.visible = false;
    // For each pass: a reflection has a camera of its own, and passes into textures work in linear light.
    mesh.onBeforeRender = (renderer, _, camera) => {
      const { projectionMatrix, matrixWorldInverse } = camera;
      uniforms.opacity.value = this.opacity * (isMirrored(camera) ? this.reflection : 1);
      toMarks.multiplyMatrices(projectionMatrix, matrixWorldInverse).multiply(mesh.matrixWorld).invert();
      uniforms.eye.value.set(0, 0, -1, 0).applyMatrix4(toMarks).normalize();
      uniforms.toLinear.value = renderer.getRenderTarget() !== null;
    };
    this.upload();
  }

  /** Call it after writing the quads. */
  upload(): void {
    const { data, rows, kept } = this.quads;
    const { quads, dots, firstDot, dotCount, dotState } = this.uniforms;
    if (quads.value?.image.data !== data) {
      quads.value?.dispose();
      quads.value = new DataTexture(data, QUADS_PER_ROW * TEXELS_PER_QUAD, rows, RGBAFormat, FloatType);
    }
    quads.value.needsUpdate = true;
    dotCount.value = kept?.mark.fills.length ?? 0;
    if (kept) {
      this.#dots.hold(kept.mark, kept.mark.to!);
      dots.value = this.#dots.texture;
      firstDot.value = kept.index;
      dotState.value.set(kept.mark.mix ?? 0, kept.opacity, kept.z);
    }
    const count = this.quads.count + dotCount.value;
    this.uniforms.count.value = count;
    this.mesh.geometry.instanceCount = Math.max(Math.ceil(count / QUADS_PER_ROW), 1);
  }

  dispose(): void {
    this.mesh.removeFromParent();
    this.mesh.geometry.dispose();
    this.mesh.material.dispose();
    this.uniforms.quads.value?.dispose();
    this.#dots.dispose();
  }
}
