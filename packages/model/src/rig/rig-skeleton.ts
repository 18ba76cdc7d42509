import { ExternalTexture, Skeleton, type DataTexture, type WebGLRenderer } from 'three';
import { multiplyAffine } from './affine.ts';

/**
 * A skeleton that uploads its own matrices. three sets all of a texture's parameters again with each upload, which
 * for a small character is most of the WebGL calls that it takes to draw.
 */
export class RigSkeleton extends Skeleton {
  #gl: WebGL2RenderingContext | undefined;
  #texture: WebGLTexture | undefined;
  #side = 0;
  #stale = true;

  override update(): void {
    const { bones, boneInverses, boneMatrices } = this;
    for (let index = 0; index < bones.length; index++)
      multiplyAffine(
        bones[index]!.matrixWorld.elements,
        boneInverses[index]!.elements,
        boneMatrices!,
        index * 16,
      );
    this.#stale = true;
  }

  /** Call it just before each draw: the texture is then often bound where three wants it already. */
  upload(renderer: WebGLRenderer): void {
    if (!this.#stale) return;
    this.#stale = false;
    const { state } = renderer;
    const gl = (this.#gl ??= renderer.getContext() as WebGL2RenderingContext);
    // three binds this unit for every skinned draw, to the bones or a shadow. Others may hold a material's images.
    state.activeTexture(gl.TEXTURE0);
    if (this.#texture) state.bindTexture(gl.TEXTURE_2D, this.#texture);
    else this.#createTexture(renderer, gl);
    state.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
    state.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, this.#side, this.#side, gl.RGBA, gl.FLOAT, this.boneMatrices);
  }

  override dispose(): void {
    super.dispose();
    if (this.#texture) this.#gl!.deleteTexture(this.#texture);
    this.#texture = undefined;
  }

  #createTexture({ state }: WebGLRenderer, gl: WebGL2RenderingContext): void {
    // For three's layout of the matrices. Its own texture never reaches the GPU.
    this.#side = this.computeBoneTexture().boneTexture!.image.width;
    this.#texture = gl.createTexture();
    this.boneTexture = new ExternalTexture(this.#texture) as unknown as DataTexture;
    state.bindTexture(gl.TEXTURE_2D, this.#texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA32F, this.#side, this.#side);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  }
}
