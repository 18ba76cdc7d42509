import {
  assertSameDrawing,
  BRIEFLY,
  compareFrames,
  compareLoads,
  CPU,
  DRAW_CALLS,
  MAX_SCRIPT_KB,
  OURS,
  SCRIPT,
} from './harness/frames.js';
import { VIEW } from './harness/in-page.js';
import { isWarm } from './harness/same-picture.js';

const THREE = 'three.js, the points alone';
/** In pixels. */
const REACH = 4;
/** How much bluer than red the background is, and how much redder than that a point is. */
const [COOLNESS, WARMTH] = [10, 160];

export const sizes = [1000, 100_000];
export const title = (count) => `a scatter chart whose ${count.toLocaleString('en')} points all move`;

/** The centre and the diameter of a lone point, from how red its pixels are. */
function pointNear(picture, x, y) {
  let [area, sumX, sumY] = [0, 0, 0];
  for (let across = -REACH; across <= REACH; across++) {
    for (let down = -REACH; down <= REACH; down++) {
      const at = [x + across / VIEW.width, y + down / VIEW.height];
      const [red, , blue] = picture.at(...at);
      const cover = Math.max(red - blue + COOLNESS, 0) / WARMTH;
      [area, sumX, sumY] = [area + cover, sumX + cover * at[0], sumY + cover * at[1]];
    }
  }
  return { x: sumX / area, y: sumY / area, size: 2 * Math.sqrt(area / Math.PI) };
}

/** Where our chart puts its plot, and how large its points are, read from the two points in its corners. */
async function measurePlot(run, contender) {
  // A software GPU takes many seconds over each frame of a large chart.
  const ours = { ...contender, options: { count: Math.min(contender.options.count, 1000) } };
  const picture = await run.picture({ ...(await run.open(ours, { spared: false })), name: 'at rest' });
  await run.closePages();
  const { left, right, top, bottom } = picture.find(isWarm);
  const [least, most] = [pointNear(picture, left, bottom), pointNear(picture, right, top)];
  return { plot: { left: least.x, bottom: least.y, right: most.x, top: most.y }, size: most.size };
}

export default async function (run, count) {
  const ours = { name: OURS, module: 'charts/ours.jsx', options: { count } };
  const contenders = [
    ours,
    { name: THREE, module: 'charts/three.js', options: { count, ...(await measurePlot(run, ours)) } },
  ];
  await assertSameDrawing(run, contenders);
  await compareFrames(run, contenders, count > 1000 ? { ...BRIEFLY, frames: 20 } : BRIEFLY);
  await compareLoads(run, contenders);
  run.sheet.check(CPU, { of: OURS, to: THREE, atMost: count === 100_000 ? 2 : undefined });
  run.sheet.check(DRAW_CALLS, { of: OURS, atMost: 12 });
  run.sheet.check(SCRIPT, { of: OURS, atMost: MAX_SCRIPT_KB.figure });
}
