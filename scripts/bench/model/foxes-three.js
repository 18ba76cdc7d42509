// The same foxes by hand: one file, a copy and an AnimationMixer for each.
import {
  AmbientLight,
  AnimationClip,
  AnimationMixer,
  DirectionalLight,
  PerspectiveCamera,
  Scene,
  WebGLRenderer,
} from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { clone } from 'three/addons/utils/SkeletonUtils.js';
import { countDraws, FILE, foxes, VIEW, waitFrames } from './foxes.js';

const renderer = new WebGLRenderer({ antialias: true });
const scene = new Scene();
const camera = new PerspectiveCamera(VIEW.fov, VIEW.width / VIEW.height, 10, 5000);
const mixers = [];
let lastTime;

function draw(time) {
  for (const mixer of mixers) mixer.update((time - (lastTime ?? time)) / 1000);
  lastTime = time;
  renderer.render(scene, camera);
}

export async function start() {
  const file = await new GLTFLoader().loadAsync(FILE);
  for (const { position, rotation, clipName, speed } of foxes) {
    const fox = clone(file.scene);
    fox.position.set(...position);
    fox.rotation.set(...rotation);
    const mixer = new AnimationMixer(fox);
    mixer.clipAction(AnimationClip.findByName(file.animations, clipName)).setEffectiveTimeScale(speed).play();
    mixers.push(mixer);
    scene.add(fox);
  }
  const sun = new DirectionalLight('white', 2);
  sun.position.set(3, 5, 4);
  scene.add(sun, new AmbientLight());
  camera.position.set(...VIEW.position);
  renderer.setSize(VIEW.width, VIEW.height);
  document.querySelector('#root').append(renderer.domElement);
  draw(performance.now());
}

export const play = (frames) => countDraws(() => waitFrames(frames, draw));
