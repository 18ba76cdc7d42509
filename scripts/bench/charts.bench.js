import {
  assertSameDrawing,
  compareFrames,
  compareLoads,
  CPU,
  DRAW_CALLS,
  OURS,
  SCRIPT,
} from './harness/frames.js';
import { VIEW } from './harness/in-page.js';
import { isWarm } from './harness/same-picture.js';

const THREE = 'three.js, the points alone';

export const sizes = [1000, 100_000];
export const title = (count) => `a scatter chart whose ${count.toLocaleString('en')} points all move`;

/** Where our chart puts its plot, and how large its points are, read from the two points in its corners. */
async function measurePlot(run, ours) {
  const picture = await run.picture({ ...(await run.open(ours, { spared: false })), name: 'at rest' });
  await run.closePages();
  const { left, right, top, bottom } = picture.find(isWarm);
  // In the last row of pixels there is only the lowest part of the first point.
  const lowest = Array.from({ length: VIEW.width }, (_, at) => (at + 0.5) / VIEW.width).filter((x) =>
    isWarm(picture.at(x, bottom)),
  );
  const radius = ((lowest[0] + lowest.at(-1)) / 2 - left) * VIEW.width;
  const [x, y] = [radius / VIEW.width, radius / VIEW.height];
  return {
    plot: { left: left + x, right: right - x, top: top + y, bottom: bottom - y },
    size: 2 * radius + 1,
  };
}

export default async function (run, count) {
  const ours = { name: OURS, module: 'charts/ours.jsx', options: { count } };
  const contenders = [
    ours,
    { name: THREE, module: 'charts/three.js', options: { count, ...(await measurePlot(run, ours)) } },
  ];
  await assertSameDrawing(run, contenders);
  await compareFrames(
    run,
    contenders,
    count > 1000 ? { visits: 2, rounds: 3, warmUps: 2, frames: 30 } : { visits: 2 },
  );
  await compareLoads(run, contenders);
  run.sheet.check(CPU, { of: OURS, to: THREE });
  run.sheet.check(DRAW_CALLS, { of: OURS, atMost: 12 });
  run.sheet.check(SCRIPT, { of: OURS, atMost: 320 });
}
