import { CPU } from './harness/frames.js';

export const title = () => 'a canvas that is only cleared: the part of every frame that is the browser’s own';

export default async function (run) {
  const pages = [];
  for (const paced of [false, true]) {
    const name = paced ? 'at 60 frames a second' : 'unpaced, as frames are measured';
    pages.push(await run.open({ name, module: 'harness/empty-frame.js' }, { paced }));
  }
  await run.measure(CPU, pages, { rounds: 5, warmUps: 1 }, ({ cpuTime, evaluate }) =>
    cpuTime(() => evaluate('play(60)')),
  );
}
