import { assertSameDrawing, compareFrames, compareLoads, CPU, SCRIPT } from '../harness/frames.js';

const FEW = 10;

/** Compares a story of `size` scenes with the same story of ten. */
export async function compareLengths(run, module, size, maxScriptKb) {
  const [few, many] = [FEW, size].map((count) => ({
    name: `${count.toLocaleString('en')} scenes`,
    module,
    options: { count },
  }));
  await assertSameDrawing(run, [few, many]);
  await compareFrames(run, [few, many], { frames: 160, rounds: 5, warmUps: 2 });
  await compareLoads(run, [few, many]);
  run.sheet.check(CPU, { of: many.name, to: few.name, atMost: 1.5 });
  run.sheet.check(SCRIPT, { of: few.name, atMost: maxScriptKb });
}
