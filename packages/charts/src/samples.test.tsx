import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { ReactNode } from 'react';
import { describe, expect, it } from 'vitest';
import { Chart, ChartAxis, ChartData, ChartSeries } from './index.ts';
import { chartsOf } from './read-back.fixture.tsx';

const folder = join(createRequire(import.meta.url).resolve('vega-datasets'), '../../data');

/** The chart, and the file's rows as split by other means. Only a first cell is ever quoted. */
async function chartOf(name: string, chart: ReactNode) {
  const text = readFileSync(`${folder}/${name}`, 'utf8');
  const { at, diagnostics } = await chartsOf({ t: '/file' }, [chart], { files: { '/file': text } });
  expect(diagnostics).toEqual([]);
  const rows = text
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.match(/"[^"]*"|[^,\t]+/g)!.map((cell) => cell.replaceAll('"', '')));
  return { ...(await at()), rows };
}

describe('values read back from the SVG of public tables', () => {
  it('global temperatures, as bars on both sides of zero under plain years', async () => {
    const chart = await chartOf(
      'global-temp.csv',
      <Chart id="c">
        <ChartData source="t" />
        <ChartAxis axis="x" field="year" />
        <ChartSeries field="temp" />
      </Chart>,
    );
    const read = chart.reader('y');
    expect(chart.all('bar')).toHaveLength(144);
    for (const [year, temp] of chart.rows) {
      const { y, height } = chart.get(year!)!.at;
      const ends = [read(y! + height!), read(y!)];
      expect(ends[0]).toBeCloseTo(Math.min(+temp!, 0), 3);
      expect(ends[1]).toBeCloseTo(Math.max(+temp!, 0), 3);
    }
    expect(chart.ticks('x')[0]!.text).toBe('1880');
  });

  it('Iowa’s electricity, stacked from long data', async () => {
    const chart = await chartOf(
      'iowa-electricity.csv',
      <Chart id="c" stacked colorField="source">
        <ChartData source="t" />
        <ChartAxis axis="x" field="year" />
        <ChartSeries field="net_generation" />
      </Chart>,
    );
    const read = chart.reader('y');
    const piles = new Map<string, number>();
    for (const [year, source, amount] of chart.rows) {
      const { y, height } = chart.get(`${year}/${source}`)!.at;
      const below = piles.get(year!) ?? 0;
      piles.set(year!, below + +amount!);
      expect(read(y! + height!)).toBeCloseTo(below, 0);
      expect(read(y!)).toBeCloseTo(below + +amount!, 0);
    }
    expect(chart.all('legend').map(({ text }) => text)).toEqual([
      'Fossil Fuels',
      'Nuclear Energy',
      'Renewables',
    ]);
    expect(chart.ticks('x')[0]!.text).toBe('2001');
  });

  it('Seattle’s weather, as two lines, as monthly means and as a pie of days', async () => {
    const series = (
      <>
        <ChartAxis axis="x" field="date" />
        <ChartSeries field="temp_max" />
        <ChartSeries field="temp_min" />
      </>
    );
    const lines = await chartOf(
      'seattle-weather.csv',
      <Chart id="c" type="line">
        <ChartData source="t" />
        {series}
      </Chart>,
    );
    const { rows } = lines;
    const read = lines.reader('y');
    rows.forEach((row, day) => {
      expect(read(lines.get('temp_max')!.path[day * 2 + 1]!)).toBeCloseTo(+row[2]!, 2);
      expect(read(lines.get('temp_min')!.path[day * 2 + 1]!)).toBeCloseTo(+row[3]!, 2);
    });
    expect(lines.ticks('x').find(({ text }) => text === '2013')!.at.x).toBeCloseTo(
      lines.get('temp_max')!.path[366 * 2]!,
      2,
    );

    const means = await chartOf(
      'seattle-weather.csv',
      <Chart id="c">
        <ChartData source="t" interval="month" aggregate="mean" />
        {series}
      </Chart>,
    );
    const july = rows.filter(([date]) => date!.startsWith('2015-07'));
    expect(means.reader('y')(means.get('2015-07-01/temp_max')!.at.y!)).toBeCloseTo(
      july.reduce((sum, row) => sum + +row[2]!, 0) / 31,
      2,
    );

    const pie = await chartOf(
      'seattle-weather.csv',
      <Chart id="c" type="pie">
        <ChartData source="t" aggregate="count" />
        <ChartAxis axis="x" field="weather" />
      </Chart>,
    );
    expect(pie.all('slice')).toHaveLength(5);
    for (const { id, path } of pie.all('slice')) {
      const [startX, startY, , , , , , endX, endY, x, y] = path as [number, ...number[]];
      const sweep = Math.atan2(endX! - x!, y! - endY!) - Math.atan2(startX - x!, y! - startY!);
      expect(((sweep / 2 / Math.PI + 1) % 1) * rows.length).toBeCloseTo(
        rows.filter((row) => row[5] === id).length,
        1,
      );
    }
  });

  it('health and income, with a log scale, areas for population and colours for regions', async () => {
    const chart = await chartOf(
      'gapminder-health-income.csv',
      <Chart id="c" type="scatter" sizeField="population" colorField="region">
        <ChartData source="t" keyField="country" />
        <ChartAxis axis="x" field="income" scale="log" />
        <ChartAxis axis="y" field="health" />
      </Chart>,
    );
    const [readX, readY] = [chart.reader('x', true), chart.reader('y')];
    const china = chart.rows.find(([country]) => country === 'China')!;
    for (const [country, income, health, population, region] of chart.rows) {
      const { at, fill } = chart.get(country!)!;
      expect(readX(at.cx!) / +income!).toBeCloseTo(1, 3);
      expect(readY(at.cy!)).toBeCloseTo(+health!, 2);
      expect(fill).toBe(chart.get(`legend:${region}`)!.fill);
      if (+population! > 2e7)
        expect((at.r! / chart.get('China')!.at.r!) ** 2).toBeCloseTo(+population! / +china[3]!, 3);
    }
  });

  it('unemployment, as the ten highest counties and as all of them', async () => {
    const fields = (
      <>
        <ChartAxis axis="x" field="id" />
        <ChartSeries field="rate" />
      </>
    );
    const top = await chartOf(
      'unemployment.tsv',
      <Chart id="c" orientation="horizontal">
        <ChartData source="t" sort="-rate" limit={10} />
        {fields}
      </Chart>,
    );
    const highest = top.rows.toSorted((a, b) => +b[1]! - +a[1]!).slice(0, 10);
    expect(top.ticks('y').map(({ text }) => text)).toEqual(highest.map(([id]) => id));
    for (const [id, rate] of highest)
      expect(top.reader('x')(top.get(id!)!.at.x! + top.get(id!)!.at.width!)).toBeCloseTo(+rate!, 4);

    const all = await chartOf(
      'unemployment.tsv',
      <Chart id="c" type="scatter">
        <ChartData source="t" />
        {fields}
      </Chart>,
    );
    const read = all.reader('y');
    expect(all.all('point').map(({ at }) => +read(at.cy!).toFixed(3))).toEqual(
      all.rows.map(([, rate]) => +rate!),
    );
  });
});
