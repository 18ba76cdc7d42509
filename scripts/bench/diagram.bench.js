import { readFileSync } from 'node:fs';
import { compileScenes } from '@scenewright/core/server';
import { pairPoints } from '../../packages/diagram/src/paint/mix-points.ts';
import { COLOR, edgesOf, scenesOf } from './diagram/story.jsx';
import {
  assertSameDrawing,
  BRIEFLY,
  compareFrames,
  compareLoads,
  CPU,
  DRAW_CALLS,
  LONGEST_TASK,
  MAX_SCRIPT_KB,
  OURS,
  SCRIPT,
} from './harness/frames.js';
import { VIEW } from './harness/in-page.js';

const FIBERS = {
  'Fiber and drei, instanced': 'fiber-instanced',
  'Fiber and drei, mesh per part': 'fiber-plain',
};
const [IN_PAGE, ONE_BOX] = ['laid out in the page', 'a story of one box'];
const FONT = new URL('node_modules/@fontsource/inter/files/inter-latin-600-normal.woff', import.meta.url);

export const sizes = [20, 200, 1000];
export const title = (count) =>
  `a diagram whose ${count.toLocaleString('en')} labelled nodes and ${edgesOf(count).length.toLocaleString('en')} edges all move`;

/** Both scenes' layouts, for the peer to draw. */
function layoutsOf(timeline) {
  const [first, second] = [timeline.sample(0), timeline.sample(1)];
  const both = first.ids().map((id) => [first.get(id), second.get(id)]);
  const [from, to] = timeline.segments.map(({ states }) => states.get('d').props.placed.bounds);
  return {
    color: COLOR,
    bounds: { from, to },
    nodes: both
      .filter(([{ shape }]) => shape)
      .map(([{ label, width, height, x, y }, to]) => ({
        label,
        width,
        height,
        from: [x, y],
        to: [to.x, to.y],
      })),
    edges: both
      .filter(([{ points }]) => points)
      .map(([from, to]) => pairPoints(from.points.flat(), to.points.flat()))
      .map(([from, to]) => ({ from, to })),
  };
}

export default async function (run, count) {
  const cache = new Map();
  const timeline = await compileScenes(scenesOf(count), { inferPlugins: true, cache, viewport: VIEW });
  // Our page has its layouts as a built one does.
  const stored = JSON.stringify({ version: 1, entries: Object.fromEntries(cache) });
  const head = `<script type="application/json" data-scenewright-expansions>${stored}</script>`;
  const ours = { module: 'diagram/ours.jsx', options: { count } };
  const given = { options: layoutsOf(timeline), files: { '/inter.woff': readFileSync(FONT) } };
  const peers = Object.entries(FIBERS).map(([name, file]) => ({
    name,
    module: `diagram/${file}.jsx`,
    ...given,
  }));
  const drawn = [{ ...ours, name: OURS, head }, ...peers];
  if (count <= 200) await assertSameDrawing(run, drawn);
  else
    run.sheet.notes.push('The pictures are compared at the smaller sizes: here a node is less than a pixel.');

  if (count === 200) {
    const others = [
      { ...ours, name: IN_PAGE },
      { name: ONE_BOX, module: 'diagram/one-box.jsx' },
    ];
    await compareFrames(run, drawn, { visits: 2, rounds: 5, warmUps: 5 });
    await compareLoads(run, [drawn[0], ...others], 5);
    await compareLoads(run, peers, 2);
    run.sheet.check(LONGEST_TASK, ...[OURS, IN_PAGE].map((of) => ({ of, to: ONE_BOX })));
  } else {
    await compareFrames(run, drawn, count > 200 ? { ...BRIEFLY, frames: 15 } : BRIEFLY);
    await compareLoads(run, drawn, count > 200 ? 1 : 3);
  }
  for (const { name } of peers)
    run.sheet.check(CPU, { of: OURS, to: name, atMost: count === 200 ? 0.25 : undefined });
  run.sheet.check(DRAW_CALLS, { of: OURS, atMost: 12 });
  run.sheet.check(SCRIPT, { of: OURS, atMost: MAX_SCRIPT_KB.figure });
}
