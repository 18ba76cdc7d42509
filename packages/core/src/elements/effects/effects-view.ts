import { clamp01 } from '@scenewright/compiler';
import {
  CustomBlending,
  OneFactor,
  OneMinusSrcAlphaFactor,
  OneMinusSrcColorFactor,
  type Texture,
} from 'three';
import { Effects } from './effects.ts';
import type { ViewFactory } from '../../collect/view-contract.ts';
import { Bloom } from './bloom.ts';
import { ScreenPass } from './screen-pass.ts';

const { slots } = Effects.definition;

/** Smooth gradients band in eight bits without it. */
const DITHER =
  '(fract(52.9829189 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715)))) - 0.5) / 255.0';

/** A screen blend. Its alpha is its brightest channel, so that it also shows over the DOM behind the canvas. */
const GLOW = /* glsl */ `
uniform sampler2D glow;
uniform float strength;
void main() {
  vec3 light = 1.0 - exp(-texture2D(glow, vUv).rgb * strength * 0.7);
  // Gentler than the sRGB curve in the dark, where that would lift a wide haze.
  vec3 color = pow(light, vec3(0.62));
  color = max(color + min(color * 255.0, 1.0) * ${DITHER}, 0.0);
  gl_FragColor = vec4(color, max(color.r, max(color.g, color.b)));
}`;

const VIGNETTE = /* glsl */ `
uniform float strength;
void main() {
  gl_FragColor = vec4(0.0, 0.0, 0.0, strength * smoothstep(0.25, 0.78, length(vUv - 0.5)) + ${DITHER});
}`;

const effectsView: ViewFactory = (stage) => {
  const bloom = new Bloom();
  const glow = new ScreenPass({ glow: { value: null as Texture | null }, strength: { value: 0 } }, GLOW, {
    blending: CustomBlending,
    blendSrc: OneFactor,
    blendDst: OneMinusSrcColorFactor,
    blendSrcAlpha: OneFactor,
    blendDstAlpha: OneMinusSrcAlphaFactor,
  });
  const vignette = new ScreenPass({ strength: { value: 0 } }, VIGNETTE, { transparent: true });
  let everBlooms = false;

  const blooms = () => (stage.priming ? everBlooms : glow.uniforms.strength.value > 0);

  return {
    prepare() {
      const anyScene = stage.timeline.segments.some(({ states }) => states.get('effects')?.props.bloom);
      if (anyScene && !everBlooms) stage.prime();
      everBlooms = anyScene;
    },
    update([element], { values }) {
      const read = (slot: number) => (element ? values[element.offset]! * values[element.offset + slot]! : 0);
      glow.uniforms.strength.value = read(slots.bloom);
      vignette.uniforms.strength.value = clamp01(read(slots.vignette));
    },
    afterDraw() {
      if (blooms()) {
        glow.uniforms.glow.value = bloom.render(stage);
        glow.run(stage.renderer, null);
      }
      if (stage.priming || vignette.uniforms.strength.value > 0) vignette.run(stage.renderer, null);
    },
    dispose() {
      for (const part of [bloom, glow, vignette]) part.dispose();
    },
  };
};

export default effectsView;
