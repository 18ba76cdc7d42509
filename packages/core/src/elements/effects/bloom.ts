import { HalfFloatType, NoBlending, Vector2, WebGLRenderTarget, type Texture } from 'three';
import type { Stage } from '../../collect/view-contract.ts';
import { ScreenPass } from './screen-pass.ts';

/** The height of the first level. It is fixed, so that the glow is as wide on every screen. */
const HEIGHT = 360;
const LEVELS = 5;

const TENT = /* glsl */ `
uniform sampler2D source;
uniform vec2 texel;
uniform float amount;
vec3 tap(float x, float y);
vec3 tent() {
  return (4.0 * tap(0.0, 0.0) + 2.0 * (tap(1.0, 0.0) + tap(-1.0, 0.0) + tap(0.0, 1.0) + tap(0.0, -1.0))
    + tap(1.0, 1.0) + tap(-1.0, 1.0) + tap(1.0, -1.0) + tap(-1.0, -1.0)) / 16.0;
}`;

/** With `amount` above zero, it keeps only what is bright at that exposure. */
const SHRINK = /* glsl */ `${TENT}
vec3 tap(float x, float y) {
  vec3 color = texture2D(source, vUv + 1.5 * texel * vec2(x, y)).rgb;
  if (amount == 0.0) return color;
  color = clamp(color * amount, 0.0, 8.0);
  return color * smoothstep(0.6, 1.6, max(color.r, max(color.g, color.b)));
}
void main() { gl_FragColor = vec4(tent(), 1.0); }`;

const GROW = /* glsl */ `${TENT}
vec3 tap(float x, float y) { return texture2D(source, vUv + texel * vec2(x, y)).rgb; }
void main() { gl_FragColor = vec4(tent(), amount); }`;

const passUniforms = () => ({
  source: { value: null as Texture | null },
  texel: { value: new Vector2() },
  amount: { value: 0 },
});

/**
 * The glow of a scene's bright parts. It comes from a second, small drawing of the scene, so the picture
 * under it is exactly the one without bloom: antialiased, and with untone-mapped colours as authored.
 */
export class Bloom {
  readonly #scene = new WebGLRenderTarget(1, 1, { type: HalfFloatType, samples: 4 });
  readonly #levels = Array.from(
    { length: LEVELS },
    () => new WebGLRenderTarget(1, 1, { type: HalfFloatType, depthBuffer: false }),
  );
  readonly #shrink = new ScreenPass(passUniforms(), SHRINK, { blending: NoBlending });
  readonly #grow = new ScreenPass(passUniforms(), GROW, { transparent: true });

  render({ renderer, scene, camera, viewport, pose }: Stage): Texture {
    const scale = HEIGHT / Math.sqrt((viewport.width * viewport.height * 9) / 16);
    const chain = [this.#scene, ...this.#levels];
    chain.forEach((target, level) => {
      target.setSize(
        Math.ceil((viewport.width * scale) / 2 ** level),
        Math.ceil((viewport.height * scale) / 2 ** level),
      );
    });
    renderer.setRenderTarget(this.#scene);
    renderer.render(scene, camera);

    const step = (
      pass: ScreenPass<ReturnType<typeof passUniforms>>,
      from: number,
      to: number,
      amount: number,
    ) => {
      const { texture, width, height } = chain[from]!;
      pass.uniforms.source.value = texture;
      pass.uniforms.texel.value.set(1 / width, 1 / height);
      pass.uniforms.amount.value = amount;
      pass.run(renderer, chain[to]!);
    };
    for (let level = 0; level < LEVELS; level++)
      step(this.#shrink, level, level + 1, level === 0 ? Math.max(pose.exposure, 1e-6) : 0);
    for (let level = LEVELS; level > 1; level--) step(this.#grow, level, level - 1, 0.6);
    return chain[1]!.texture;
  }

  dispose(): void {
    for (const part of [this.#scene, ...this.#levels, this.#shrink, this.#grow]) part.dispose();
  }
}
