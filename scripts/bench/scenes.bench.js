import { assertSameDrawing, compareFrames, compareLoads, CPU } from './harness/frames.js';

const FEW = 10;

export const sizes = [1000];
export const title = (count) =>
  `scrolling through the middle of ${count.toLocaleString('en')} scenes, each with six shapes and a text box`;

export default async function (run, size) {
  const [few, many] = [FEW, size].map((count) => ({
    name: `${count.toLocaleString('en')} scenes`,
    module: 'scenes/story.jsx',
    options: { count },
  }));
  await assertSameDrawing(run, [few, many]);
  await compareFrames(run, [few, many]);
  await compareLoads(run, [few, many]);
  run.sheet.check(CPU, { of: many.name, to: few.name, atMost: 1.2 });
}
