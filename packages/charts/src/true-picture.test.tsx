import { sharedData } from '@scenewright/testing';
import { readFileSync } from 'node:fs';
import type { ReactNode } from 'react';
import { describe, expect, it } from 'vitest';
import { plotOf } from './expand-chart.ts';
import { Chart, ChartAxis, ChartData } from './index.ts';
import { selectionOf } from './interact/pick.ts';
import { INITIAL_VIEWER_STATE, selectedIn } from './plot/emphasis.ts';
import { chart, chartsOf, type Props, type Query } from './read-back.fixture.tsx';

const PHONE = { width: 390, height: 844 };

/** One chart of a file: its picture, its values by id, and what is said of it. */
async function draw(file: string, scene: ReactNode, viewport?: typeof PHONE) {
  const { at, diagnostics, timeline } = await chartsOf({ t: '/t' }, [scene], {
    files: { '/t': file },
    viewport,
  });
  const frame = timeline.sample(0);
  const ids = frame.ids().filter((id) => id.startsWith('c/'));
  return {
    ...(await at()),
    plot: plotOf(timeline.segments[0]!.states.get('c'))!,
    values: Object.fromEntries(ids.map((id) => [id.slice(2), frame.get(id)!.value])),
    said: diagnostics
      .map(({ severity, code, message, fix }) => `${severity} ${code}: ${message} ${fix}`)
      .join('\n'),
  };
}

const chartOf = (x: string, y: string, props: Props, query: Query) => (
  <Chart id="c" {...props}>
    <ChartData source="t" {...query} />
    <ChartAxis axis="x" field={x} />
    <ChartAxis axis="y" field={y} />
  </Chart>
);

const SHARES = 'k,v\nNorth,30\nSouth,20\nEast,18\nWest,17\nCentre,15';

describe('a doubtful picture', () => {
  it.each<[string, string, Props, Query, RegExp]>([
    [
      'summed-rows',
      'k,v\nAlder,30\nBirch,45\nAlder,31\nAlder,32',
      {},
      {},
      /3 rows are added up under "Alder".*aggregate/,
    ],
    [
      'summed-rows',
      'k,v,s\na,1,x\na,1,y\na,2,y',
      { colorField: 's' },
      {},
      /2 rows are added up under "a, y"/,
    ],
    ['unmatched-filter', SHARES, {}, { filter: { k: ['Nort', 'South'] } }, /"Nort".*Did you mean "North"/],
    ['unmatched-filter', SHARES, {}, { filter: { v: [30, 31] } }, /31 in the field "v"/],
    ['unmatched-filter', SHARES, {}, { filter: { k: 'North', v: { max: 5 } } }, /keeps no row/],
    ['empty-field', 'k,v\na,\nb,:', {}, {}, /"v" is empty/],
    ['empty-field', 'k,v\na,\nb,1', {}, { filter: { k: 'a' } }, /"v" is empty/],
    ['empty-field', 'k,v,s\na,1,\nb,1,', { colorField: 's' }, {}, /"s" is empty/],
    ['total-row', 'k,v\na,1\nb,2\nTotal,3', {}, {}, /"Total" in the field "k"/],
    ['total-row', 'k,v\na,4\nb,4\nc,4\nWorld,9', { type: 'pie' }, {}, /"World"/],
    ['total-row', `${SHARES}\nKingdom,100`, {}, {}, /"Kingdom"/],
    [
      'total-row',
      'k,v,s\na,1,x\na,2,y\na,3,All',
      { stacked: true, colorField: 's' },
      {},
      /"All" in the field "s"/,
    ],
    ['total-row', 'k,v,sex\na,1,M\na,2,F\na,3,Total', {}, { aggregate: 'sum' }, /"Total" in the field "sex"/],
    ['similar-categories', 'k,v\nU.S.,1\nUK,2\nus,4', {}, {}, /"U.S." and "us"/],
    ['similar-categories', 'k,v\nNorth-East,1\nNorth East,2', {}, {}, /"North-East" and "North East"/],
    ['unmatched-rename', SHARES, {}, { rename: { k: { Nort: 'N' } } }, /Did you mean "North"/],
  ])('gets the one warning %s (%#)', async (code, file, props, query, expected) => {
    const { said } = await draw(file, chart(props, query));
    expect(said).toMatch(new RegExp(`^warning ${code}: .*$`));
    expect(said).toMatch(expected);
  });

  it.each<[string, string, Props, Query]>([
    ['a sum that is asked for', 'k,v\na,1\na,2', {}, { aggregate: 'sum' }],
    ['a second row with no value', 'k,v\na,1\na,', {}, {}],
    ['points with one x', 'k,v\n1,1\n1,2', { type: 'scatter' }, {}],
    ['a share of one half', 'k,v\na,50\nb,20\nc,15\nd,10\ne,5', { type: 'pie' }, {}],
    ['an average for the world', 'k,v\na,70\nb,60\nWorld,72', {}, {}],
    ['a total that the filter lists', 'k,v\na,1\nb,2\nTotal,3', {}, { filter: { k: ['a', 'b', 'Total'] } }],
    ['names that punctuation tells apart', 'k,v\nC,1\nC#,1\nC++,1\nA,1\nA-,1\nv1.5,1\nv15,1', {}, {}],
  ])('is not seen in %s', async (_, file, props, query) => {
    expect((await draw(file, chart(props, query))).said).toBe('');
  });
});

describe('limit', () => {
  const top = { sort: 'descending', limit: 2 } as const;

  it('gathers the rest of a donut as Other, so that shares and the total stay true', async () => {
    const { all, said } = await draw(SHARES, chart({ type: 'donut' }, top));
    expect(all('label').map(({ text }) => text)).toEqual(['100 v', '30%', '20%', '50%']);
    expect(all('legend').map(({ text }) => text)).toEqual(['North', 'South', 'Other']);
    expect(said).toBe('');
  });

  it.each<[string, string, Query, object]>([
    ['joins the table’s own Other', 'k,v\nOther,9\na,5\nb,2\nc,1', {}, { a: 5, Other: 12 }],
    ['adds up means', 'k,v\na,9\nb,8\nc,1\nc,3\nd,4', { aggregate: 'mean' }, { a: 9, b: 8, Other: 6 }],
    ['gathers numbers', 'k,v\n1,9\n2,8\n3,1\n4,2', {}, { 1: 9, 2: 8, Other: 3 }],
    [
      'gathers dates',
      'k,v\n2024-01-01,9\n2024-01-02,8\n2024-01-03,1',
      {},
      { '2024-01-01': 9, '2024-01-02': 8, Other: 1 },
    ],
    ['keeps keys', 'k,v,id\na,9,A\nb,8,B\nc,1,C', { keyField: 'id' }, { A: 9, B: 8, Other: 1 }],
    [
      'leaves out what is filtered',
      SHARES,
      { filter: { v: { min: 18 } } },
      { North: 30, South: 20, Other: 18 },
    ],
    ['adds nothing if nothing is left', 'k,v\na,2\nb,1', {}, { a: 2, b: 1 }],
  ])('%s', async (_, file, query, expected) => {
    const { values, said, all } = await draw(file, chart({ type: 'pie' }, { ...top, ...query }));
    expect([values, said]).toEqual([expected, '']);
    expect(all('legend').at(-1)!.text).toBe('Other' in expected ? 'Other' : 'b');
  });

  it('lets Other select the values that it stands for', async () => {
    const { plot } = await draw(SHARES, chart({ type: 'pie' }, top));
    const selection = selectionOf({ plot }, 2);
    expect(selection).toMatchObject([{ field: 'k', test: ['East', 'West', 'Centre'] }]);
    expect([...selectedIn(plot, plot.values, { ...INITIAL_VIEWER_STATE, selection })!]).toEqual([0, 0, 1]);
  });
});

describe('a row that is filtered out', () => {
  const line = (query: Query) => chart({ type: 'line' }, query);

  it('spoils no number, and is still named when it is kept', async () => {
    const file = 'k,v\na,1\nb,secret\nc,3';
    expect(await draw(file, chart({}, { filter: { k: ['a', 'c'] } }))).toMatchObject({
      values: { a: 1, c: 3 },
      said: '',
    });
    expect((await draw(file, chart({}, { filter: { v: { min: 2 }, k: ['a', 'c'] } }))).values).toEqual({
      c: 3,
    });
    expect((await draw(file, chart({}, { filter: { k: 'b' } }))).said).toMatch(/not-a-number: .*row 3/);
  });

  it('does not turn numbers into categories', async () => {
    const { plot } = await draw('k,v,s\n1,1,x\n10,2,x\nAll,3,y', line({ filter: { s: 'x' } }));
    expect(plot.x.scale).toBe('linear');
  });

  it('puts no comma in years', async () => {
    const { ticks } = await draw('k,v\n500,1\n1900,5\n2000,9', line({ filter: { k: { min: 1900 } } }));
    expect(ticks('x').map(({ text }) => text)).toEqual(expect.arrayContaining(['1900', '2000']));
  });

  it('still settles the order of day and month', async () => {
    const file = 'k,v,s\n03/04/2024,1,x\n03/25/2024,2,y\nAll,3,y';
    expect((await draw(file, chart({}, { filter: { s: 'x' } }))).values).toEqual({ '2024-03-04': 1 });
  });
});

it.each<[string, Props, string]>([
  ['bars', {}, ''],
  ['bars of dates', {}, '-01-01'],
  ['horizontal bars', { orientation: 'horizontal' }, ''],
  ['a line', { type: 'line' }, ''],
])('gives %s round years', async (_, props, suffix) => {
  const rows = Array.from({ length: 141 }, (_, at) => `${1883 + at}${suffix},1`);
  const { ticks } = await draw(`k,v\n${rows.join('\n')}`, chart(props), PHONE);
  const years = ticks(props.orientation ? 'y' : 'x').map(({ text }) => Number(text));
  const step = years[1]! - years[0]!;
  expect([5, 10, 20, 25, 50]).toContain(step);
  expect(years.filter((year) => year % step !== 0)).toEqual([]);
});

describe('shaping', () => {
  const PACKED = 'unit,geo\\time\t2018 \t2019 \nNR,AA\t120 \t130 p\nNR,BB\t: \t90 \n';

  it('splits, unpivots and renames, and then filters', async () => {
    const query: Query = {
      split: 'unit,geo\\time',
      unpivot: { columns: 'years', name: 'Year', value: 'people' },
      rename: { geo: { AA: 'Aland' } },
      filter: { unit: 'NR', geo: ['Aland', 'BB'] },
    };
    const { values, said } = await draw(PACKED, chartOf('Year', 'people', { colorField: 'geo' }, query));
    expect([values, said]).toEqual([{ '2018/Aland': 120, '2019/Aland': 130, '2019/BB': 90 }, '']);
  });

  it('unpivots listed columns, and names the file’s row in a mistake', async () => {
    const bars = chart({}, { unpivot: { columns: ['b', 'A'], name: 'k', value: 'v' } });
    expect((await draw('id,a,b\nx,1,2', bars)).values).toEqual({ b: 2, a: 1 });
    expect((await draw('id,a,b\nx,1,2\ny,3,lots', bars)).said).toMatch(/row 3 has "lots"/);
  });

  it('is suggested for a table with a column for each year', async () => {
    expect((await draw(PACKED, chartOf('year', 'value', {}, {}))).said).toMatch(/unknown-field: .*unpivot=/);
  });

  it('joins the categories that rename gives one name', async () => {
    const query: Query = { rename: { k: { us: 'US' } }, aggregate: 'sum' };
    expect(await draw('k,v\nUS,1\nus,2', chart({}, query))).toMatchObject({ values: { US: 3 }, said: '' });
  });

  it.each<[Query, RegExp]>([
    [{ unpivot: { columns: 'years' } }, /invalid-shaping: .*no year/],
    [{ unpivot: { columns: ['w'] } }, /unknown-field: .*"w"/],
    [{ unpivot: { columns: ['v'], name: 'k' } }, /invalid-shaping: .*second field called "k"/],
    [{ split: 'k' }, /invalid-shaping: .*no ","/],
    [{ split: { field: 'k', into: ['p', 'q'], separator: '-' } }, /invalid-shaping: .*row 2 has 3 parts/],
  ])('refuses %j', async (query, expected) => {
    expect((await draw('k,v\na-b-c,1', chart({}, query))).said).toMatch(expected);
  });
});

describe('an agency’s file, as published', () => {
  it.for<[string, string, string, Query, RegExp]>([
    [
      'world-bank-fertility.csv',
      'year',
      'value',
      { unpivot: { columns: 'years' }, filter: { 'Country Name': 'Niger' } },
      /^"Niger",(?:"[^"]*",){3}(.*)/m,
    ],
    [
      'eurostat-population.tsv',
      'year',
      'value',
      { split: 'indic_de,geo\\time', unpivot: { columns: 'years' }, filter: { geo: 'FR' } },
      /^JAN,FR\t(.*)/m,
    ],
    [
      'life-expectancy.csv',
      'Year',
      'Life expectancy (period) at birth - Sex: all - Age: 0',
      { filter: { Entity: 'Niger' } },
      /^Niger,NER,\d+,(.*)/gm,
    ],
  ])('reads back from the bars of %s', async ([name, x, y, query, figures], { skip }) => {
    const path = sharedData(`tables/${name}`);
    if (!path) return skip();
    const file = readFileSync(path, 'utf8');
    const { all, reader, said } = await draw(file, chartOf(x, y, {}, query));
    const lines = Array.from(file.matchAll(new RegExp(figures, 'gm')), ([, cells]) => cells);
    const expected = lines
      .join()
      .match(/[\d.]+/g)!
      .map(Number);
    expect(said).toBe('');
    expect(all('bar')).toHaveLength(expected.length);
    const heights = all('bar').map(({ at }) => reader('y')(at.y!));
    // A file need not list its years in order.
    for (const list of [heights, expected]) list.sort((a, b) => a - b);
    heights.forEach((height, index) => expect(height / expected[index]!).toBeCloseTo(1, 3));
  });
});
