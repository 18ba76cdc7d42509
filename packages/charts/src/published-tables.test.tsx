import { sharedData } from '@scenewright/testing';
import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import type { ReactNode } from 'react';
import { describe, expect, it } from 'vitest';
import { Chart, ChartAxis, ChartData } from './index.ts';
import { chartsOf, type Props, type Query } from './read-back.fixture.tsx';

const chart = (x: string, y: string, query: Query, props?: Props) => (
  <Chart id="c" data="/file" {...props}>
    <ChartData {...query} />
    <ChartAxis axis="x" field={x} />
    <ChartAxis axis="y" field={y} />
  </Chart>
);

/** A file as it was published, and how to chart it. The tests take their own figures from its bytes. */
function published(name: string) {
  const path = sharedData(`tables/${name}`);
  const bytes = path ? readFileSync(path) : Buffer.alloc(0);
  async function draw(one: ReactNode, warnings: string[] = []) {
    const { at, diagnostics } = await chartsOf({}, [one], { files: { '/file': bytes } });
    expect(diagnostics.map(({ code }) => code)).toEqual(warnings);
    const picture = await at();
    const read = picture.reader('y');
    return {
      ...picture,
      said: diagnostics[0]?.message,
      bars: () => Object.fromEntries(picture.all('bar').map(({ id, at }) => [id, read(at.y!)])),
      line: (id: string) =>
        picture
          .get(id)!
          .path.filter((_, at) => at % 2)
          .map(read),
    };
  }
  return {
    isAbsent: !path,
    bytes,
    lines: bytes
      .toString()
      .trim()
      .split(/[\r\n]+/),
    draw,
  };
}

/** Each figure is within a ten-thousandth of the largest. */
function expectFigures(drawn: Record<string, number> | number[], figures: Record<string, number> | number[]) {
  const all = Object.entries(figures);
  const tolerance = Math.max(...all.map(([, figure]) => Math.abs(figure))) * 1e-4;
  expect(all.length).toBeGreaterThan(1);
  expect(Object.keys(drawn).sort()).toEqual(Object.keys(figures).sort());
  for (const [key, figure] of all)
    expect(Math.abs((drawn as Record<string, number>)[key]! - figure), key).toBeLessThan(tolerance);
}

const bank = published('world-bank-fertility.csv');

describe.skipIf(bank.isAbsent)('the World Bank’s fertility rates', () => {
  const rows = bank.lines.slice(3).map((line) => line.slice(1).split('","'));
  const ratesOf = (country: string) =>
    rows
      .find(([name]) => name === country)!
      .slice(4, 4 + 56)
      .map(Number);

  it('are a line for each country, from a column for each year', async () => {
    const countries = ['Niger', 'India', 'Korea, Rep.'];
    const query: Query = { unpivot: { columns: 'years' }, filter: { 'Country Name': countries } };
    const { line } = await bank.draw(
      chart('year', 'value', query, { type: 'line', colorField: 'Country Name' }),
    );
    for (const country of countries) expectFigures(line(country), ratesOf(country));
  });

  it('give the ten largest falls, from a derived field', async () => {
    const falls = rows.flatMap((row): [string, number][] =>
      row[4] && row[59] ? [[row[1]!, +row[4] - +row[59]]] : [],
    );
    const fall = (row: { 1960: number; 2015: number }) => row[1960] - row[2015];
    const { bars } = await bank.draw(
      chart('Country Code', 'fall', { derive: { fall }, sort: 'descending', limit: 10 }),
    );
    expectFigures(bars(), Object.fromEntries(falls.sort((a, b) => b[1] - a[1]).slice(0, 10)));
  });
});

const eurostat = published('eurostat-population.tsv');

describe.skipIf(eurostat.isAbsent)('Eurostat’s populations', () => {
  const people = new Map(
    eurostat.lines
      .slice(1)
      .map((line) => line.split('\t'))
      .map(([key, ...cells]) => [key!.slice(4), cells.map((cell) => parseInt(cell))]),
  );
  const long: Query = { split: 'indic_de,geo\\time', unpivot: { columns: 'years' } };

  it('are a bar for each place that has a figure, with a warning of the unions among them', async () => {
    const { bars, said } = await eurostat.draw(chart('geo', 'value', { ...long, filter: { year: 2019 } }), [
      'total-row',
    ]);
    const latest = [...people].flatMap(([geo, counts]) => (counts[11] ? [[geo, counts[11]] as const] : []));
    expectFigures(bars(), Object.fromEntries(latest));
    expect(said!.match(/E[AU]\d[\d_]+/g)).toEqual(['EA18', 'EA19', 'EU27_2007', 'EU27_2020', 'EU28']);
  });

  it('are indexed to a year', async () => {
    const query: Query = { ...long, filter: { geo: ['LU', 'LT'] }, indexTo: 2010 };
    const { line } = await eurostat.draw(chart('year', 'value', query, { type: 'line', colorField: 'geo' }));
    for (const geo of ['LU', 'LT'])
      expectFigures(
        line(geo),
        people.get(geo)!.map((count, _, all) => (count / all[2]!) * 100),
      );
  });
});

const lives = published('life-expectancy.csv');

describe.skipIf(lives.isAbsent)('life expectancies', () => {
  const field = 'Life expectancy (period) at birth - Sex: all - Age: 0';
  const rows = lives.lines.slice(1).map((line) => line.split(','));

  it('are a mean of five years', async () => {
    const ages = rows
      .filter(([name, , year]) => name === 'Cambodia' && +year! >= 1950)
      .map((row) => +row[3]!);
    const means = ages.slice(4).map((_, at) => ages.slice(at, at + 5).reduce((sum, age) => sum + age) / 5);
    const { line } = await lives.draw(
      chart(
        'Year',
        field,
        { filter: { Entity: 'Cambodia', Year: { min: 1950 } }, rolling: 5 },
        { type: 'line' },
      ),
    );
    expectFigures(line(field), means);
  });

  it('are counted in ranges of five years', async () => {
    const counts: Record<number, number> = {};
    for (const row of rows.filter((row) => row.at(-2) === '2021')) {
      const start = Math.floor(+row.at(-1)! / 5) * 5;
      counts[start] = (counts[start] ?? 0) + 1;
    }
    const query: Query = { filter: { Year: 2021 }, bin: { field, size: 5 }, aggregate: 'count' };
    expectFigures((await lives.draw(chart(field, 'Entity', query))).bars(), counts);
  });
});

const workbook = published('zipcodes.xlsx');

it.skipIf(workbook.isAbsent)('a workbook of postal codes gives each its latitude', async () => {
  const xml = strFromU8(unzipSync(workbook.bytes)['xl/worksheets/sheet1.xml']!);
  const pairs = xml.matchAll(/<c r="A\d+"><v>(\d+)<\/v><\/c><c r="B\d+"><v>([\d.]+)</g);
  const { bars } = await workbook.draw(chart('zip_code', 'latitude', { sheet: 'zipcodes' }));
  expectFigures(bars(), Object.fromEntries(Array.from(pairs, ([, code, latitude]) => [code!, +latitude!])));
});
