import {
  ALLOCATION,
  assertSameDrawing,
  BRIEFLY,
  compareFrames,
  compareLoads,
  CPU,
  FIRST_FRAME,
  MAX_SCRIPT_KB,
  OURS,
  SCRIPT,
} from './harness/frames.js';

const [THREE, LOOP, FIBER] = ['three.js and GSAP', 'three.js and a bare loop', 'Fiber and drei'];

export const sizes = [1000, 10_000];
export const title = (count) => `${count.toLocaleString('en')} boxes that move and turn`;

export default async function (run, count) {
  const contenders = [
    { name: OURS, module: 'boxes/ours.jsx', options: { count } },
    { name: THREE, module: 'boxes/three-gsap.js', options: { count } },
    { name: LOOP, module: 'boxes/three-loop.js', options: { count } },
    { name: FIBER, module: 'boxes/fiber.jsx', options: { count } },
  ];
  await assertSameDrawing(run, contenders);
  await compareFrames(run, contenders, count === 1000 ? {} : BRIEFLY);
  await compareLoads(run, contenders);
  run.sheet.check(
    CPU,
    { of: OURS, to: THREE, atMost: count === 1000 ? 1 : undefined },
    { of: OURS, to: LOOP },
    { of: OURS, to: FIBER },
  );
  run.sheet.check(FIRST_FRAME, { of: OURS, to: THREE, atMost: count === 1000 ? 1.5 : undefined });
  if (count === 10_000) run.sheet.check(ALLOCATION, { of: OURS, atMost: 20 });
  run.sheet.check(SCRIPT, { of: OURS, atMost: MAX_SCRIPT_KB.core });
}
