import {
  BackSide,
  BoxGeometry,
  CubeCamera,
  CustomBlending,
  Group,
  HalfFloatType,
  LinearMipmapLinearFilter,
  Mesh,
  OneFactor,
  WebGLCubeRenderTarget,
  type Texture,
  type WebGLRenderer,
} from 'three';
import { RadianceMaterial, type Radiance } from './radiance-material.ts';

function createMaterial(): RadianceMaterial {
  return new RadianceMaterial({
    vertexShader: /* glsl */ `
      varying vec3 vDirection;
      void main() {
        vDirection = position;
        gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
      }`,
    fragmentShader: /* glsl */ `
      varying vec3 vDirection;
      void main() { gl_FragColor = vec4(radiance(normalize(vDirection)) * weight, 1.0); }`,
    side: BackSide,
    depthTest: false,
    blending: CustomBlending,
    blendSrc: OneFactor,
    blendDst: OneFactor,
  });
}

/**
 * The one prefiltered cube that lights a stage. Surroundings are mixed into it, so that they crossfade and
 * materials never see their environment change.
 */
export class LightCube {
  readonly size: number;
  readonly #lastLevel: number;
  readonly #target: WebGLCubeRenderTarget;
  readonly #camera: CubeCamera;
  readonly #geometry = new BoxGeometry(2, 2, 2);
  readonly #sheets = [
    new Mesh(this.#geometry, createMaterial()),
    new Mesh(this.#geometry, createMaterial()),
  ] as const;
  readonly #room = new Group().add(...this.#sheets);
  #painted: readonly [Radiance, Radiance, number] | undefined;

  /** It is laid out as three's own are: down to faces of 8 pixels, mipmap `n` holding roughness `1 - sqrt(1 - n / last)`. */
  constructor(size: number) {
    this.size = size;
    this.#lastLevel = Math.log2(size / 8);
    this.#target = new WebGLCubeRenderTarget(size, {
      type: HalfFloatType,
      minFilter: LinearMipmapLinearFilter,
      generateMipmaps: false,
      depthBuffer: false,
    });
    this.#camera = new CubeCamera(0.1, 10, this.#target);
    const mipmaps = Array.from({ length: this.#lastLevel + 1 }, (_, level) => ({
      width: size >> level,
      height: size >> level,
    }));
    Object.assign(this.#target.texture, { mipmaps, isPMREMTexture: true });
  }

  get texture(): Texture {
    return this.#target.texture;
  }

  /** Textures must be prefiltered. It draws only if the mixture has changed. */
  paint(renderer: WebGLRenderer, from: Radiance, to: Radiance, mix: number): void {
    const wanted =
      from === to || mix === 0
        ? ([from, from, 0] as const)
        : mix === 1
          ? ([to, to, 0] as const)
          : ([from, to, mix] as const);
    if (this.#painted?.every((part, index) => part === wanted[index])) return;
    this.#painted = wanted;
    const [first, second, weight] = wanted;
    this.#sheets[1].visible = weight > 0;
    for (let level = 0; level <= this.#lastLevel; level++) {
      const roughness = 1 - Math.sqrt(1 - level / this.#lastLevel);
      this.#sheets[0].material.show(first, 1 - weight, roughness);
      this.#sheets[1].material.show(second, weight, roughness);
      this.#camera.activeMipmapLevel = level;
      this.#target.viewport.set(0, 0, this.size >> level, this.size >> level);
      this.#camera.update(renderer, this.#room);
    }
  }

  dispose(): void {
    this.#target.dispose();
    this.#geometry.dispose();
    for (const { material } of this.#sheets) material.dispose();
  }
}
