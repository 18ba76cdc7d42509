import {
  assertSameValues,
  buildOurs,
  buildTweenPerElement,
  buildTweenPerScene,
  makeRows,
  storyOf,
} from './core/numbers-story.js';
import { collectGarbage, cpuTime, interleave, retainedBytes } from './measure.js';

const ELEMENTS = 10_000;

const buildFromRows = (rows) => buildOurs(storyOf(rows));

/** From data to something that can be sought. */
const timeBuilding = (build, data) => async () => {
  let built;
  collectGarbage();
  const time = await cpuTime(async () => (built = await build(data)));
  built.dispose?.();
  return time;
};

const megabytes = (rows) => async () => (await retainedBytes(() => buildFromRows(rows))) / 1e6;

export default async function compile() {
  const [tenth, rows] = [ELEMENTS / 10, ELEMENTS].map(makeRows);
  const peers = [buildTweenPerElement(tenth), buildTweenPerScene(tenth)];
  assertSameValues([await buildFromRows(tenth), ...peers], ELEMENTS / 10);
  for (const peer of peers) peer.dispose();

  const speed = {
    title: '10,000 elements × 7 numbers × 10 scenes, from data, CPU',
    unit: 'ms',
    samples: await interleave(
      {
        Scenewright: timeBuilding(buildOurs, storyOf(rows)),
        'Scenewright, making the Story too': timeBuilding(buildFromRows, rows),
        'GSAP, tween per element': timeBuilding(buildTweenPerElement, rows),
        'GSAP, tween per scene': timeBuilding(buildTweenPerScene, rows),
      },
      { rounds: 5, warmUps: 1 },
    ),
    ratios: [
      { of: 'GSAP, tween per element', to: 'Scenewright', atLeast: 5 },
      { of: 'GSAP, tween per scene', to: 'Scenewright', atLeast: 5 },
    ],
  };

  const scaling = async (title, unit, measure, rounds) => ({
    title: `ten times the elements, ${title}`,
    unit,
    samples: await interleave({ '1,000': measure(tenth), '10,000': measure(rows) }, { rounds, warmUps: 1 }),
    ratios: [{ of: '10,000', to: '1,000', atMost: 12 }],
  });
  return [
    speed,
    await scaling('CPU', 'ms', (data) => timeBuilding(buildOurs, storyOf(data)), 9),
    await scaling('memory kept', 'MB', megabytes, 3),
  ];
}
