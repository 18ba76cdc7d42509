import {
  CubeTexture,
  ShaderMaterial,
  Vector2,
  Vector3,
  type ShaderMaterialParameters,
  type Texture,
} from 'three';
import type { Preset } from './presets.ts';

/** Surroundings: generated, an equirectangular texture, or a cube texture. */
export type Radiance = Preset | Texture;

/**
 * `radiance(direction)`, blurred for `roughness`. A preset's blur is worked out rather than sampled, so the
 * default surroundings need no convolution pass before the first frame.
 */
const RADIANCE = /* glsl */ `
uniform int kind;
uniform float roughness, cubeLod, cubeFlip;
uniform samplerCube cube;
uniform sampler2D panorama;
uniform vec3 zenith, horizon, ground, boxDirections[4], boxColors[4];
uniform vec2 boxSizes[4];

vec3 presetRadiance(vec3 direction) {
  float alpha = roughness * roughness;
  float blur = 0.025 + 1.3 * alpha / (1.0 + alpha);
  vec3 sky = mix(horizon, zenith, smoothstep(-2.0 * blur, 0.7 + blur, direction.y));
  vec3 total = mix(ground, sky, smoothstep(-0.04 - 1.6 * blur, 0.02 + 1.6 * blur, direction.y));
  for (int i = 0; i < 4; i++) {
    vec3 across = normalize(cross(vec3(0.0, 1.0, 0.0), boxDirections[i]));
    vec2 side = vec2(dot(direction, across), dot(direction, cross(boxDirections[i], across)));
    float reach = length(side);
    vec2 angles = reach > 1e-4 ? side / reach * atan(reach, dot(direction, boxDirections[i])) : vec2(step(dot(direction, boxDirections[i]), 0.0) * 3.0);
    // A rectangle blurred by a Gaussian, with tanh standing in for erf.
    vec2 outer = tanh(clamp(0.85 * (angles + boxSizes[i]) / blur, -9.0, 9.0));
    vec2 inner = tanh(clamp(0.85 * (angles - boxSizes[i]) / blur, -9.0, 9.0));
    vec2 cover = 0.5 * (outer - inner);
    total += boxColors[i] * cover.x * cover.y;
  }
  return max(total, 0.0);
}

vec3 radiance(vec3 direction) {
  if (kind == 0) return presetRadiance(direction);
  if (kind == 1) return textureLod(cube, vec3(cubeFlip * direction.x, direction.yz), cubeLod).rgb;
  vec2 uv = vec2(atan(direction.z, direction.x) * 0.15915494, asin(clamp(direction.y, -1.0, 1.0)) * 0.31830989) + 0.5;
  return textureLod(panorama, uv, 0.0).rgb;
}
`;

/** A material whose fragment shader can call `radiance(direction)` for any kind of surroundings. */
export class RadianceMaterial extends ShaderMaterial {
  #source: Radiance | undefined;

  constructor(parameters: ShaderMaterialParameters) {
    const names = 'kind roughness cubeLod cubeFlip weight'.split(' ');
    const list = <Item>(make: () => Item) => ({ value: Array.from({ length: 4 }, make) });
    super({
      ...parameters,
      fragmentShader: `uniform float weight;${RADIANCE}${parameters.fragmentShader}`,
      uniforms: {
        ...parameters.uniforms,
        ...Object.fromEntries(names.map((name) => [name, { value: 0 }])),
        ...Object.fromEntries(
          ['zenith', 'horizon', 'ground'].map((name) => [name, { value: new Vector3() }]),
        ),
        cube: { value: null },
        panorama: { value: null },
        boxDirections: list(() => new Vector3(0, 0, 1)),
        boxColors: list(() => new Vector3()),
        boxSizes: list(() => new Vector2()),
      },
    });
  }

  /** A prefiltered cube is read at the level that it keeps for this `roughness`. */
  show(source: Radiance, weight: number, roughness = 0): void {
    const values: Record<string, unknown> = { weight, roughness };
    if ('isTexture' in source)
      values.cubeLod = Math.max(source.mipmaps.length - 1, 0) * roughness * (2 - roughness);
    if (source !== this.#source) Object.assign(values, uniformsOf((this.#source = source)));
    for (const [name, value] of Object.entries(values)) this.uniforms[name]!.value = value;
  }
}

function uniformsOf(source: Radiance): Record<string, unknown> {
  if (source instanceof CubeTexture)
    return { kind: 1, cube: source, panorama: null, cubeFlip: source.isRenderTargetTexture ? 1 : -1 };
  if ('isTexture' in source) return { kind: 2, cube: null, panorama: source };
  const { zenith, horizon, ground, boxes } = source;
  return {
    kind: 0,
    cube: null,
    panorama: null,
    zenith: new Vector3(...zenith),
    horizon: new Vector3(...horizon),
    ground: new Vector3(...ground),
    boxDirections: boxes.map(([direction]) => new Vector3(...direction).normalize()),
    boxSizes: boxes.map(([, width, height]) => new Vector2(width, height)),
    boxColors: boxes.map(([, , , color]) => new Vector3(...color)),
  };
}
