import {
  FrontSide,
  MeshDepthMaterial,
  MeshDistanceMaterial,
  MeshStandardMaterial,
  type IUniform,
  type Material,
  type Texture,
} from 'three';
import { patchShader } from '../shaders/patch-shader.ts';

/** An instance's attributes and how many numbers each takes: its matrix, and apart from it what changes less often. */
export const PLACE_LAYOUT = { rowX: 4, rowY: 4, rowZ: 4 };
export const LOOK_LAYOUT = { shape: 4, tint: 4, glow: 3, finish: 2 };

export const LOOK_SIZE = 13;

/** The images of the two scenes in play, and the weight of the second. */
export interface MapUniforms extends Record<string, IUniform> {
  readonly mapFrom: IUniform<Texture>;
  readonly mapTo: IUniform<Texture>;
  readonly mapMix: IUniform<number>;
}

const VARYINGS = 'varying vec4 vTint; varying vec3 vGlow; varying vec2 vFinish, vMapAt;';

const ATTRIBUTES = `attribute vec4 rowX, rowY, rowZ, shape, tint; attribute vec3 glow; attribute vec2 finish; ${VARYINGS}`;

/** A mirroring matrix would turn triangles inside out. Every shape is symmetric in x, so x is mirrored back. */
const PLACE = /* glsl */ `
  float handed = dot(rowX.xyz, cross(rowY.xyz, rowZ.xyz)) < 0.0 ? -1.0 : 1.0;
  vec4 local = vec4((position * shape.xyz + normal * shape.w) * vec3(handed, 1.0, 1.0), 1.0);
  transformed = vec3(dot(rowX, local), dot(rowY, local), dot(rowZ, local));
  vTint = tint; vGlow = glow; vFinish = finish; vMapAt = vec2(0.5 + (uv.x - 0.5) * handed, uv.y);`;

/** By the matrix of cofactors, which is right under uneven scale and shear. */
const TURN_NORMAL = /* glsl */ `{
  float handed = dot(rowX.xyz, cross(rowY.xyz, rowZ.xyz)) < 0.0 ? -1.0 : 1.0;
  vec3 own = normalize(shape.w > 0.0 ? normal : normal / max(shape.xyz, 1e-6)) * vec3(1.0, handed, handed);
  objectNormal = normalize(vec3(dot(cross(rowY.xyz, rowZ.xyz), own), dot(cross(rowZ.xyz, rowX.xyz), own), dot(cross(rowX.xyz, rowY.xyz), own)));
}`;

const SURFACE = /* glsl */ `${VARYINGS}
uniform sampler2D mapFrom, mapTo;
uniform float mapMix;
vec4 surfaceColor() {
  if (mapMix < 0.0) return vTint;
  return vTint * mix(texture2D(mapFrom, vMapAt), texture2D(mapTo, vMapAt), mapMix);
}`;

function instanced<Kind extends Material>(
  material: Kind,
  maps: MapUniforms,
  vertex: Record<string, string>,
  fragment: Record<string, string>,
): Kind {
  material.onBeforeCompile = (shader) => {
    Object.assign(shader.uniforms, maps);
    shader.vertexShader = patchShader(shader.vertexShader, ATTRIBUTES, { begin_vertex: PLACE, ...vertex });
    shader.fragmentShader = patchShader(shader.fragmentShader, SURFACE, fragment);
  };
  return material;
}

/** Shadows come from front faces: from back faces, light leaks in under whatever stands on the floor. */
function lit(
  maps: MapUniforms,
  settings: Partial<Pick<Material, 'transparent' | 'depthWrite' | 'colorWrite'>>,
): Material {
  return instanced(
    new MeshStandardMaterial({ ...settings, shadowSide: FrontSide }),
    maps,
    { beginnormal_vertex: TURN_NORMAL },
    {
      color_fragment:
        'diffuseColor = surfaceColor();\n#ifndef OPAQUE\nif (diffuseColor.a < 0.002) discard;\n#endif',
      metalnessmap_fragment:
        'metalnessFactor = vFinish.x; roughnessFactor = vFinish.y; totalEmissiveRadiance = vGlow;',
    },
  );
}

/** A fading thing's shadow thins out by dropping texels, which the shadow filter smooths over. */
const THIN_SHADOW = {
  alphahash_fragment:
    'if (surfaceColor().a <= fract(52.9829189 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715))))) discard;',
};

/** The materials of one batch. All batches share their shaders, so a new shape or image compiles nothing. */
export function createInstanceMaterials(maps: MapUniforms) {
  return {
    opaque: lit(maps, {}),
    translucent: lit(maps, { transparent: true, depthWrite: false }),
    // The same shader as `translucent`, so that the two agree on depth to the last bit.
    depthOnly: lit(maps, { transparent: true, colorWrite: false }),
    shadow: instanced(new MeshDepthMaterial(), maps, {}, THIN_SHADOW),
    pointShadow: instanced(new MeshDistanceMaterial(), maps, {}, THIN_SHADOW),
  };
}
