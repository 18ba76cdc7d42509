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

/** The layout of three's own prefiltered maps: mipmap `n` of `last` holds roughness `1 - sqrt(1 - n / last)`. */
const SIZE = 256;
const LAST_LEVEL = 5;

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
  readonly #target = new WebGLCubeRenderTarget(SIZE, {
    type: HalfFloatType,
    minFilter: LinearMipmapLinearFilter,
    generateMipmaps: false,
    depthBuffer: false,
  });
  readonly #camera = new CubeCamera(0.1, 10, this.#target);
  readonly #geometry = new BoxGeometry(2, 2, 2);
  readonly #sheets = [
    new Mesh(this.#geometry, createMaterial()),
    new Mesh(this.#geometry, createMaterial()),
  ] as const;
  readonly #room = new Group().add(...this.#sheets);
  #painted: readonly [Radiance, Radiance, number] | undefined;

  constructor() {
    const mipmaps = Array.from({ length: LAST_LEVEL + 1 }, (_, level) => ({
      width: SIZE >> level,
      height: SIZE >> level,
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
    for (let level = 0; level <= LAST_LEVEL; level++) {
      const roughness = 1 - Math.sqrt(1 - level / LAST_LEVEL);
      this.#sheets[0].material.show(first, 1 - weight, roughness);
      this.#sheets[1].material.show(second, weight, roughness);
      this.#camera.activeMipmapLevel = level;
      this.#target.viewport.set(0, 0, SIZE >> level, SIZE >> level);
      this.#camera.update(renderer, this.#room);
    }
  }

  dispose(): void {
    this.#target.dispose();
    this.#geometry.dispose();
    for (const { material } of this.#sheets) material.dispose();
  }
}
