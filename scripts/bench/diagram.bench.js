import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { compileScenes } from '@scenewright/core/server';
import { Picture } from '@scenewright/testing';
import { COLOR, scenes } from '../../packages/diagram/bench/story.js';
import { pairPoints } from '../../packages/diagram/src/paint/mix-points.ts';
import { inBrowser } from './in-browser.js';
import { interleave } from './measure.js';

const FRAMES = 30;
const inPackage = (path) => new URL(`../../packages/diagram/${path}`, import.meta.url);

/** Both scenes' layouts, for the peer to draw. */
function pictureOf(timeline) {
  const [first, second] = [timeline.sample(0), timeline.sample(1)];
  const both = first.ids().map((id) => ({ from: first.get(id), to: second.get(id) }));
  const [from, to] = timeline.segments.map(({ states }) => states.get('d').props.placed.bounds);
  return {
    bounds: { from, to },
    nodes: both
      .filter(({ from }) => from.shape)
      .map((node) => ({ ...node, label: node.from.label, color: COLOR })),
    edges: both
      .filter(({ from }) => from.points)
      .map((edge) => pairPoints(edge.from.points.flat(), edge.to.points.flat()))
      .map(([from, to]) => ({ from, to })),
  };
}

/** Both must put their nodes in the same part of the page. */
async function assertSamePicture(pages) {
  const found = [];
  for (const { call, page } of pages) {
    await call('play', 1);
    found.push(new Picture(await page.screenshot()).find(([red, , blue]) => red > blue + 15));
  }
  for (const side of ['left', 'right', 'top', 'bottom']) {
    assert(Math.abs(found[0][side] - found[1][side]) < 0.04, JSON.stringify(found));
  }
}

/** The most CPU that one task of the page's main thread takes, from a reload until the story is ready. */
async function longestTask({ page, call }, ...args) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ['toplevel', '__metadata'] });
  await page.reload();
  await call('start', ...args);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  await page.reload();
  const mains = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain');
  const onMain = traceEvents.filter(({ pid, tid }) =>
    mains.some((main) => main.pid === pid && main.tid === tid),
  );
  return onMain.reduce((most, { tdur = 0 }) => Math.max(most, tdur), 0) / 1000;
}

export default async function diagram() {
  const cache = new Map();
  const timeline = await compileScenes(scenes, {
    inferPlugins: true,
    cache,
    viewport: { width: 320, height: 180 },
  });
  const entries = Object.fromEntries(cache);
  const font = readFileSync(inPackage('node_modules/@fontsource/inter/files/inter-latin-600-normal.woff'));

  async function measure(open) {
    const ours = await open(inPackage('bench/ours.js'));
    const box = await open(inPackage('bench/one-box.js'));
    const loads = await interleave(
      {
        'diagram, built': () => longestTask(ours, entries),
        'diagram, laid out in the page': () => longestTask(ours),
        'one box': () => longestTask(box),
      },
      { rounds: 3, warmUps: 0 },
    );

    const theirs = await open(inPackage('bench/fiber.js'));
    await ours.call('start', entries);
    await theirs.call('start', pictureOf(timeline));
    await assertSamePicture([ours, theirs]);
    for (const { call } of [ours, theirs]) await call('spareTheGpu');
    const perFrame =
      ({ cpuTime }) =>
      async () =>
        (await cpuTime('play', FRAMES)) / FRAMES;
    return [
      {
        title: 'A story of 200 nodes loading, longest task',
        unit: 'ms',
        samples: loads,
        ratios: ['diagram, built', 'diagram, laid out in the page'].map((of) => ({
          of,
          to: 'one box',
          atMost: 2,
        })),
      },
      {
        title: '200 moving nodes and 234 edges, main-thread CPU per frame',
        unit: 'ms',
        samples: await interleave(
          { Scenewright: perFrame(ours), 'Fiber and drei': perFrame(theirs) },
          { rounds: 5, warmUps: 2 },
        ),
        ratios: [{ of: 'Scenewright', to: 'Fiber and drei', atMost: 0.2 }],
      },
    ];
  }
  return inBrowser(measure, { files: { '/inter.woff': font } });
}
