import {
  BackSide,
  BoxGeometry,
  CubeCamera,
  HalfFloatType,
  LinearMipmapLinearFilter,
  Mesh,
  NoBlending,
  ShaderMaterial,
  WebGLCubeRenderTarget,
  type Texture,
  type WebGLRenderer,
} from 'three';
import { createLightTarget, CUBE_VERTEX_SHADER, drawLevels } from './light-target.ts';
import { RadianceMaterial } from './radiance-material.ts';

/** By mipmap. The sharp ones have nearly all the pixels, and a lobe that is only a few pixels wide. */
const SAMPLES = [1, 32, 96, 384, 1024, 2048];

const INSIDE = { vertexShader: CUBE_VERTEX_SHADER, side: BackSide, depthTest: false, blending: NoBlending };

/** Four points of each pixel, so that a small sun is neither missed nor doubled. */
const COPY = /* glsl */ `
varying vec3 vDirection;
void main() {
  vec3 across = dFdx(vDirection) / 4.0, up = dFdy(vDirection) / 4.0, total = vec3(0.0);
  for (int i = 0; i < 4; i++)
    total += radiance(normalize(vDirection + (i < 2 ? across : -across) + (i % 2 == 0 ? up : -up)));
  gl_FragColor = vec4(total / 4.0, 1.0);
}`;

/**
 * The GGX lobe of a surface that is seen head on, sampled along a spiral. Each sample reads the mipmap whose pixels
 * are as large as its share of the lobe.
 */
const BLUR = /* glsl */ `
uniform samplerCube source;
uniform float alpha, size;
uniform int samples;
varying vec3 vDirection;
const mat2 GOLDEN_TURN = mat2(-0.73736888, 0.67549029, -0.67549029, -0.73736888);
void main() {
  vec3 normal = normalize(vDirection);
  vec3 across = normalize(cross(abs(normal.y) < 0.999 ? vec3(0.0, 1.0, 0.0) : vec3(1.0, 0.0, 0.0), normal));
  mat3 toWorld = mat3(across, cross(normal, across), normal);
  float squared = alpha * alpha;
  // The rest of the lobe is below the horizon.
  float whole = 1.0 / (1.0 + squared);
  // Samples overlap, and the more so in a wide lobe, or a sun would leave it mottled.
  float overlap = min(1.2 + 1.8 * sqrt(alpha), 2.0);
  vec2 bearing = vec2(1.0, 0.0);
  vec4 total = vec4(0.0);
  for (int i = 0; i < samples; i++) {
    // A narrow lobe has a long tail, which makes a sun's halo, so the samples crowd there and weigh less.
    float along = (float(i) + 0.5) / float(samples);
    float share = whole * along * (1.0 + (1.0 - alpha) * (1.0 - along));
    float stride = whole * (1.0 + (1.0 - alpha) * (1.0 - 2.0 * along)) / float(samples);
    float spread = 1.0 + (squared - 1.0) * share;
    float cosine = 2.0 * (1.0 - share) / spread - 1.0;
    float pixelsWide = size * alpha / spread * sqrt(6.0 * stride);
    vec3 direction = toWorld * vec3(bearing * sqrt(max(1.0 - cosine * cosine, 0.0)), cosine);
    total += vec4(textureLod(source, direction, log2(max(overlap * pixelsWide, 1.0))).rgb, 1.0) * cosine * stride;
    bearing = GOLDEN_TURN * bearing;
  }
  gl_FragColor = vec4(total.rgb / total.a, 1.0);
}`;

/**
 * Blurs a panorama or a cube for every roughness. three's `PMREMGenerator` takes four times the samples, since it gives
 * the sharp mipmaps 256 each, and the first frame waits for them.
 */
export function prefilter(renderer: WebGLRenderer, texture: Texture, size: number): WebGLCubeRenderTarget {
  const source = new WebGLCubeRenderTarget(size, {
    type: HalfFloatType,
    minFilter: LinearMipmapLinearFilter,
    generateMipmaps: true,
    depthBuffer: false,
  });
  const box = new BoxGeometry(2, 2, 2);
  const copy = new RadianceMaterial({ ...INSIDE, fragmentShader: COPY });
  copy.show(texture, 1);
  new CubeCamera(0.1, 10, source).update(renderer, new Mesh(box, copy));

  const uniforms = {
    source: { value: source.texture },
    size: { value: size },
    alpha: { value: 0 },
    samples: { value: 0 },
  };
  const blur = new ShaderMaterial({ ...INSIDE, uniforms, fragmentShader: BLUR });
  const target = createLightTarget(size);
  drawLevels(renderer, target, new Mesh(box, blur), (roughness, level) => {
    uniforms.alpha.value = roughness ** 2;
    uniforms.samples.value = SAMPLES[level]!;
  });
  for (const part of [source, box, copy, blur]) part.dispose();
  return target;
}
