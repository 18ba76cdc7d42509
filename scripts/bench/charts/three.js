// The points alone, with no axes. Both their places are on the GPU, which mixes them, so a frame sets one uniform.
import { BufferAttribute, BufferGeometry, Camera, Color, Points, ShaderMaterial } from 'three';
import { createRenderer } from '../harness/three-stage.js';
import { COLOR, makeRows } from './rows.js';

const renderer = createRenderer();
const camera = new Camera();
const uniforms = {
  weight: { value: 0 },
  size: { value: 1 },
  color: { value: new Color(COLOR).convertLinearToSRGB() },
};
const material = new ShaderMaterial({
  uniforms,
  transparent: true,
  depthTest: false,
  vertexShader: `uniform float weight, size;
    void main() {
      gl_Position = vec4(position.x, mix(position.y, position.z, weight), 0.0, 1.0);
      gl_PointSize = size + 1.0;
    }`,
  fragmentShader: `uniform vec3 color; uniform float size;
    void main() {
      float cover = clamp((size + 1.0) * (0.5 - length(gl_PointCoord - 0.5)), 0.0, 1.0);
      gl_FragColor = vec4(color, 0.8 * cover);
    }`,
});
const points = Object.assign(new Points(new BufferGeometry(), material), { frustumCulled: false });

export function show(share) {
  uniforms.weight.value = (1 - Math.cos(Math.PI * share)) / 2;
  renderer.render(points, camera);
}

/** `plot` is in fractions of the page, and `size` in pixels. */
export function start({ count, plot: { left, right, top, bottom }, size }) {
  const across = (x) => 2 * (left + (right - left) * x) - 1;
  const up = (y) => 1 - 2 * (bottom + (top - bottom) * y);
  const places = new Float32Array(3 * count);
  makeRows(count).forEach(({ x, before, after }, at) =>
    places.set([across(x), up(before), up(after)], 3 * at),
  );
  points.geometry.setAttribute('position', new BufferAttribute(places, 3));
  uniforms.size.value = size;
  show(0);
}
