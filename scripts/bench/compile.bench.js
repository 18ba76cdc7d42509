import { OURS } from './harness/frames.js';
import { assertRightValues, describe, oursAt, peersAt, PER_SCENE } from './numbers/contenders.js';

const [FROM_ROWS, FROM_JSX, TENTH] = ['from rows', 'from JSX', 'a tenth of the elements'];
const FIRST = { title: 'CPU, first build in a page', unit: 'ms' };
const AGAIN = { title: 'CPU, later builds', unit: 'ms' };
const KEPT = { title: 'heap kept', unit: 'MB' };

export { sizes } from './numbers/contenders.js';
export const title = (count) => `compiling ${describe(count)}`;

async function timeBuild(own) {
  await own.call('prepare');
  await own.collectGarbage();
  return own.cpuTime(() => own.call('build'));
}

export default async function (run, count) {
  const ours = oursAt(count);
  const peers = peersAt(run, count);
  const contenders = [
    ours,
    { ...oursAt(Math.ceil(count / 10)), name: TENTH },
    { ...ours, name: FROM_ROWS, options: { count, fromRows: true } },
    { ...ours, name: FROM_JSX, module: 'numbers/ours-jsx.jsx' },
    ...peers,
  ];

  const [visits, rebuilds] = count > 10_000 ? [1, 0] : [3, 2];
  for (let visit = 0; visit < run.times(visits); visit++) {
    // One page at a time: the largest would not fit in memory together.
    await run.inTurns(
      contenders.filter(({ slow }) => !slow || visit === 0),
      1,
      async (contender) => {
        const own = await run.open(contender);
        const empty = await own.heap();
        run.sheet.add(FIRST, own.name, await timeBuild(own));
        run.sheet.add(KEPT, own.name, (await own.heap()) - empty);
        if (visit === 0) await assertRightValues(own);
        for (let again = 0; again < (own.slow ? 0 : rebuilds); again++)
          run.sheet.add(AGAIN, own.name, await timeBuild(own));
        await run.closePages();
      },
    );
  }

  for (const measure of rebuilds > 0 ? [FIRST, AGAIN] : [FIRST]) {
    for (const { name } of peers.filter(({ slow }) => !slow || measure === FIRST))
      run.sheet.check(measure, { of: name, to: OURS });
    run.sheet.check(
      measure,
      { of: PER_SCENE, to: FROM_ROWS },
      { of: PER_SCENE, to: FROM_JSX, atLeast: count === 10_000 ? 1 : undefined },
    );
    run.sheet.check(measure, { of: OURS, to: TENTH, atMost: 12 });
  }
  run.sheet.check(KEPT, { of: OURS, to: TENTH, atMost: 12 });
}
