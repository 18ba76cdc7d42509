import { assertSameDrawing, compareFrames, CPU, OURS } from './harness/frames.js';

const THREE = 'three.js and GSAP, a tween each';

export const sizes = [1000];
export const title = (count) => `${count.toLocaleString('en')} boxes with a timing each`;

export default async function (run, count) {
  const contenders = [
    { name: OURS, module: 'boxes/ours.jsx', options: { count, isTimed: true } },
    { name: THREE, module: 'boxes/three-gsap.js', options: { count, isTimed: true } },
  ];
  await assertSameDrawing(run, contenders);
  await compareFrames(run, contenders, {});
  run.sheet.check(CPU, { of: OURS, to: THREE, atMost: count === 1000 ? 1 : undefined });
}
