import { MeshLambertMaterial, Vector2, type Texture } from 'three';
import { LAMBERT_AREA_LIGHTS } from '../area-light/lambert-area-lights.ts';
import { BEFORE_TONE_MAPPING } from '../shaders/before-tone-mapping.ts';
import { patchShader } from '../shaders/patch-shader.ts';
import { SEEN_THROUGH_GLASS } from '../shaders/seen-through-glass.ts';
import { SOFT_SHADOW } from './soft-shadow.ts';

const VARYINGS = 'varying vec2 vDisc; varying vec2 vGround; varying vec4 vClip;';

const GRID = /* glsl */ `
float gridLines(vec2 ground, float spacing) {
  vec2 cell = ground / spacing;
  vec2 pixel = fwidth(cell);
  vec2 line = 1.0 - min(abs(fract(cell - 0.5) - 0.5) / (pixel * 1.1), 1.0);
  // Where lines crowd together they would shimmer, so they fade first.
  return max(line.x, line.y) * (1.0 - smoothstep(0.04, 0.3, max(pixel.x, pixel.y)));
}`;

/** Four taps hide the blocks of a single mipmap. */
const BLUR = /* glsl */ `
vec4 blurred(vec2 at, float level) {
  vec2 apart = 0.5 * (exp2(level) - 1.0) / vec2(textureSize(reflection, 0));
  vec2 across = vec2(apart.x, -apart.y);
  return 0.25 * (textureLod(reflection, at + apart, level) + textureLod(reflection, at - apart, level)
    + textureLod(reflection, at + across, level) + textureLod(reflection, at - across, level));
}`;

/**
 * Surroundings may be any colour and brightness, so only their strength counts, up to what shows the floor's colour.
 * The sum is what a non-metal reflects whatever its colour: a Lambert surface lacks it, and tone mapping expects it.
 */
const OWN_LIGHTS = {
  color_fragment: 'diffuseColor.rgb += 0.025;',
  lights_fragment_maps: 'iblIrradiance = vec3(min(dot(iblIrradiance, vec3(0.2126, 0.7152, 0.0722)), PI));',
};

/** Under the default lights it is its colour exactly, less the shadow of their one sun, which is the first. */
const AS_AUTHORED = /* glsl */ `
if (authoredShare > 0.0) {
  vec3 authored = diffuse * brightness * mix(0.5, 1.0, firstShadow < 0.0 ? 1.0 : firstShadow);
  #ifndef TONE_MAPPING
    authored = beforeToneMapping(authored);
  #endif
  gl_FragColor.rgb = mix(gl_FragColor.rgb, authored, authoredShare);
}`;

/** A disc that fades at its rim, with two grids to crossfade and a reflection. */
export function createFloorMaterial(reflection: Texture) {
  const uniforms = {
    reflection: { value: reflection },
    mirror: { value: 0 },
    authoredShare: { value: 0 },
    brightness: { value: 1 },
    toneCurve: { value: new Vector2() },
    gridOrigin: { value: new Vector2() },
    gridSpacings: { value: new Vector2(1, 1) },
    gridWeights: { value: new Vector2() },
  };
  const material = new MeshLambertMaterial({ ...SEEN_THROUGH_GLASS, dithering: true });
  material.onBeforeCompile = (shader) => {
    Object.assign(shader.uniforms, uniforms);
    shader.vertexShader = patchShader(shader.vertexShader, VARYINGS, {
      project_vertex:
        'vDisc = position.xz; vGround = (modelMatrix * vec4(position, 1.0)).xz; vClip = gl_Position;',
    });
    shader.fragmentShader = patchShader(
      shader.fragmentShader,
      `${VARYINGS} uniform sampler2D reflection; uniform float mirror, authoredShare, brightness; uniform vec2 gridOrigin, gridSpacings, gridWeights; ${GRID} ${BLUR} ${BEFORE_TONE_MAPPING}`,
      {
        ...OWN_LIGHTS,
        lights_fragment_end: LAMBERT_AREA_LIGHTS,
        shadowmap_pars_fragment: SOFT_SHADOW,
        tonemapping_fragment: /* glsl */ `${AS_AUTHORED}
          float rim = 1.0 - smoothstep(0.1, 1.0, length(vDisc));
          vec2 ground = vGround - gridOrigin;
          float lines = gridLines(ground, gridSpacings.x) * gridWeights.x + gridLines(ground, gridSpacings.y) * gridWeights.y;
          bool pale = dot(diffuse, vec3(0.2126, 0.7152, 0.0722)) > 0.18;
          gl_FragColor.rgb = mix(gl_FragColor.rgb, pale ? gl_FragColor.rgb * 0.5 : gl_FragColor.rgb * 2.2 + 0.035, lines);
          if (mirror > 0.0) {
            vec4 seen = blurred(vec2(-0.5, 0.5) * vClip.xy / vClip.w + 0.5, 1.8 * (1.0 - mirror));
            #ifdef TONE_MAPPING
              seen.rgb = toneMapping(seen.rgb / max(seen.a, 1e-3)) * seen.a;
            #endif
            // On a dark floor a faint reflection looks strong, so there it is weakened.
            gl_FragColor.rgb = gl_FragColor.rgb * (1.0 - seen.a * mirror) + seen.rgb * mirror * mix(mirror, 1.0, pale ? 1.0 : 0.25);
          }
          gl_FragColor.a *= rim * rim;`,
      },
    );
  };
  return { material, uniforms };
}
