import { corePlugin, Scene } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import assert from 'node:assert/strict';
import { createElement as h } from 'react';
import { plotOf } from '../../packages/charts/src/expand-chart.ts';
import {
  Chart,
  ChartAxis,
  ChartData,
  chartPlugin,
  ChartProvider,
  ChartSeries,
  darkGlassTheme,
} from '../../packages/charts/src/index.ts';
import { itemsOf } from '../../packages/charts/src/layout-to-items.ts';
import { layOutChart } from '../../packages/charts/src/layout/lay-out-chart.ts';
import { UNTOUCHED } from '../../packages/charts/src/plot/emphasis.ts';
import { collectGarbage, cpuTime, interleave, retainedBytes, seededRandom } from './measure.js';

const ROWS = 100_000;
const PRODUCTS = 12;
const BRUSHES = 100;
const viewport = { width: 1280, height: 720 };

function makeRows(count) {
  const random = seededRandom(3);
  return Array.from({ length: count }, () => ({
    product: `product ${Math.floor(random() * PRODUCTS)}`,
    day: Math.floor(random() * 365),
    sales: Math.round(random() * 10_000) / 100,
  }));
}

const csvOf = (rows) =>
  new TextEncoder().encode(['product,day,sales', ...rows.map((row) => Object.values(row).join())].join('\n'))
    .buffer;

/** From a file's bytes to a chart's data. */
async function compileChart(bytes, type, field) {
  const parts = [
    h(ChartData, { source: 't' }),
    h(ChartAxis, { axis: 'x', field }),
    h(ChartSeries, { field: 'sales' }),
  ];
  const story = h(
    ChartProvider,
    { data: { t: '/t.csv' } },
    h(Scene, { key: 's' }, h(Chart, { id: 'c', type }, ...parts)),
  );
  const timeline = await compileScenes(story, {
    plugins: [corePlugin(), chartPlugin()],
    load: async () => bytes,
  });
  assert.deepEqual(timeline.diagnostics, []);
  return plotOf(timeline.segments[0].states.get('c'));
}

/** From a chart's data to the marks that are drawn. */
function paint(plot, view = UNTOUCHED) {
  const layout = layOutChart(plot, { size: viewport, viewport, theme: darkGlassTheme, view });
  return { layout, items: itemsOf('c', layout, []) };
}

async function linkedFilter() {
  const rows = makeRows(ROWS);
  const plot = await compileChart(csvOf(rows), 'bar', 'product');
  const names = [...new Set(rows.map(({ product }) => product))];
  const codes = Int32Array.from(rows, ({ product }) => names.indexOf(product));
  const [days, sales] = ['day', 'sales'].map((field) => Float64Array.from(rows, (row) => row[field]));

  const contenders = {
    Scenewright: (min, max) =>
      paint(plot, { ...UNTOUCHED, filters: [{ field: 'day', type: 'number', test: { min, max } }] }).layout
        .values,
    'bare loop over rows'(min, max) {
      const sums = new Map(names.map((name) => [name, 0]));
      for (const row of rows)
        if (row.day >= min && row.day <= max) sums.set(row.product, sums.get(row.product) + row.sales);
      return sums.values();
    },
    'bare loop over typed columns'(min, max) {
      const sums = new Float64Array(PRODUCTS);
      for (let row = 0; row < ROWS; row++)
        if (days[row] >= min && days[row] <= max) sums[codes[row]] += sales[row];
      return sums;
    },
  };
  for (const filter of Object.values(contenders))
    assert.deepEqual([...filter(50, 200)], [...contenders.Scenewright(50, 200)]);

  const timed = (filter) => async () => {
    const drag = () => Array.from({ length: BRUSHES }, (_, step) => filter(30, 40 + step * 3));
    return (await cpuTime(drag)) / BRUSHES;
  };
  return {
    title: 'a linked filter over 100,000 rows, ours with layout and marks, CPU per move of the brush',
    unit: 'ms',
    samples: await interleave(
      Object.fromEntries(Object.entries(contenders).map(([name, filter]) => [name, timed(filter)])),
    ),
    ratios: ['bare loop over rows', 'bare loop over typed columns'].map((to) => ({
      of: 'Scenewright',
      to,
      atMost: 3,
    })),
  };
}

export default async function charts() {
  const [small, large] = [ROWS / 10, ROWS].map((count) => csvOf(makeRows(count)));
  const build = async (bytes) => paint(await compileChart(bytes, 'scatter', 'day'));
  const time = (bytes) => () => (collectGarbage(), cpuTime(() => build(bytes)));
  const memory = (bytes) => async () => (await retainedBytes(() => build(bytes))) / 1e6;
  const scaling = async (title, unit, measure, rounds) => ({
    title: `ten times the rows, from CSV to a scatter chart's marks, ${title}`,
    unit,
    samples: await interleave(
      { '10,000': measure(small), '100,000': measure(large) },
      { rounds, warmUps: 1 },
    ),
    ratios: [{ of: '100,000', to: '10,000', atMost: 12 }],
  });
  return [
    await linkedFilter(),
    await scaling('CPU', 'ms', time, 7),
    await scaling('memory kept', 'MB', memory, 3),
  ];
}
