import {
  CustomBlending,
  Matrix4,
  NoBlending,
  OneFactor,
  SrcColorFactor,
  WebGLRenderTarget,
  ZeroFactor,
} from 'three';
import type { Stage } from '../../collect/view-contract.ts';
import { halfHeightOf } from '../camera/frame-bounds.ts';
import { SCENE_DEPTH, type SceneDepth } from './scene-depth.ts';
import { ScreenPass } from './screen-pass.ts';

/** How far a surface darkens another, as a fraction of the view's shorter side at the camera's target. */
const REACH = 0.1;

/** Each pixel of a block of four by four turns the spiral of taps differently, and `APPLY` averages a block. */
const MEASURE = /* glsl */ `${SCENE_DEPTH}
uniform mat4 project;
uniform float reach;
const int TAPS = 14;

// Towards the neighbour at the nearer depth, since the other may be past an edge.
vec3 slope(vec3 here, vec2 step) {
  vec3 ahead = viewPosition(vUv + step) - here, behind = here - viewPosition(vUv - step);
  return abs(ahead.z) < abs(behind.z) ? ahead : behind;
}

void main() {
  gl_FragColor = vec4(0.0);
  if (isSky(vUv)) return;
  vec2 texel = 1.0 / vec2(textureSize(depth, 0));
  vec3 here = viewPosition(vUv);
  vec3 normal = cross(slope(here, vec2(texel.x, 0.0)), slope(here, vec2(0.0, texel.y)));
  if (length(normal) == 0.0) return;
  normal = normalize(normal);
  vec2 extent = 0.5 * reach * vec2(project[0][0], project[1][1]) / (project * vec4(here, 1.0)).w;
  ivec2 cell = ivec2(gl_FragCoord.xy) & 3;
  float order = float(cell.x + 4 * cell.y), sum = 0.0;
  for (int tap = 0; tap < TAPS; tap++) {
    float angle = float(tap) * 2.39996 + order * 2.74889;
    vec2 at = vUv + extent * vec2(cos(angle), sin(angle)) * (float(tap) + (order + 0.5) / 16.0) / float(TAPS);
    if (at != clamp(at, 0.0, 1.0) || isSky(at)) continue;
    vec3 towards = (viewPosition(at) - here) / reach;
    float far = length(towards);
    sum += max((dot(towards, normal) - 0.005) / (far + 1e-3) - 0.1, 0.0) * (1.0 - smoothstep(0.6, 1.6, far));
  }
  gl_FragColor = vec4(sum / float(TAPS));
}`;

const APPLY = /* glsl */ `${SCENE_DEPTH}
uniform sampler2D occlusion;
uniform float reach, strength;
void main() {
  if (isSky(vUv)) discard;
  vec2 texel = 1.0 / vec2(textureSize(occlusion, 0)), sum = vec2(0.0, 1e-4);
  float z = viewPosition(vUv).z;
  for (int tap = 0; tap < 16; tap++) {
    vec2 at = (floor(vUv / texel) + vec2(tap & 3, tap >> 2) - 1.5) * texel;
    sum += vec2(textureLod(occlusion, at, 0.0).r, 1.0) * max(1.0 - abs(viewPosition(at).z - z) / reach, 0.0);
  }
  gl_FragColor = vec4(vec3(exp(-4.0 * strength * sum.x / sum.y)), 1.0);
}`;

/** Darkens the picture in creases, and where things come close to each other. */
export class AmbientOcclusion {
  readonly #depth: SceneDepth;
  readonly #target = new WebGLRenderTarget(1, 1, { depthBuffer: false });
  readonly #reach = { value: 1 };
  readonly #measure;
  readonly #apply;

  constructor(depth: SceneDepth) {
    const shared = { ...depth.uniforms, reach: this.#reach };
    this.#depth = depth;
    this.#measure = new ScreenPass({ ...shared, project: { value: new Matrix4() } }, MEASURE, {
      blending: NoBlending,
    });
    this.#apply = new ScreenPass(
      { ...shared, occlusion: { value: this.#target.texture }, strength: { value: 0 } },
      APPLY,
      {
        blending: CustomBlending,
        blendSrc: ZeroFactor,
        blendDst: SrcColorFactor,
        blendSrcAlpha: ZeroFactor,
        blendDstAlpha: OneFactor,
      },
    );
  }

  render({ renderer, camera, pose, viewport }: Stage, strength: number): void {
    const { width, height } = this.#depth.target;
    this.#target.setSize(width, height);
    this.#reach.value =
      REACH * 2 * pose.distance * halfHeightOf(pose.fov) * Math.min(viewport.width / viewport.height, 1);
    this.#measure.uniforms.project.value.copy(camera.projectionMatrix);
    this.#measure.run(renderer, this.#target);
    this.#apply.uniforms.strength.value = strength;
    this.#apply.run(renderer, null);
  }

  dispose(): void {
    for (const part of [this.#target, this.#measure, this.#apply]) part.dispose();
  }
}
