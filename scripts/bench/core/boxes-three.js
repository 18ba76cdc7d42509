// The same boxes by hand: one instanced mesh, and one GSAP tween for each scene.
import { gsap } from 'gsap';
import {
  AmbientLight,
  BoxGeometry,
  DirectionalLight,
  DynamicDrawUsage,
  Euler,
  InstancedMesh,
  Matrix4,
  MeshStandardMaterial,
  PerspectiveCamera,
  Scene,
  WebGLRenderer,
} from 'three';
import { BOX, poses, SCENES, sweep, VIEW } from './boxes.js';

export { spareTheGpu } from './boxes.js';

const KEYS = ['x', 'y', 'z', 'rx', 'ry', 'rz'];
const rows = poses.map((boxes) =>
  boxes.map(({ position: [x, y, z], rotation: [rx, ry, rz] }) => ({ x, y, z, rx, ry, rz })),
);
const boxes = rows[0].map((row) => ({ ...row }));
const timeline = gsap.timeline({ paused: true, defaults: { duration: 1, ease: 'sine.inOut', lazy: false } });
const renderer = new WebGLRenderer({ antialias: true });
const scene = new Scene();
const camera = new PerspectiveCamera(VIEW.fov, VIEW.width / VIEW.height);
const mesh = new InstancedMesh(
  new BoxGeometry(BOX.size, BOX.size, BOX.size),
  new MeshStandardMaterial({ color: BOX.color }),
  boxes.length,
);
const matrix = new Matrix4();
const euler = new Euler();

function draw(progress) {
  timeline.time(progress * SCENES, true);
  for (let index = 0; index < boxes.length; index++) {
    const { x, y, z, rx, ry, rz } = boxes[index];
    mesh.setMatrixAt(index, matrix.makeRotationFromEuler(euler.set(rx, ry, rz)).setPosition(x, y, z));
  }
  mesh.instanceMatrix.needsUpdate = true;
  renderer.render(scene, camera);
}

export function start() {
  for (const row of rows.slice(1))
    timeline.to(boxes, Object.fromEntries(KEYS.map((key) => [key, (index) => row[index][key]])));
  timeline.progress(1, true).progress(0, true);
  mesh.instanceMatrix.setUsage(DynamicDrawUsage);
  mesh.frustumCulled = false;
  const sun = new DirectionalLight('white', 2);
  sun.position.set(3, 5, 4);
  scene.add(mesh, sun, new AmbientLight());
  camera.position.z = VIEW.distance;
  renderer.setSize(VIEW.width, VIEW.height);
  document.querySelector('#root').append(renderer.domElement);
  draw(0);
}

export const play = (frames) => sweep(draw, frames);

export function show(progress, index) {
  draw(progress);
  return KEYS.map((key) => boxes[index][key]);
}
