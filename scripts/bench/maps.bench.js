import assert from 'node:assert/strict';
import { CPU, DRAW_CALLS, OURS } from './harness/frames.js';
import { assertSamePicture } from './harness/same-picture.js';

const D3 = 'd3 with SVG';
const FRAMES = 20;
const CONTENDERS = [
  { name: OURS, module: 'maps/ours.jsx' },
  // A software GPU would take seconds to paint each frame of so many paths.
  { name: D3, module: 'maps/d3-svg.js', flat: true },
];

export const title = () => 'a map of 3,142 counties that all change colour as it zooms';

export default async function (run) {
  const [ours, theirs] = await run.inTurns(CONTENDERS, 1, async (contender) => {
    const own = await run.open(contender, { spared: false, flat: contender.flat });
    await own.evaluate('play(1)');
    const picture = await run.picture(own);
    await run.closePages();
    return picture;
  });
  assertSamePicture(ours, theirs, D3);

  const play = ({ evaluate }) => evaluate(`play(${FRAMES})`);
  for (let visit = 0; visit < run.times(2); visit++) {
    const pages = await run.inTurns(CONTENDERS, 1, (contender) =>
      run.open(contender, { flat: contender.flat }),
    );
    await run.measure(CPU, pages, { rounds: 5, warmUps: 4 }, (own) => own.cpuTime(() => play(own)));
    await run.measure(DRAW_CALLS, pages.slice(0, 1), { rounds: 1 }, async ({ evaluate }) => {
      const drawn = await evaluate(`countDraws(() => play(${FRAMES}))`);
      assert(Math.abs(drawn.frames - FRAMES) <= 1, `${OURS} drew ${drawn.frames} of ${FRAMES} frames.`);
      return drawn.calls / drawn.frames;
    });
    await run.closePages();
  }
  run.sheet.check(CPU, { of: OURS, to: D3, atMost: 0.5 });
  run.sheet.check(DRAW_CALLS, { of: OURS, atMost: 12 });
}
