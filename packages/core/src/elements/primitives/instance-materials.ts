import {
  FrontSide,
  MeshDepthMaterial,
  MeshDistanceMaterial,
  MeshPhysicalMaterial,
  MeshStandardMaterial,
  type IUniform,
  type Material,
  type Texture,
} from 'three';
import { LAYER_SETTINGS, SHADING_DECLARATIONS, SHADING_PATCHES } from '../materials/shading.ts';
import { patchShader } from '../shaders/patch-shader.ts';
import type { Finish } from './finish.ts';

/** An instance's attributes and how many numbers each takes: its matrix, and apart from it what changes less often. */
export const PLACE_LAYOUT = { rowX: 4, rowY: 4, rowZ: 4 };
export const LOOK_LAYOUT = { shape: 4, tint: 4, glow: 3, finish: 2 };

/** With a `Finish`: transmission, ior and thickness, then clearcoat, sheen and iridescence. */
export const FINISHED_LOOK_LAYOUT = { ...LOOK_LAYOUT, glass: 3, coats: 3 };

/** The most numbers that a look takes. */
export const LOOK_SIZE = 19;

/** The images of the two scenes in play, and the weight of the second. */
export interface MapUniforms extends Record<string, IUniform> {
  readonly mapFrom: IUniform<Texture>;
  readonly mapTo: IUniform<Texture>;
  readonly mapMix: IUniform<number>;
}

const VARYINGS = 'varying vec4 vTint; varying vec3 vGlow; varying vec2 vFinish, vMapAt;';

const ATTRIBUTES = `attribute vec4 rowX, rowY, rowZ, shape, tint; attribute vec3 glow; attribute vec2 finish; ${VARYINGS}`;

/** A mirroring matrix would turn triangles inside out. So x is mirrored back, in which a shape is symmetric, or else has a mirrored mesh. */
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

/** Declarations, and code by the chunk that it follows. */
type Patch = readonly [declarations: string, code: Readonly<Record<string, string>>];
type Patches = Readonly<Record<'vertex' | 'fragment', Patch>>;

const PLACED: Patches = { vertex: [ATTRIBUTES, { begin_vertex: PLACE }], fragment: [SURFACE, {}] };

const LIT: Patches = {
  vertex: ['', { beginnormal_vertex: TURN_NORMAL }],
  fragment: [
    '',
    {
      color_fragment:
        'diffuseColor = surfaceColor();\n#ifndef OPAQUE\nif (diffuseColor.a < 0.002) discard;\n#endif',
      metalnessmap_fragment:
        'metalnessFactor = vFinish.x; roughnessFactor = vFinish.y; totalEmissiveRadiance = vGlow;',
    },
  ],
};

/** These variables hide three's uniforms of the same names, so that each instance has values of its own. */
const OWN_LAYERS = /* glsl */ `
  float transmission = vGlass.x, ior = vGlass.y, thickness = vGlass.z, clearcoat = vCoats.x, iridescence = vCoats.z;
  vec3 sheenColor = mix(diffuseColor.rgb, vec3(1.0), 0.4) * vCoats.y;`;

const FINISHED: Patches = {
  vertex: [
    'attribute vec3 glass, coats; varying vec3 vGlass, vCoats;',
    {
      project_vertex: /* glsl */ `
        float scale = pow(abs(dot(rowX.xyz, cross(rowY.xyz, rowZ.xyz))), 1.0 / 3.0);
        vGlass = vec3(glass.xy, glass.z * scale); vCoats = coats;`,
    },
  ],
  fragment: [
    `varying vec3 vGlass, vCoats; ${SHADING_DECLARATIONS}`,
    { ...SHADING_PATCHES, emissivemap_fragment: OWN_LAYERS },
  ],
};

/** A fading thing's shadow thins out by dropping texels, which the shadow filter smooths over. */
const THIN_SHADOW: Patches = {
  vertex: ['', {}],
  fragment: [
    '',
    {
      alphahash_fragment:
        'if (surfaceColor().a <= fract(52.9829189 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715))))) discard;',
    },
  ],
};

/** Most light passes through glass. */
const GLASS_SHADOW: Patches = {
  vertex: ['attribute vec3 glass;', { project_vertex: 'vTint.a *= 1.0 - 0.6 * glass.x;' }],
  fragment: ['', {}],
};

function instanced<Kind extends Material>(
  material: Kind,
  uniforms: MapUniforms,
  ...patches: Patches[]
): Kind {
  material.customProgramCacheKey = () => `instanced ${patches.length}`;
  material.onBeforeCompile = (shader) => {
    Object.assign(shader.uniforms, uniforms);
    for (const { vertex, fragment } of [PLACED, ...patches]) {
      shader.vertexShader = patchShader(shader.vertexShader, ...vertex);
      shader.fragmentShader = patchShader(shader.fragmentShader, ...fragment);
    }
  };
  return material;
}

/** The materials of one batch. Batches with the same layers share their shaders, so a new shape or image compiles nothing. */
export function createInstanceMaterials(uniforms: MapUniforms, finish: Finish | undefined) {
  function lit(settings: Partial<Pick<Material, 'transparent' | 'depthWrite' | 'colorWrite'>>) {
    // Shadows come from front faces: from back faces, light leaks in under whatever stands on the floor.
    const common = { ...settings, shadowSide: FrontSide };
    if (!finish) return instanced(new MeshStandardMaterial(common), uniforms, LIT);
    const layers = Object.fromEntries(finish.layers.map((name) => [name, 1]));
    return instanced(
      new MeshPhysicalMaterial({ ...common, ...LAYER_SETTINGS, ...layers }),
      uniforms,
      LIT,
      FINISHED,
    );
  }
  const shadow = finish?.layers.includes('transmission') ? [THIN_SHADOW, GLASS_SHADOW] : [THIN_SHADOW];
  return {
    opaque: lit({}),
    translucent: lit({ transparent: true, depthWrite: false }),
    // The same shader as `translucent`, so that the two agree on depth to the last bit.
    depthOnly: lit({ transparent: true, colorWrite: false }),
    shadow: instanced(new MeshDepthMaterial(), uniforms, ...shadow),
    pointShadow: instanced(new MeshDistanceMaterial(), uniforms, ...shadow),
  };
}
