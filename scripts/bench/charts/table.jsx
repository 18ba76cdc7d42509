// A chart's work on a large table, short of drawing it.
import {
  Chart,
  ChartAxis,
  ChartData,
  chartPlugin,
  ChartProvider,
  ChartSeries,
  darkGlassTheme,
} from '@scenewright/charts';
import { corePlugin, Scene } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import { plotOf } from '../../../packages/charts/src/expand-chart.ts';
import { itemsOf } from '../../../packages/charts/src/layout-to-items.ts';
import { layOutChart } from '../../../packages/charts/src/layout/lay-out-chart.ts';
import { INITIAL_VIEWER_STATE } from '../../../packages/charts/src/plot/emphasis.ts';
import { seededRandom } from '../harness/seeded-random.js';

const PRODUCTS = 12;
const viewport = { width: 1280, height: 720 };
let rows, csv, filter;
const held = [];

/** From a file's bytes to a chart's data. */
async function compileChart(type, field) {
  const story = (
    <ChartProvider data={{ table: '/table.csv' }}>
      <Scene key="only">
        <Chart id="chart" type={type}>
          <ChartData source="table" aggregate="sum" />
          <ChartAxis axis="x" field={field} />
          <ChartSeries field="sales" />
        </Chart>
      </Scene>
    </ChartProvider>
  );
  const timeline = await compileScenes(story, {
    plugins: [corePlugin(), chartPlugin()],
    load: async () => csv.slice(0),
  });
  if (timeline.diagnostics.length > 0) throw new Error(timeline.diagnostics[0].message);
  return plotOf(timeline.segments[0].states.get('chart'));
}

/** From a chart's data to the marks that are drawn. */
function paint(plot, viewerState = INITIAL_VIEWER_STATE) {
  const layout = layOutChart(plot, { size: viewport, viewport, theme: darkGlassTheme, viewerState });
  return { layout, items: itemsOf('chart', layout, []) };
}

/** Each makes a function that sums each product's sales between two days. */
const FILTERS = {
  async ours() {
    const plot = await compileChart('bar', 'product');
    return (min, max) =>
      paint(plot, {
        ...INITIAL_VIEWER_STATE,
        filters: [{ field: 'day', type: 'number', test: { min, max } }],
      }).layout.values;
  },
  rows: (names) => (min, max) => {
    const sums = new Map(names.map((name) => [name, 0]));
    for (const row of rows)
      if (row.day >= min && row.day <= max) sums.set(row.product, sums.get(row.product) + row.sales);
    return sums.values();
  },
  columns(names) {
    const codes = Int32Array.from(rows, ({ product }) => names.indexOf(product));
    const [days, sales] = ['day', 'sales'].map((field) => Float64Array.from(rows, (row) => row[field]));
    return (min, max) => {
      const sums = new Float64Array(PRODUCTS);
      for (let row = 0; row < days.length; row++)
        if (days[row] >= min && days[row] <= max) sums[codes[row]] += sales[row];
      return sums;
    };
  },
};

export async function start({ count, by }) {
  const random = seededRandom(3);
  rows = Array.from({ length: count }, () => ({
    product: `product ${Math.floor(random() * PRODUCTS)}`,
    day: Math.floor(random() * 365),
    sales: Math.round(random() * 10_000) / 100,
  }));
  csv = new TextEncoder().encode(
    ['product,day,sales', ...rows.map((row) => Object.values(row).join())].join('\n'),
  ).buffer;
  if (by) filter = await FILTERS[by]([...new Set(rows.map(({ product }) => product))]);
}

export const sumsBetween = (min, max) => [...filter(min, max)];

export function dragBrush(moves) {
  for (let move = 0; move < moves; move++) filter(30, 40 + (300 * move) / moves);
  return moves;
}

export async function buildScatter() {
  held.push(paint(await compileChart('scatter', 'day')));
}

export const forgetScatter = () => void held.pop();
