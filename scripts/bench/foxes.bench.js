import { readFileSync } from 'node:fs';
import { sharedData } from '@scenewright/testing';
import { FILE } from './foxes/herd.js';
import { assertSameDrawing, compareFrames, compareLoads, CPU, OURS } from './harness/frames.js';

const THREE = 'three.js and AnimationMixer';

export const title = () => 'ten animated foxes';

export default async function (run) {
  const fox = sharedData('models/Fox.glb');
  if (!fox) return void run.sheet.notes.push('Not run: it needs `../shared/data/models/Fox.glb`.');
  const files = { [FILE]: readFileSync(fox) };
  const contenders = [
    { name: OURS, module: 'foxes/ours.jsx', files },
    { name: THREE, module: 'foxes/three.js', files },
  ];
  await assertSameDrawing(run, contenders);
  await compareFrames(run, contenders, { warmUps: 10 });
  await compareLoads(run, contenders);
  run.sheet.check(CPU, { of: OURS, to: THREE, atMost: 1.25 });
}
