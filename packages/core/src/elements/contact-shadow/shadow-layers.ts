import {
  HalfFloatType,
  NoBlending,
  Vector2,
  WebGLRenderTarget,
  type Texture,
  type WebGLRenderer,
} from 'three';
import { ScreenPass } from '../effects/screen-pass.ts';
import { UNDERSIDE_SIZE } from './underside.ts';

const SIZE = UNDERSIDE_SIZE / 2;

/** Red takes what touches the ground, green what is near it, and blue all that is over it. */
const SPLIT = /* glsl */ `
uniform sampler2D source;
void main() {
  vec3 layers = vec3(0.0);
  for (int corner = 0; corner < 4; corner++) {
    vec4 seen = texelFetch(source, ivec2(gl_FragCoord.xy) * 2 + ivec2(corner & 1, corner >> 1), 0);
    float height = 1.0 - seen.r;
    layers += seen.a * vec3(exp(-height * vec2(28.0, 6.0)), smoothstep(0.0, 1.0, seen.r));
  }
  gl_FragColor = vec4(layers / 4.0, 1.0);
}`;

/** A Gaussian for each layer: the higher, the wider. */
const BLUR = /* glsl */ `
uniform sampler2D source;
uniform vec2 reach;
void main() {
  vec3 total = vec3(0.0), weights = vec3(0.0);
  for (float tap = -16.0; tap <= 16.0; tap++) {
    vec3 away = tap / vec3(0.8, 2.4, 6.0);
    vec3 weight = exp(-0.5 * away * away);
    total += weight * textureLod(source, vUv + reach * tap / 16.0, 0.0).rgb;
    weights += weight;
  }
  gl_FragColor = vec4(total / weights, 1.0);
}`;

const createTarget = () => new WebGLRenderTarget(SIZE, SIZE, { type: HalfFloatType, depthBuffer: false });

/** Turns an `Underside` into three shadows, so that together they are sharp at a contact and soft further up. */
export class ShadowLayers {
  readonly #result = createTarget();
  readonly #halfway = createTarget();
  readonly #source = { value: null as Texture | null };
  readonly #reach = { value: new Vector2() };
  readonly #split = new ScreenPass({ source: this.#source }, SPLIT, { blending: NoBlending });
  readonly #blur = new ScreenPass({ source: this.#source, reach: this.#reach }, BLUR, {
    blending: NoBlending,
  });

  get texture(): Texture {
    return this.#result.texture;
  }

  /** The widest layer spreads by `across` and `along`, as shares of the picture's sides. */
  render(renderer: WebGLRenderer, underside: Texture, across: number, along: number): void {
    this.#source.value = underside;
    this.#split.run(renderer, this.#result);
    this.#source.value = this.#result.texture;
    this.#reach.value.set(across, 0);
    this.#blur.run(renderer, this.#halfway);
    this.#source.value = this.#halfway.texture;
    this.#reach.value.set(0, along);
    this.#blur.run(renderer, this.#result);
  }

  dispose(): void {
    for (const part of [this.#result, this.#halfway, this.#split, this.#blur]) part.dispose();
  }
}
