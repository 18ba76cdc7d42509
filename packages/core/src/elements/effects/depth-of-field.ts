import {
  FramebufferTexture,
  HalfFloatType,
  LinearFilter,
  NearestFilter,
  NoBlending,
  Vector2,
  Vector3,
  WebGLRenderTarget,
  type Texture,
} from 'three';
import type { Stage } from '../../collect/view-contract.ts';
import { SCENE_DEPTH, type SceneDepth } from './scene-depth.ts';
import { ScreenPass } from './screen-pass.ts';

/** The radius of the widest blur at full strength, as a fraction of the picture's mean side. */
const WIDEST = 0.016;

/** The blurred picture's mean side, in pixels, at most. */
const BLURRED_SIDE = 640;

/** From -1, well before the focus, to 1, well behind it. A band round the focus stays sharp, to hold a product. */
const DEFOCUS = /* glsl */ `${SCENE_DEPTH}
uniform float focus;
float defocus(vec2 at) {
  float apart = 1.0 - focus / max(-viewPosition(at).z, 1e-6);
  return sign(apart) * clamp((abs(apart) - 0.06) * 2.5, 0.0, 1.0);
}`;

/** The nearest of nine texels, so that the antialiased rim of a sharp thing counts as sharp and leaves no halo. */
const MEASURE = /* glsl */ `${DEFOCUS}
void main() {
  vec2 texel = 1.0 / vec2(textureSize(depth, 0));
  float nearest = 1.0;
  for (int tap = 0; tap < 9; tap++) nearest = min(nearest, defocus(vUv + vec2(tap % 3 - 1, tap / 3 - 1) * texel));
  gl_FragColor = vec4(nearest);
}`;

/** Gathers from a spiral of taps, each as far as its own blur reaches. What is behind never spreads over what is sharp. */
const GATHER = /* glsl */ `
uniform sampler2D picture, defocus;
uniform vec2 radius;
const int TAPS = 64;
void main() {
  float own = texture2D(defocus, vUv).r, count = 1.0;
  vec4 sum = texture2D(picture, vUv);
  for (int tap = 0; tap < TAPS; tap++) {
    float span = pow((float(tap) + 0.5) / float(TAPS), 0.7), angle = float(tap) * 2.39996;
    vec2 at = vUv + radius * span * vec2(cos(angle), sin(angle));
    float other = textureLod(defocus, at, 0.0).r;
    float reach = other > own ? min(abs(other), 2.0 * abs(own)) : abs(other);
    sum += mix(sum / count, textureLod(picture, at, 0.0), smoothstep(span - 0.05, span + 0.02, reach));
    count++;
  }
  gl_FragColor = sum / count;
}`;

/** Keeps the canvas's own pixels where they are sharp and nothing blurred lies over them. */
const COMBINE = /* glsl */ `
uniform sampler2D picture, defocus, blurred;
uniform vec2 radius;
void main() {
  vec2 texel = 0.5 / vec2(textureSize(blurred, 0)), across = vec2(texel.x, -texel.y);
  vec4 soft = 0.25 * (texture2D(blurred, vUv + texel) + texture2D(blurred, vUv - texel) + texture2D(blurred, vUv + across) + texture2D(blurred, vUv - across));
  float blur = abs(texture2D(defocus, vUv).r);
  for (int tap = 0; tap < 12; tap++) {
    float span = (float(tap) + 1.0) / 12.0, angle = float(tap) * 2.39996;
    float before = -texture2D(defocus, vUv + radius * span * vec2(cos(angle), sin(angle))).r;
    blur = max(blur, before * smoothstep(span - 0.3, span, before));
  }
  gl_FragColor = mix(texture2D(picture, vUv), soft, smoothstep(0.3, 3.0, blur * radius.y / texel.y));
}`;

const point = new Vector3();

/** Blurs the finished picture by distance from a plane of focus. What is in focus is left exactly as it was. */
export class DepthOfField {
  readonly #depth: SceneDepth;
  readonly #defocus = new WebGLRenderTarget(1, 1, {
    type: HalfFloatType,
    depthBuffer: false,
    minFilter: NearestFilter,
    magFilter: NearestFilter,
  });
  readonly #blurred = new WebGLRenderTarget(1, 1, { depthBuffer: false });
  readonly #uniforms = {
    picture: { value: null as Texture | null },
    defocus: { value: this.#defocus.texture },
    radius: { value: new Vector2() },
  };
  readonly #measure;
  readonly #gather = new ScreenPass(this.#uniforms, GATHER, { blending: NoBlending });
  readonly #combine = new ScreenPass(
    { ...this.#uniforms, blurred: { value: this.#blurred.texture } },
    COMBINE,
    {
      blending: NoBlending,
    },
  );
  #picture: FramebufferTexture | undefined;

  constructor(depth: SceneDepth) {
    this.#depth = depth;
    this.#measure = new ScreenPass({ ...depth.uniforms, focus: { value: 1 } }, MEASURE, {
      blending: NoBlending,
    });
  }

  /** `focus` is a point in the world. */
  render({ renderer, camera }: Stage, strength: number, focus: Vector3): void {
    const { width, height } = renderer.domElement;
    const side = Math.sqrt(width * height);
    const scale = Math.min(BLURRED_SIDE / side, 1);
    if (this.#picture?.image.width !== width || this.#picture.image.height !== height) {
      this.#picture?.dispose();
      this.#picture = Object.assign(new FramebufferTexture(width, height), {
        minFilter: LinearFilter,
        magFilter: LinearFilter,
      });
    }
    renderer.copyFramebufferToTexture(this.#picture);
    this.#uniforms.picture.value = this.#picture;
    this.#uniforms.radius.value.set(side / width, side / height).multiplyScalar(WIDEST * strength);
    this.#measure.uniforms.focus.value = Math.max(
      -point.copy(focus).applyMatrix4(camera.matrixWorldInverse).z,
      1e-6,
    );
    this.#defocus.setSize(this.#depth.target.width, this.#depth.target.height);
    this.#blurred.setSize(Math.ceil(width * scale), Math.ceil(height * scale));
    this.#measure.run(renderer, this.#defocus);
    this.#gather.run(renderer, this.#blurred);
    this.#combine.run(renderer, null);
  }

  dispose(): void {
    for (const part of [this.#defocus, this.#blurred, this.#measure, this.#gather, this.#combine])
      part.dispose();
    this.#picture?.dispose();
  }
}
