import assert from 'node:assert/strict';
import { VIEW } from './in-page.js';
import { assertSamePicture } from './same-picture.js';

export const OURS = 'Scenewright';

export const CPU = { title: 'CPU per frame', unit: 'ms' };
export const DRAW_CALLS = { title: 'draw calls per frame', unit: '' };
export const ALLOCATION = { title: 'allocation per frame', unit: 'kB' };
export const HEAP = { title: 'heap', unit: 'MB' };
export const SCRIPT = { title: 'gzipped JavaScript', unit: 'kB' };
export const FIRST_FRAME = { title: 'time to first frame', unit: 'ms' };
export const LONGEST_TASK = { title: 'longest task while loading', unit: 'ms' };

/** The budgets for `SCRIPT`: a page of core alone, and one with a diagram or a chart. */
export const MAX_SCRIPT_KB = { core: 290, figure: 350 };

/** For sizes that are slow or have no budget of time, so that a whole run stays near ten minutes. */
export const BRIEFLY = { visits: 1, rounds: 5, warmUps: 4 };

/** Throws unless all have the same canvas, and draw the same picture on it in the middle of a move. */
export async function assertSameDrawing(run, contenders) {
  const sights = await run.inTurns(contenders, 1, async (contender) => {
    const own = await run.open(contender, { spared: false });
    await own.evaluate('play(1)');
    const sight = {
      ...contender,
      canvas: await own.evaluate('describeCanvas()'),
      picture: await run.picture(own),
    };
    await run.closePages();
    return sight;
  });
  const [first, ...others] = sights;
  for (const { name, canvas, picture } of others) {
    assert.deepEqual(canvas, first.canvas, `${name} has another kind of canvas.`);
    assertSamePicture(first.picture, picture, name);
  }
}

/** Records how each contender's page loads on a first visit. */
export async function compareLoads(run, contenders, visits = 3) {
  await run.inTurns(contenders, run.times(visits), async (contender) => {
    const { name, load } = await run.open(contender, { traced: true });
    await run.closePages();
    run.sheet.add(SCRIPT, name, load.script);
    run.sheet.add(FIRST_FRAME, name, load.firstFrame);
    run.sheet.add(LONGEST_TASK, name, load.longestTask);
  });
}

/**
 * Measures pages that export `show(share, time)`, which draws a point of their path or asks for it to be drawn, and
 * perhaps `rest()`, which ends a round. Each visit has new processes, since no two optimise quite alike.
 */
export async function compareFrames(
  run,
  contenders,
  { visits = 3, rounds = 7, warmUps = 6, frames = 60 } = {},
) {
  const play = ({ evaluate }) => evaluate(`play(${frames})`);

  for (let visit = 0; visit < run.times(visits); visit++) {
    const pages = await run.inTurns(contenders, 1, (contender) => run.open(contender, { paced: false }));
    await run.measure(CPU, pages, { rounds, warmUps }, async (own) => {
      const time = await own.cpuTime(() => play(own));
      await own.evaluate('waitForGpu()');
      return time;
    });
    // These disturb the page, so they come after the timing.
    await run.measure(ALLOCATION, pages, { rounds: 1 }, (own) => own.allocation(() => play(own)));
    await run.measure(DRAW_CALLS, pages, { rounds: 1 }, async ({ name, evaluate }) => {
      assert.deepEqual((await evaluate('describeCanvas()')).pixels, [VIEW.width, VIEW.height]);
      const drawn = await evaluate(`countDraws(() => play(${frames}))`);
      assert(Math.abs(drawn.frames - frames) <= 1, `${name} drew ${drawn.frames} of ${frames} frames.`);
      return drawn.calls / drawn.frames;
    });
    await run.measure(HEAP, pages, { rounds: 1 }, (own) => own.heap());
    await run.closePages();
  }
}
