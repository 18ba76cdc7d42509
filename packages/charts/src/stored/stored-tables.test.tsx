import { corePlugin, Scene } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import { sceneToSvg } from '@scenewright/marks/server';
import type { ReactNode } from 'react';
import { describe, expect, it } from 'vitest';
import { Chart, ChartAxis, ChartData, chartPlugin, ChartSeries } from '../index.ts';
import type { Query } from '../read-back.fixture.tsx';

const lines = (header: string, line: (row: number) => string, length = 40) =>
  [header, ...Array.from({ length }, (_, row) => line(row))].join('\n');

const FILES: Record<string, string> = {
  '/long.csv': lines('k,v,shop,remark', (row) => `k${row},${row + 1},s${row % 10},remark ${row}`),
  '/wide.csv': lines('"unit,geo",note,2019,2020', (row) => `"NR,G${row}",remark,${row},${row * 2}`),
  '/commas.csv': lines('k,v,shop', (row) => `k${row},"${row === 1 ? '1,234' : '0,5'}",s${row}`),
  '/large.csv': lines('k,v,a,b,c', (row) => `k${row % 9},${row},,,`, 6000),
};

const chart = (query: Query, data = '/long.csv', domain?: string[]) => (
  <Chart id="c" data={data}>
    <ChartData {...query} />
    <ChartAxis axis="x" field="k" domain={domain} />
    <ChartSeries field="v" />
  </Chart>
);

async function compile(charts: ReactNode[], cache: Map<string, unknown>, shipsCache = false) {
  let loads = 0;
  const load = async (url: string) => (loads++, new TextEncoder().encode(FILES[url.split('?')[0]!]).buffer);
  const scenes = charts.map((one, index) => <Scene key={index}>{one}</Scene>);
  const timeline = await compileScenes(scenes, {
    plugins: [corePlugin(), chartPlugin()],
    load,
    cache,
    shipsCache,
  });
  const pictures = await Promise.all(
    charts.map((_, index) => sceneToSvg(timeline, { progress: index / charts.length, font: false })),
  );
  return { loads, pictures, diagnostics: timeline.diagnostics };
}

/** Builds some scenes, and then compiles as a page that has what the build stored. */
async function ship(built: ReactNode[], shown = built, damage = (text: string) => text) {
  const cache = new Map<string, unknown>();
  await compile(built, cache, true);
  const stored = JSON.stringify([...cache]);
  const page = await compile(shown, new Map(JSON.parse(damage(stored)) as [string, unknown][]));
  const plain = await compile(shown, new Map());
  expect(page.pictures).toEqual(plain.pictures);
  expect(page.pictures[0]).toContain('data-kind="bar"');
  expect(page.diagnostics).toEqual([]);
  return { stored, loads: page.loads };
}

const s1 = { filter: { shop: 's1' } };

describe('a built page draws the same picture', () => {
  it('from the rows and columns of all its scenes, without the file', async () => {
    const { stored, loads } = await ship([chart(s1), chart({ filter: { shop: 's2', v: { max: 20 } } })]);
    expect(loads).toBe(0);
    expect(stored.match(/k\d+(?=")/g)).toEqual(
      expect.arrayContaining(['k1', 'k2', 'k11', 'k12', 'k21', 'k31']),
    );
    expect(stored).not.toMatch(/remark|"k22"|"k5"/);
  });

  it('with a place for a category that only its domain names', async () => {
    expect((await ship([chart(s1, '/long.csv', ['k1', 'k7', 'k11'])])).loads).toBe(0);
  });

  it('from a table that it reshapes', async () => {
    const query: Query = {
      split: 'unit,geo',
      unpivot: { columns: 'years', name: 'k', value: 'v' },
      rename: { geo: { G3: 'Three', G9: 'Nine' } },
      filter: { geo: 'Three' },
    };
    const { stored, loads } = await ship([chart(query, '/wide.csv')]);
    expect([loads, /remark|G5/.test(stored)]).toEqual([0, false]);
  });

  it('with every column, where another chart’s selection may filter it', async () => {
    const { stored, loads } = await ship([chart({ ...s1, filterGroup: 'g' })]);
    expect([loads, stored.match(/remark \d+/g)]).toEqual([
      0,
      ['remark 1', 'remark 11', 'remark 21', 'remark 31'],
    ]);
  });

  it.each<[string, ReactNode, ReactNode?]>([
    ['the page has another filter', chart(s1), chart({ filter: { shop: 's2' } })],
    ['its filter is a function', chart({ filter: (row) => row.shop === 's1' })],
    ['it derives a field', chart({ ...s1, derive: { w: (row) => row.remark } })],
    ['a row that is left out settles the decimal mark', chart(s1, '/commas.csv')],
    ['its URL asks for the original', chart(s1, '/long.csv?original')],
    ['it uses too much to store', chart({ aggregate: 'sum' }, '/large.csv')],
  ])('from the file, where %s', async (_, built, shown = built) => {
    expect((await ship([built], [shown])).loads).toBe(1);
  });

  it('from the file, where what was stored is damaged', async () => {
    expect((await ship([chart(s1)], undefined, (text) => text.replace('"k11",', ''))).loads).toBe(1);
  });
});
