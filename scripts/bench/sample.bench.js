import { OURS } from './harness/frames.js';
import {
  assertRightValues,
  describe,
  oursAt,
  peersAt,
  PER_ELEMENT,
  PER_SCENE,
} from './numbers/contenders.js';
import { STEPS_PER_SCENE } from './numbers/page.js';

const BARE = 'bare loop';
const SWEEP = { title: 'CPU per sample, sweeping', unit: 'ms' };
const JUMPS = { title: 'CPU per sample, jumping', unit: 'ms' };
const ALLOCATION = { title: 'allocation per sample', unit: 'kB' };
const MILLISECONDS = 80;

export { sizes } from './numbers/contenders.js';
export const title = (count) => `sampling ${describe(count)}`;

export default async function (run, count) {
  const peers = peersAt(run, count);
  const contenders = [
    oursAt(count),
    { name: BARE, module: 'numbers/bare-loop.js', options: { count } },
    ...peers,
  ];
  const pages = await run.inTurns(contenders, 1, async (contender) => {
    const own = await run.open(contender);
    await own.call('prepare');
    await own.call('build');
    await assertRightValues(own);
    await own.collectGarbage();
    return own;
  });

  // Whole scenes of the sweep, so that every round has its share of crossings. One step is all that a slow peer can take.
  const along = (path, how) => (own) =>
    own[how](
      () => own.call('seekAlong', path, MILLISECONDS, own.slow ? 1 : STEPS_PER_SCENE),
      own.slow ? 65_536 : 1024,
    );
  const rounds = { rounds: count > 10_000 ? 3 : 9, warmUps: 2 };
  await run.measure(SWEEP, pages, rounds, along('sweep', 'cpuTime'));
  await run.measure(JUMPS, pages, rounds, along('jumps', 'cpuTime'));
  await run.measure(ALLOCATION, pages, { rounds: 1 }, along('sweep', 'allocation'));

  for (const measure of [SWEEP, JUMPS]) {
    run.sheet.check(measure, { of: OURS, to: BARE });
    for (const { name } of peers) {
      const atLeast = count === 10_000 && [PER_ELEMENT, PER_SCENE].includes(name) ? 25 : undefined;
      run.sheet.check(measure, { of: name, to: OURS, atLeast });
    }
  }
}
