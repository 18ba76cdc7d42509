import { CPU } from './harness/frames.js';

export const title = () => 'a canvas that is only cleared, which is part of every figure per frame';

export default async function (run) {
  const page = await run.open({ name: 'the browser and the harness', module: 'harness/empty-frame.js' });
  await run.measure(CPU, [page], { rounds: 9, warmUps: 2 }, ({ cpuTime, evaluate }) =>
    cpuTime(() => evaluate('play(60)')),
  );
}
