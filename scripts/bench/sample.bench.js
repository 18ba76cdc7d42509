import {
  assertSameValues,
  buildBareLoop,
  buildOurs,
  buildTweenPerElement,
  buildTweenPerScene,
  makeRows,
  SCENES,
  storyOf,
} from './core/numbers-story.js';
import { collectGarbage, cpuTime, interleave, seededRandom } from './measure.js';

const ELEMENTS = 10_000;
const SEEKS = 90;
/** The last scene holds, which costs nothing and would flatter everyone. */
const MOVING = (SCENES - 1) / SCENES;

/** A fast contender repeats the path, so that each is timed for long enough. */
function timeSeeks({ seek }, path, repeats) {
  const play = () => {
    for (let repeat = 0; repeat < repeats; repeat++) for (const progress of path) seek(progress);
  };
  return async () => (await cpuTime(play)) / (path.length * repeats);
}

/** Few enough samples that no collection comes between the two readings. */
function bytesPerSample({ seek }, path) {
  return () => {
    collectGarbage();
    const before = process.memoryUsage().heapUsed;
    for (let repeat = 0; repeat < 10; repeat++) for (let at = 0; at < path.length; at++) seek(path[at]);
    return (process.memoryUsage().heapUsed - before) / (path.length * 10);
  };
}

export default async function sample() {
  const rows = makeRows(ELEMENTS);
  const ours = await buildOurs(storyOf(rows));
  const [perElement, perScene, bare] = [buildTweenPerElement, buildTweenPerScene, buildBareLoop].map(
    (build) => build(rows),
  );
  assertSameValues([bare, ours, perElement, perScene], ELEMENTS);

  const compare = async (title, path, atLeast) => ({
    title: `${title}, 10,000 elements × 7 numbers × 10 scenes, CPU per sample`,
    unit: 'ms',
    samples: await interleave(
      {
        Scenewright: timeSeeks(ours, path, 10),
        'bare loop': timeSeeks(bare, path, 10),
        'GSAP, tween per element': timeSeeks(perElement, path, 1),
        'GSAP, tween per scene': timeSeeks(perScene, path, 1),
      },
      { rounds: 7, warmUps: 1 },
    ),
    ratios: [
      { of: 'GSAP, tween per element', to: 'Scenewright', atLeast },
      { of: 'GSAP, tween per scene', to: 'Scenewright', atLeast },
      { of: 'Scenewright', to: 'bare loop', atMost: 1.5 },
    ],
  });

  const random = seededRandom(7);
  const sweep = Array.from({ length: SEEKS }, (_, step) => ((step + 0.5) / SEEKS) * MOVING);
  const jumps = Array.from({ length: SEEKS }, () => random() * MOVING);
  return [
    await compare('a sweep', sweep, 8),
    await compare('random jumps', jumps, 25),
    {
      title: 'heap allocated per sample',
      unit: 'B',
      samples: await interleave(
        { Scenewright: bytesPerSample(ours, jumps), 'bare loop': bytesPerSample(bare, jumps) },
        { rounds: 3 },
      ),
    },
  ];
}
