// One file, and a copy and an AnimationMixer for each fox.
import { AnimationClip, AnimationMixer, PerspectiveCamera } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { clone } from 'three/addons/utils/SkeletonUtils.js';
import { VIEW } from '../harness/in-page.js';
import { createLitScene, createRenderer } from '../harness/three-stage.js';
import { CAMERA, FILE, foxes } from './herd.js';

const renderer = createRenderer();
const scene = createLitScene();
const camera = new PerspectiveCamera(CAMERA.fov, VIEW.width / VIEW.height, 10, 5000);
const mixers = [];
let playing = false;
let lastTime;

function draw(time) {
  for (const mixer of mixers) mixer.update((time - (lastTime ?? time)) / 1000);
  lastTime = time;
  renderer.render(scene, camera);
}

/** It plays on its own animation loop, as ours does, and not in the callback that counts the frames. */
export function show() {
  if (!playing) renderer.setAnimationLoop(draw);
  playing = true;
}

export function rest() {
  renderer.setAnimationLoop(null);
  playing = false;
  lastTime = undefined;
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
  camera.position.set(...CAMERA.position);
  draw(0);
  rest();
}
