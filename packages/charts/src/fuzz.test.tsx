import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ChartAxis } from './index.ts';
import { chart, chartsOf } from './read-back.fixture.tsx';

const optional = <const Value,>(...values: Value[]) => fc.constantFrom(undefined, ...values);

const numbers = fc.constantFrom(0, 1, -1, 2.5, 1e-9, 1e15, 1e300, null);
const places = fc.constantFrom(
  fc.constantFrom<unknown>('a', 'b', '007', '', '<b>'),
  fc.constantFrom<unknown>('2024-03-01', '2024-03-02 10:00', '1999-01', new Date(0), null),
  numbers,
);
const tables = places.chain((k) =>
  fc.array(fc.record({ k, v: numbers, w: numbers, row: fc.constantFrom('r', 's', null) }), { maxLength: 6 }),
);
const charts = fc.tuple(
  fc.record({
    type: optional('line', 'area', 'pie', 'donut', 'scatter', 'heatmap'),
    stacked: fc.boolean(),
    orientation: optional('horizontal'),
    colorField: optional('row', 'w'),
    sizeField: optional('w'),
  }),
  fc.record({
    source: fc.constantFrom('t', 'u'),
    sort: optional('descending', 'k'),
    aggregate: optional('median', 'count'),
    interval: fc.option(fc.constant('month' as const), { nil: undefined, freq: 2 }),
    limit: optional(2),
  }),
  optional('log'),
);

it('any chart of any table moves to any other, or gives a diagnostic of its own', async () => {
  const property = fc.asyncProperty(tables, tables, charts, charts, async (t, u, ...written) => {
    const scenes = written.map(([props, query, scale]) =>
      chart(props, query, <ChartAxis axis="y" scale={scale} />),
    );
    const { unsound, diagnostics } = await chartsOf({ t, u }, scenes);
    expect(diagnostics.filter(({ code }) => code.endsWith('-threw'))).toEqual([]);
    for (const moment of [0, 0.2, 0.5, 0.8]) expect(unsound(moment)).toEqual([]);
  });
  await fc.assert(property, { seed: 8, numRuns: 120 });
});
