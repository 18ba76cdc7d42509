import {
  BufferAttribute,
  BufferGeometry,
  Color,
  Points,
  ShaderMaterial,
  Sphere,
  UniformsLib,
  UniformsUtils,
  Vector2,
  Vector3,
  Vector4,
} from 'three';
import type { Formation } from './formations.ts';

const VERTEX = /* glsl */ `
attribute vec4 placeFrom, placeTo, pixelFrom, pixelTo;
uniform vec2 counts;
uniform vec3 color, accent;
uniform float size, pointSize, scatter, drift, originalColors, opacity, change, travel, clock, targetHeight;
varying vec4 vTint;
varying float vWidth;
#include <fog_pars_vertex>

float random(uint salt) {
  uint bits = uint(gl_VertexID) * 2654435761u + salt * 1013904223u;
  for (int turn = 0; turn < 2; turn++) bits = (bits ^ (bits >> 15)) * 2246822519u;
  return float(bits >> 8) / 16777216.0;
}

vec3 colorOf(vec4 place, vec4 pixel) {
  return mix(mix(color, accent, smoothstep(0.1, 0.9, place.w)), pow(pixel.rgb, vec3(2.2)), pixel.a * originalColors);
}

void main() {
  // Each leaves at a moment of its own.
  float own = clamp(change * 1.4 - 0.4 * random(1u), 0.0, 1.0);
  vec3 place = mix(placeFrom.xyz, placeTo.xyz, own);
  // On straight paths they would bunch in the middle, so they turn about it and spread.
  float away = travel * 4.0 * own * (1.0 - own), angle = away * (0.3 + 0.9 * random(2u));
  place.xz = mat2(cos(angle), sin(angle), -sin(angle), cos(angle)) * place.xz * (1.0 + 0.35 * away);
  vec3 chance = vec3(random(3u), random(4u), random(5u));
  place += normalize(chance - 0.499) * sqrt(random(6u)) * (scatter + 0.08 * away);
  vec4 mvPosition = modelViewMatrix * vec4(place * size + drift * sin(clock * (0.3 + 0.6 * chance) + 40.0 * chance.yzx), 1.0);
  gl_Position = projectionMatrix * mvPosition;

  float scale = max(length(modelMatrix[0].xyz), max(length(modelMatrix[1].xyz), length(modelMatrix[2].xyz)));
  float width = pointSize * (0.6 + 0.8 * random(7u)) * scale * projectionMatrix[1][1] * targetHeight / (2.0 * gl_Position.w);
  // One that is smaller than a pixel or two is drawn larger and fainter, and one that brushes the lens fades out.
  vWidth = max(width, 1.5);
  float faint = pow(max(width, 0.0) / vWidth, 1.5) * (1.0 - smoothstep(0.12, 0.25, width / targetHeight));
  vec2 counted = step(float(gl_VertexID) + 0.5, counts);
  vTint = vec4(mix(colorOf(placeFrom, pixelFrom), colorOf(placeTo, pixelTo), own), opacity * faint * mix(counted.x, counted.y, own));
  // A grain of light and dark keeps them apart where they are dense.
  vTint.rgb *= 1.15 - 0.6 * random(8u) * random(9u);
  gl_PointSize = vTint.a > 0.0 ? vWidth + 1.0 : 1.0;
  #include <fog_vertex>
}`;

const FRAGMENT = /* glsl */ `
varying vec4 vTint;
varying float vWidth;
#include <fog_pars_fragment>
void main() {
  float cover = clamp((0.5 - length(gl_PointCoord - 0.5)) * (vWidth + 1.0), 0.0, 1.0);
  gl_FragColor = vec4(vTint.rgb, vTint.a * cover);
  #include <colorspace_fragment>
  #include <fog_fragment>
}`;

const viewport = new Vector4();
const NOWHERE: Formation = { places: new Float32Array(4), colors: new Uint8Array(4) };

/** One draw call: particles on their way from one formation to another. The GPU moves them. */
export class Swarm {
  readonly uniforms = {
    counts: { value: new Vector2() },
    color: { value: new Color() },
    accent: { value: new Color() },
    size: { value: 0 },
    pointSize: { value: 0 },
    scatter: { value: 0 },
    drift: { value: 0 },
    originalColors: { value: 0 },
    opacity: { value: 0 },
    /** How far they have come, and whether the two formations differ. */
    change: { value: 0 },
    travel: { value: 0 },
    clock: { value: 0 },
    targetHeight: { value: 1 },
  };
  readonly points = new Points(
    new BufferGeometry(),
    new ShaderMaterial({
      uniforms: { ...UniformsUtils.clone(UniformsLib.fog), ...this.uniforms },
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      transparent: true,
      depthWrite: false,
      fog: true,
    }),
  );
  #shown: readonly Formation[] = [];

  constructor() {
    const { points } = this;
    Object.assign(points, { frustumCulled: false, matrixAutoUpdate: false, visible: false });
    // Only its centre is used, for sorting.
    points.geometry.boundingSphere = new Sphere(new Vector3(), 1);
    // Mirrors and bloom draw at other sizes than the canvas.
    points.onBeforeRender = (renderer) => {
      this.uniforms.targetHeight.value = renderer.getCurrentViewport(viewport).w;
      points.material.uniformsNeedUpdate = true;
    };
    this.empty();
  }

  empty(): void {
    this.setFormations(NOWHERE, NOWHERE, 0, 0);
  }

  setFormations(from: Formation, to: Formation, countFrom: number, countTo: number): void {
    const { geometry } = this.points;
    geometry.setDrawRange(0, Math.max(countFrom, countTo));
    this.uniforms.counts.value.set(countFrom, countTo);
    this.uniforms.travel.value = Number(from !== to);
    if (this.#shown[0] === from && this.#shown[1] === to) return;
    this.#shown = [from, to];
    // Frees the old buffers.
    geometry.dispose();
    geometry
      .setAttribute('placeFrom', new BufferAttribute(from.places, 4))
      .setAttribute('placeTo', new BufferAttribute(to.places, 4))
      .setAttribute('pixelFrom', new BufferAttribute(from.colors, 4, true))
      .setAttribute('pixelTo', new BufferAttribute(to.colors, 4, true));
  }

  dispose(): void {
    this.points.geometry.dispose();
    this.points.material.dispose();
  }
}
