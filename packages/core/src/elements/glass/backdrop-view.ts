import { clamp01, mixOf, readLinearColor, type Segment } from '@scenewright/compiler';
import { Color, Mesh, ShaderMaterial, Vector2, type Texture, type WebGLRenderTarget } from 'three';
import type { ViewFactory } from '../../collect/view-contract.ts';
import { Background, DEFAULT_BACKGROUND, DEFAULT_GRADIENT } from '../background.ts';
import { BEFORE_TONE_MAPPING, readToneCurve } from '../shaders/before-tone-mapping.ts';
import { screenTriangle } from '../shaders/screen-triangle.ts';
import { BackdropPictures, type Paint } from './backdrop-pictures.ts';
import { FilmsBehind } from './films-behind.ts';

const { slots } = Background.definition;

/** It blends as the page does: in sRGB, with colours multiplied by their alpha. */
const BACKDROP = /* glsl */ `
uniform sampler2D pictureFrom, pictureTo, films;
uniform vec3 color;
uniform float alpha;
uniform vec2 weights;
varying vec2 vUv;
${BEFORE_TONE_MAPPING}
vec4 overColor(vec4 picture) {
  return picture + (1.0 - picture.a) * alpha * sRGBTransferOETF(vec4(color, 1.0));
}
void main() {
  vec4 seen = overColor(texture2D(pictureFrom, vUv)) * weights.x + overColor(texture2D(pictureTo, vUv)) * weights.y;
  vec4 film = texture2D(films, vUv);
  seen = film + (1.0 - film.a) * seen;
  gl_FragColor = vec4(beforeToneMapping(sRGBTransferEOTF(seen / max(seen.a, 1e-3)).rgb) * seen.a, seen.a);
}`;

function backgroundOf(segment: Segment | undefined) {
  const state = segment?.states.get('background');
  return state?.definition === Background.definition ? state : undefined;
}

const paintOf = (segment: Segment | undefined): Paint =>
  backgroundOf(segment)?.props ?? { gradient: DEFAULT_GRADIENT };

/** The `Background` and the films behind the 3D are DOM, which glass cannot see. This draws them again, into the picture that three makes for glass alone. */
export const backdropView: ViewFactory = (stage, root) => {
  const pictures = new BackdropPictures(stage);
  const films = new FilmsBehind(stage);
  const uniforms = {
    films: { value: null as Texture | null },
    pictureFrom: { value: null as Texture | null },
    pictureTo: { value: null as Texture | null },
    color: { value: new Color() },
    alpha: { value: 1 },
    weights: { value: new Vector2() },
    toneCurve: { value: new Vector2() },
  };
  const material = new ShaderMaterial({
    uniforms,
    vertexShader:
      'varying vec2 vUv; void main() { vUv = position.xy * 0.5 + 0.5; gl_Position = vec4(position, 1.0); }',
    fragmentShader: BACKDROP,
    depthTest: false,
    depthWrite: false,
  });
  const geometry = screenTriangle();
  const sheet = Object.assign(new Mesh(geometry, material), { frustumCulled: false, renderOrder: -Infinity });
  root.add(sheet);

  // While the scene is drawn, the only other target that three turns to is the one for glass.
  let destination: WebGLRenderTarget | null = null;
  stage.scene.onBeforeRender = (renderer) => void (destination = renderer.getRenderTarget());
  sheet.onBeforeRender = (renderer) =>
    geometry.setDrawRange(0, renderer.getRenderTarget() === destination ? 0 : 3);

  return {
    prepare() {
      pictures.prepare(stage.timeline.segments.map(paintOf));
      films.prepare();
    },
    update(_, frame) {
      const { sceneIndex, values } = frame;
      const { segments } = stage.timeline;
      const [before, after] = [segments[sceneIndex], segments[sceneIndex + 1] ?? segments[sceneIndex]];
      const [from, to] = [backgroundOf(before), backgroundOf(after)];
      const at = (from ?? to)?.offset;
      const mix = mixOf(frame, from ?? to);
      const color = uniforms.color.value.set(DEFAULT_BACKGROUND);
      uniforms.alpha.value = at === undefined ? 1 : readLinearColor(values, at + slots.color, color);
      const opacityOf = (state: typeof from) => (state ? clamp01(values[state.offset + slots.opacity]!) : 1);
      uniforms.weights.value.set(opacityOf(from) * (1 - clamp01(mix)), opacityOf(to) * clamp01(mix));
      uniforms.pictureFrom.value = pictures.get(paintOf(before));
      uniforms.pictureTo.value = pictures.get(paintOf(after));
      uniforms.films.value = films.get(frame);
      readToneCurve(stage.renderer, uniforms.toneCurve.value);
    },
    dispose() {
      for (const part of [pictures, films, geometry, material]) part.dispose();
    },
  };
};
