import { patchShader } from '@scenewright/core/view';
import { createShadingUniforms, SHADING_DECLARATIONS, SHADING_PATCHES } from '@scenewright/core/view-tooling';
import {
  Color,
  MeshStandardMaterial,
  Vector4,
  type BufferGeometry,
  type Material,
  type Vector2,
} from 'three';
import { hasAny, SHADINGS, type Features } from './copy-material.ts';
import { RECOLOR_FRAGMENT, RECOLOR_VERTEX, sampleCoordinates } from './recolor.ts';

type Patch = readonly [
  shader: 'vertexShader' | 'fragmentShader',
  declarations: string,
  code: Record<string, string>,
];

const PATCHES = {
  // Only a shader can replace what a texture says.
  finish: [
    [
      'fragmentShader',
      'uniform vec4 finish;',
      {
        normal_fragment_begin:
          'metalnessFactor = metalnessFactor * finish.x + finish.y; roughnessFactor = roughnessFactor * finish.z + finish.w;',
      },
    ],
  ],
  glossiness: [
    [
      'fragmentShader',
      '',
      {
        roughnessmap_fragment:
          'roughnessFactor = 1.0 - (1.0 - roughnessFactor) * texture2D(specularColorMap, vSpecularColorMapUv).a;',
      },
    ],
  ],
  // An opaque material's texture may hold an alpha that was never meant to be seen.
  fade: [['fragmentShader', '', { alphatest_fragment: 'diffuseColor.a = opacity;' }]],
  recolor: [
    ['vertexShader', RECOLOR_VERTEX.declarations, { uv_vertex: RECOLOR_VERTEX.code }],
    ['fragmentShader', RECOLOR_FRAGMENT.declarations, { color_fragment: RECOLOR_FRAGMENT.code }],
  ],
  // glTF counts y from the top of an image.
  shading: [
    ['vertexShader', 'varying vec2 vMapAt;', { uv_vertex: 'vMapAt = vec2(uv.x, 1.0 - uv.y);' }],
    ['fragmentShader', `varying vec2 vMapAt; ${SHADING_DECLARATIONS}`, SHADING_PATCHES],
  ],
} satisfies Record<string, readonly Patch[]>;

export const hasGlossinessMap = (material: Material): boolean =>
  material.userData.hasGlossinessMap === true && Boolean(Reflect.get(material, 'specularColorMap'));

/** Gives a copy of a file's material the shader code that its overrides need, and returns the uniforms of that. */
export function patchMaterial(
  material: Material,
  features: Features,
  geometry: BufferGeometry,
  fades: boolean,
) {
  const isLit = material instanceof MeshStandardMaterial;
  const needs: Record<keyof typeof PATCHES, boolean> = {
    finish: isLit && (Boolean(material.metalnessMap ?? material.roughnessMap) || hasGlossinessMap(material)),
    glossiness: hasGlossinessMap(material),
    fade: fades,
    recolor: features.has('recolor') && (isLit || material.type === 'MeshBasicMaterial'),
    shading: isLit && hasAny(features, SHADINGS),
  };
  const names = (Object.keys(PATCHES) as (keyof typeof PATCHES)[]).filter((name) => needs[name]);
  const { map } = material as Partial<MeshStandardMaterial>;
  const uniforms = {
    ...createShadingUniforms(),
    /** Keep and add for metalness, then for roughness. */
    finish: { value: new Vector4() },
    recolor: { value: new Color() },
    recolorKeep: { value: 1 },
    mapSamples: {
      value: needs.recolor && map ? sampleCoordinates(geometry, map.channel) : ([] as Vector2[]),
    },
  };
  if (names.length > 0) {
    material.customProgramCacheKey = () => names.join();
    material.onBeforeCompile = (shader) => {
      Object.assign(shader.uniforms, uniforms);
      for (const [stage, declarations, code] of names.flatMap((name): readonly Patch[] => PATCHES[name]))
        shader[stage] = patchShader(shader[stage], declarations, code);
    };
  }
  return { uniforms, needs };
}
