import { clamp01, mixOf, type Frame, type LiveElement } from '@scenewright/compiler';
import {
  CustomBlending,
  OneFactor,
  OneMinusSrcAlphaFactor,
  OneMinusSrcColorFactor,
  Vector3,
  type Texture,
} from 'three';
import { Effects } from './effects.ts';
import type { ViewFactory } from '../../collect/view-contract.ts';
import { lerp } from '../../base/orbit.ts';
import { AmbientOcclusion } from './ambient-occlusion.ts';
import { Bloom } from './bloom.ts';
import { DepthOfField } from './depth-of-field.ts';
import { SceneDepth } from './scene-depth.ts';
import { ScreenPass } from './screen-pass.ts';

type Effect = Exclude<keyof typeof Effects.definition.props, 'focus'>;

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
  const depth = new SceneDepth();
  const occlusion = new AmbientOcclusion(depth);
  const depthOfField = new DepthOfField(depth);
  const [focus, authoredFocus] = [new Vector3(), new Vector3()];
  const strengths = { bloom: 0, vignette: 0, depthOfField: 0, ambientOcclusion: 0 };
  const names = Object.keys(strengths) as Effect[];
  /** Those that any scene has. */
  let used: Effect[] = [];

  const runs = (name: Effect) => (stage.priming ? used.includes(name) : strengths[name] > 0);

  function updateFocus(element: LiveElement, frame: Frame): void {
    const { from, to, offset } = element;
    const [before, after] = [from ?? to, to ?? from].map((state) => Number(state!.props.focus !== undefined));
    const share = lerp(before!, after!, clamp01(mixOf(frame, element, 'focus')));
    focus.fromArray(stage.pose.target);
    if (share > 0) focus.lerp(authoredFocus.fromArray(frame.values, offset + slots.focus), share);
  }

  return {
    prepare() {
      const { segments } = stage.timeline;
      const wanted = names.filter((name) =>
        segments.some(({ states }) => states.get('effects')?.props[name]),
      );
      if (wanted.some((name) => !used.includes(name))) stage.prime();
      used = wanted;
    },
    update([element], frame) {
      const { values } = frame;
      for (const name of names)
        strengths[name] = element ? values[element.offset]! * values[element.offset + slots[name]]! : 0;
      if (element) updateFocus(element, frame);
    },
    afterDraw() {
      if (runs('ambientOcclusion') || runs('depthOfField')) depth.render(stage);
      if (runs('ambientOcclusion')) occlusion.render(stage, strengths.ambientOcclusion);
      if (runs('depthOfField')) depthOfField.render(stage, strengths.depthOfField, focus);
      if (runs('bloom')) {
        glow.uniforms.strength.value = strengths.bloom;
        glow.uniforms.glow.value = bloom.render(stage);
        glow.run(stage.renderer, null);
      }
      vignette.uniforms.strength.value = clamp01(strengths.vignette);
      if (runs('vignette')) vignette.run(stage.renderer, null);
    },
    dispose() {
      for (const part of [bloom, glow, vignette, depth, occlusion, depthOfField]) part.dispose();
    },
  };
};

export default effectsView;
