import assert from 'node:assert/strict';
import { OURS } from './harness/frames.js';

const TENTH = 'a tenth of the rows';
const FILTER = { title: 'CPU per move of a linked filter, ours with layout and marks', unit: 'ms' };
const BUILD = { title: "CPU from CSV to a scatter chart's marks", unit: 'ms' };
const KEPT = { title: 'heap kept for those marks', unit: 'MB' };

export const sizes = [100_000];
export const title = (count) => `a chart's table of ${count.toLocaleString('en')} rows`;

export default async function (run, count) {
  const open = (...contenders) =>
    run.inTurns(
      contenders.map(([name, options]) => ({
        name,
        module: 'charts/table.jsx',
        options: { count, ...options },
      })),
      1,
      (contender) => run.open(contender),
    );

  const filters = await open(
    [OURS, { by: 'ours' }],
    ['loop over rows', { by: 'rows' }],
    ['loop over typed columns', { by: 'columns' }],
  );
  const [sums, ...others] = await run.inTurns(filters, 1, ({ call }) => call('sumsBetween', 50, 200));
  for (const other of others) assert.deepEqual(other, sums);
  await run.measure(FILTER, filters, { rounds: 11, warmUps: 3 }, ({ cpuTime, call }) =>
    cpuTime(() => call('dragBrush', 100)),
  );
  run.sheet.check(FILTER, ...filters.slice(1).map(({ name }) => ({ of: OURS, to: name })));
  await run.closePages();

  const charts = await open([OURS], [TENTH, { count: Math.ceil(count / 10) }]);
  await run.measure(BUILD, charts, { rounds: 7, warmUps: 3 }, async ({ cpuTime, call, collectGarbage }) => {
    await call('forgetScatter');
    await collectGarbage();
    return cpuTime(() => call('buildScatter'));
  });
  await run.measure(KEPT, charts, { rounds: 3 }, async ({ call, heap }) => {
    await call('forgetScatter');
    const before = await heap();
    await call('buildScatter');
    return (await heap()) - before;
  });
  for (const measure of [BUILD, KEPT]) run.sheet.check(measure, { of: OURS, to: TENTH, atMost: 12 });
}
