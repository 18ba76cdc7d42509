import { describe, expect, it } from 'vitest';
import { Chart, ChartAxis, ChartData } from '../index.ts';
import { INITIAL_VIEWER_STATE, valuesIn } from '../plot/emphasis.ts';
import { chartsOf, type Query } from '../read-back.fixture.tsx';
import { shaped } from './values.fixture.tsx';

const run = (...values: (number | null)[]) => values.map((v, at) => ({ k: at + 1, v }));
const teams = 'k,team,v,shop\n2,a,30,x\n1,a,10,x\n1,b,30,y\n2,b,90,x\n3,a,20,y';

describe('derive', () => {
  const file = 'k,a,b\nx,"1,000",4\ny,,2\nz,3,0';
  type Sums = { a: number; b: number; v: number };

  it('reads numbers as numbers, and leaves a gap for a gap or a division by zero', async () => {
    expect((await shaped(file, { derive: { v: (row: Sums) => row.a + row.b } })).values).toEqual({
      x: 1004,
      z: 3,
    });
    const rows = [
      { k: 'x', a: '6', b: 3 },
      { k: 'y', a: null, b: 2 },
      { k: 'z', a: 1, b: 0 },
    ];
    expect(await shaped(rows, { derive: { v: (row: Sums) => row.a / row.b } })).toMatchObject({
      values: { x: 2 },
      said: '',
    });
  });

  it('gives its fields to later ones and to the filter, and skips rows that the filter drops', async () => {
    const { values, said } = await shaped(`${file}\nnote,see below,1`, {
      derive: { v: (row: Sums) => row.a * 2, large: (row: Sums) => row.v > 10 },
      filter: { k: ['x', 'z'], large: true },
    });
    expect([values, said]).toEqual([{ x: 2000 }, '']);
  });

  it.each<[Query['derive'], RegExp]>([
    [{ v: (row) => row.aa }, /^unknown-field.*no field "aa"/],
    [{ v: (row: Sums) => row.a.toFixed() }, /^prop-threw.*for "v" on row 3/],
    [{ a: () => 1 }, /^invalid-shaping.*second field called "a"/],
  ])('names a mistake: %#', async (derive, expected) => {
    expect((await shaped(file, { derive })).said).toMatch(expected);
  });
});

describe('bin', () => {
  const rows = [41, 3, 10, 9.99, 19].map((k) => ({ k, v: 1 }));

  it('counts in ranges that include their start, and keeps the empty ones in place', async () => {
    const { values, at } = await shaped(rows, { bin: { field: 'k', size: 10 }, aggregate: 'count' });
    expect(values).toEqual({ 0: 2, 10: 2, 40: 1 });
    expect((await at()).ticks('x').map(({ text }) => text)).toEqual([
      '0–10',
      '10–20',
      '20–30',
      '30–40',
      '40–50',
    ]);
  });

  it('chooses a round size from the rows that the filter keeps by their own numbers', async () => {
    const query: Query = {
      bin: { field: 'k', count: 3 },
      filter: { k: { min: 4, max: 19 } },
      aggregate: 'sum',
    };
    expect((await shaped([...rows, { k: 4, v: 5 }], query)).values).toEqual({ 0: 5, 5: 1, 10: 1, 15: 1 });
  });

  it('puts 0.3 in the range that starts at 0.3', async () => {
    const tenths = [0.3, -0.1].map((k) => ({ k, v: 1 }));
    const { values, plot } = await shaped(tenths, { bin: { field: 'k', size: 0.1 } });
    expect([values, plot.x.format(-0.1)]).toEqual([{ '0.3': 1, '-0.1': 1 }, '−0.1 to 0']);
  });

  it('refuses too many ranges, and says when it does nothing', async () => {
    expect((await shaped(rows, { bin: { field: 'k', size: 0.001 } })).said).toMatch(
      /^limit-exceeded.*38001 ranges/,
    );
    expect((await shaped(rows, { bin: 'v' })).said).toMatch(/^unused-prop.*bin has no effect/);
  });
});

describe('steps along a series', () => {
  it.each<[string, Query, object[], object]>([
    ['a mean, once its window is full', { rolling: 3 }, run(3, 6, 9, 0), { 3: 6, 4: 5 }],
    ['a centred mean', { rolling: { window: 3, align: 'center' } }, run(3, 6, 9, 0), { 2: 6, 3: 5 }],
    ['a mean around a gap', { rolling: 3 }, run(null, 2, 4, null, 8, 1), { 5: 6, 6: 4.5 }],
    [
      'no sum over a gap',
      { rolling: { window: 2, aggregate: 'sum' } },
      run(1, 2, null, 4, 5),
      { 2: 3, 5: 9 },
    ],
    ['a running total over a gap', { cumulative: true }, run(1, null, 4).reverse(), { 1: 1, 3: 5 }],
    ['an index', { indexTo: 2 }, run(10, 40, 50), { 1: 25, 2: 100, 3: 125 }],
    [
      'an index from the first that is kept',
      { indexTo: 'first', filter: { k: { min: 2 } } },
      run(1, 4, 5),
      { 2: 100, 3: 125 },
    ],
    [
      'shares of the whole, under a limit',
      { normalize: true, sort: 'descending', limit: 1 },
      run(2, 5, 3),
      { 2: 0.5 },
    ],
  ])('gives %s', async (_, query, rows, expected) => {
    const { values, said } = await shaped(rows, query, { type: 'line' });
    expect([values, said]).toEqual([expected, '']);
  });

  it('counts what a domain crops', async () => {
    const { values } = await shaped(run(1, 2, 3), { cumulative: true }, { type: 'line', domain: [2, 3] });
    expect(values).toEqual({ 2: 3, 3: 6 });
  });

  it('adds up sorted shares to 100%, whatever their colours', async () => {
    const query: Query = { sort: 'descending', normalize: true, cumulative: true };
    const { values, plot } = await shaped('k,v,c\na,1,x\nb,6,y\nc,3,x', query, { colorField: 'c' });
    expect(values).toEqual({ b: 0.6, c: 0.9, a: 1 });
    expect(plot.x.categories.map(plot.x.format)).toEqual(['b', 'c', 'a']);
  });

  it('stacks shares at each x up to an axis of 100%', async () => {
    const { values, at } = await shaped(teams, { normalize: true }, { colorField: 'team', stacked: true });
    expect(values).toEqual({ '1/a': 0.25, '1/b': 0.75, '2/a': 0.25, '2/b': 0.75, '3/a': 1 });
    expect((await at()).ticks('y').at(-1)!.text).toBe('100%');
  });

  it('writes shares as percentages where horizontal bars have their values on x', async () => {
    const chart = (
      <Chart
        id="c"
        data={[
          { k: 'a', v: 1 },
          { k: 'b', v: 4 },
        ]}
        orientation="horizontal"
      >
        <ChartData normalize />
        <ChartAxis axis="x" field="v" />
        <ChartAxis axis="y" field="k" />
      </Chart>
    );
    const { ticks } = await (await chartsOf({}, [chart])).at();
    expect(ticks('y').map(({ text }) => text)).toEqual(['a', 'b']);
    expect(ticks('x').map(({ text }) => text)).toContain('80%');
  });

  it('sorts wide data by a share, and not by the figure behind it', async () => {
    const { plot } = await shaped(
      'k,v,w\nbig,10,90\nsmall,3,1',
      { normalize: true, sort: '-v' },
      { series: ['v', 'w'] },
    );
    expect(plot.x.categories.map(plot.x.format)).toEqual(['small', 'big']);
  });

  it('works each series out again from the rows that a viewer selects', async () => {
    const { plot } = await shaped(teams, { cumulative: true }, { type: 'line', colorField: 'team' });
    expect([...plot.values]).toEqual([40, 10, 30, 120, 60]);
    const filters = [{ field: 'shop', type: 'text', test: 'x' } as const];
    expect([...valuesIn(plot, { ...INITIAL_VIEWER_STATE, filters })]).toEqual([40, 10, NaN, 90, NaN]);
  });

  it('names the series that it cannot index', async () => {
    const { values, said } = await shaped(teams, { indexTo: 3 }, { type: 'line', colorField: 'team' });
    expect(values).toEqual({ '1/a': 50, '2/a': 150, '3/a': 100 });
    expect(said).toMatch(/^no-index-base.*\["b"\].* at 3/);
  });

  it.each<[Query, RegExp]>([
    [{ indexTo: 9 }, /indexTo is 9.*from 1 to 2/],
    [{ normalize: true }, /a share cannot be negative/],
    [{ normalize: true, indexTo: 1 }, /both shares and an index/],
    [{ rolling: 7 }, /needs 7 places along x, and there are 2/],
    [{ rolling: 1.5 }, /a whole number/],
  ])('refuses %o', async (query, expected) => {
    expect((await shaped(run(1, -2), query)).said).toMatch(expected);
  });

  it('warns of a window over missing years, but not over months or where that is meant', async () => {
    const years = 'k,v\n1931,1\n1950,2\n1951,3';
    expect((await shaped(years, { rolling: 2 })).said).toMatch(
      /^uneven-window.*from 1950 to 1951 while another is from 1931 to 1950/,
    );
    expect((await shaped(years, { rolling: { window: 2, uneven: true } })).said).toBe('');
    expect((await shaped('k,v\n2023-01,1\n2023-02,2\n2023-03,3', { rolling: 2 })).said).toBe('');
  });

  it('says that a scatter chart has no series to roll', async () => {
    expect((await shaped(run(1, 2), { rolling: 2 }, { type: 'scatter' })).said).toMatch(/^unused-prop/);
  });
});
