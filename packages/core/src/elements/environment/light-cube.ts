import {
  BackSide,
  BoxGeometry,
  CustomBlending,
  Group,
  Mesh,
  OneFactor,
  type Texture,
  type WebGLCubeRenderTarget,
  type WebGLRenderer,
} from 'three';
import { createLightTarget, CUBE_VERTEX_SHADER, drawLevels } from './light-target.ts';
import { RadianceMaterial, type Radiance } from './radiance-material.ts';

function createMaterial(): RadianceMaterial {
  return new RadianceMaterial({
    vertexShader: CUBE_VERTEX_SHADER,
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
  readonly #target: WebGLCubeRenderTarget;
  readonly #geometry = new BoxGeometry(2, 2, 2);
  readonly #sheets = [
    new Mesh(this.#geometry, createMaterial()),
    new Mesh(this.#geometry, createMaterial()),
  ] as const;
  readonly #room = new Group().add(...this.#sheets);
  #painted: readonly [Radiance, Radiance, number] | undefined;

  constructor(size: number) {
    this.size = size;
    this.#target = createLightTarget(size);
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
    drawLevels(renderer, this.#target, this.#room, (roughness) => {
      this.#sheets[0].material.show(first, 1 - weight, roughness);
      this.#sheets[1].material.show(second, weight, roughness);
    });
  }

  dispose(): void {
    this.#target.dispose();
    this.#geometry.dispose();
    for (const { material } of this.#sheets) material.dispose();
  }
}
