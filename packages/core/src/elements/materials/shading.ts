import { Vector2, type Texture } from 'three';

/** How the layers of a surface are set, beyond the strengths that props give them. */
export const LAYER_SETTINGS = { clearcoatRoughness: 0.04, sheenRoughness: 0.5, iridescenceIOR: 1.8 };

/** The uniforms of `unlit`, `flatShading` and `normalMap`. They are weights, so that each can fade in. */
export const createShadingUniforms = () => ({
  unlit: { value: 0 },
  faceted: { value: 0 },
  bumpsFrom: { value: null as Texture | null },
  bumpsTo: { value: null as Texture | null },
  bumpWeights: { value: new Vector2() },
});

export type ShadingUniforms = ReturnType<typeof createShadingUniforms>;

/** For the fragment shader of a lit material. Its vertex shader must set `vMapAt`, with y up. */
export const SHADING_DECLARATIONS = /* glsl */ `
uniform float unlit, faceted;
uniform sampler2D bumpsFrom, bumpsTo;
uniform vec2 bumpWeights;
// The directions in which the image's x and y grow come from how both change between pixels.
vec3 bumpedNormal(vec3 normal, vec3 position, vec2 at, vec3 bump) {
  vec3 across = cross(dFdy(position), normal), up = cross(normal, dFdx(position));
  vec3 x = across * dFdx(at.x) + up * dFdy(at.x), y = across * dFdx(at.y) + up * dFdy(at.y);
  return normalize(x / max(length(x), 1e-20) * bump.x + y / max(length(y), 1e-20) * bump.y + normal * bump.z);
}`;

/** For `patchShader`, with `SHADING_DECLARATIONS`. */
export const SHADING_PATCHES = {
  normal_fragment_begin: /* glsl */ `
    if (faceted > 0.0) {
      normal = normalize(mix(normal, normalize(cross(dFdx(vViewPosition), dFdy(vViewPosition))), faceted));
      nonPerturbedNormal = normal;
    }`,
  normal_fragment_maps: /* glsl */ `
    float bumpiness = bumpWeights.x + bumpWeights.y;
    if (bumpiness > 0.0) {
      vec3 bump = (texture2D(bumpsFrom, vMapAt).xyz * bumpWeights.x + texture2D(bumpsTo, vMapAt).xyz * bumpWeights.y) * 2.0 - bumpiness;
      normal = normalize(mix(normal, bumpedNormal(nonPerturbedNormal, -vViewPosition, vMapAt, bump), bumpiness));
    }`,
  tonemapping_fragment:
    'gl_FragColor.rgb = mix(gl_FragColor.rgb, diffuseColor.rgb + totalEmissiveRadiance, unlit);',
};
