import { Sphere } from '@scenewright/core';
import type { Act, ConformanceSuite } from '@scenewright/conformance';
import type { ComponentProps, ReactNode } from 'react';
import {
  Annotation,
  Chart,
  ChartAxis,
  ChartData,
  ChartDataLabels,
  ChartLegend,
  chartPlugin,
  ChartProvider,
  ChartSeries,
  ReferenceBand,
  ReferenceLine,
  TrendLine,
  type Row,
} from './index.ts';

const t = [
  { k: 'a', v: 30, w: 5, kind: 'x', day: '2024-01-01' },
  { k: 'b', v: 10, w: 25, kind: 'y', day: '2024-01-20' },
  { k: 'b', v: 40, w: 10, kind: 'y', day: '2024-02-10' },
];

const data = <ChartData source="t" aggregate="sum" />;
const x = <ChartAxis axis="x" field="k" />;
const series = <ChartSeries field="v" />;
const parts = (
  <>
    {data}
    {x}
    {series}
  </>
);

/** The others stand beside the element. */
const among = (others: ReactNode, props?: ComponentProps<typeof Chart>) => (element: ReactNode) => (
  <Chart id="c" {...props}>
    {others}
    {element}
  </Chart>
);

const scatter = among(
  <>
    <ChartData source="t" />
    <ChartAxis axis="x" field="w" />
    {series}
  </>,
  { type: 'scatter', colorField: 'kind' },
);

const plugin = chartPlugin();
const byDay = among(
  <>
    <ChartAxis axis="x" field="day" />
    {series}
  </>,
);

/** Cells that read in two ways. */
const unclear = [
  { k: 'a', v: '1,500', day: '01/02/2024' },
  { k: 'b', v: '2,000', day: '03/02/2024' },
  { k: 'c', v: '3', day: '04/05/2024' },
];

const packed = [
  { both: 'a,x', v: 1 },
  { both: 'b,x', v: 2 },
];
const wide = [{ a: 1, b: 2 }];
const twoTables = `data:text/csv,${encodeURIComponent('k,v\na,1\nk,v\nb,2\n')}`;

const corners = (x: number) => [
  [x, 0],
  [x + 50, 0],
  [x, 50],
  [x, 0],
];
const triangle = (id: string, other: string, x: number) => ({
  id,
  properties: { other },
  geometry: { type: 'Polygon', coordinates: [corners(x * 20)] },
});
const map = { type: 'map', geo: { features: [triangle('a', 'b', 0), triangle('b', 'a', 2.5)] } };
const symbols = { ...map, longitudeField: 'w', latitudeField: 'w' };
const layerOf = (...ids: string[]) => ({
  type: 'GeometryCollection',
  geometries: ids.map((id, arc) => ({ type: 'Polygon', id, arcs: [[arc]] })),
});
const topology = {
  type: 'Topology',
  arcs: [corners(0), corners(50)],
  objects: { plain: layerOf('a', 'b'), swapped: layerOf('b', 'a') },
};

const besideSelector = (element: ReactNode) => (
  <>
    {among(
      <>
        {x}
        {series}
      </>,
      { w: 0.5 },
    )(element)}
    <Chart id="selector" x={0.5} w={0.5} interactive>
      <ChartData source="t" aggregate="sum" filterGroup="both" />
      {x}
      {series}
    </Chart>
  </>
);

/** Selects the other chart's first bar, and reads both tables. */
const selectFirstBar: Act = async ({ page, engine }) => {
  await page.getByRole('application').press('ArrowRight');
  await page.keyboard.press('Enter');
  await engine.evaluate((handle) => handle.drawn());
  return page.locator('table').allTextContents();
};

export default {
  // Every `ChartData` writes a `ChartSources`, which expansion uses up: it is never in a compiled story.
  plugin: { ...plugin, elements: plugin.elements.filter(({ name }) => name !== 'ChartSources') },
  plugins: [plugin],
  around: (scenes) => (
    <ChartProvider
      data={{
        t,
        u: t.slice(1),
        unclear,
        packed,
        wide,
        twoTables,
        cities: '/cities.csv',
        workbook: '/sheets.xlsx',
      }}
    >
      {scenes}
    </ChartProvider>
  ),
  generated: { ChartDatum: <Chart id="c">{parts}</Chart> },
  cases: [
    {
      element: Chart,
      base: { children: parts },
      props: {
        data: {
          with: {
            data: t.slice(0, 2),
            children: (
              <>
                {x}
                {series}
              </>
            ),
          },
          value: t.slice(0, 1),
        },
        bounds: { value: { depth: 2 }, with: { tilt: 0.5 } },
        // It stays in its region, so its depth shows only against something that it passes through.
        z: {
          value: 0.4,
          wrap: (chart) => (
            <>
              {chart}
              <Sphere id="ball" />
            </>
          ),
        },
        theme: { value: 'neonCyber' },
        interactive: { dom: true },
        stacked: {
          with: {
            children: (
              <>
                {parts}
                <ChartSeries field="w" />
              </>
            ),
          },
        },
        colorField: { value: 'kind' },
        sizeField: { value: 'w', with: { type: 'scatter' } },
        highlight: { value: 'a' },
        colors: { value: { a: 'red' } },
        facetField: { value: 'kind' },
        rangeFields: { value: ['w', 'v'], with: { type: 'dot' } },
        geo: { with: map, value: { features: [triangle('a', 'a', 0), triangle('b', 'b', 3)] } },
        geoLayer: { with: { ...map, geo: topology }, value: 'swapped' },
        geoKey: { with: map, value: 'other' },
        projection: { with: map, value: 'screen' },
        focus: { with: map, value: 'a' },
        longitudeField: { with: symbols, value: 'v' },
        latitudeField: { with: symbols, value: 'v' },
        colorBreaks: { with: map, value: [40] },
        colorRamp: { with: map, value: ['red', 'blue'] },
        ignoreUnmatched: { with: { ...map, geo: triangle('a', 'a', 0) }, silences: 'unmatched-regions' },
        gridlines: { value: false },
        description: { dom: true },
      },
    },
    {
      element: ChartData,
      base: { source: 't', aggregate: 'sum' },
      wrap: among(
        <>
          {x}
          {series}
        </>,
      ),
      props: {
        source: { value: 'u' },
        filterGroup: { value: 'both', wrap: besideSelector, act: selectFirstBar },
        keyField: { value: 'kind', dom: true },
        split: {
          with: { source: 'packed', split: { field: 'both', into: ['k', 'rest'] } },
          value: { field: 'both', into: ['rest', 'k'] },
        },
        unpivot: {
          with: { source: 'wide', unpivot: { columns: ['a', 'b'], name: 'k', value: 'v' } },
          value: { columns: ['a'], name: 'k', value: 'v' },
        },
        rename: { value: { k: { b: 'a' } } },
        headerRow: { with: { source: 'twoTables', headerRow: 1 }, value: 3 },
        sheet: { with: { source: 'workbook', sheet: 1 }, value: 2 },
        derive: {
          with: { derive: { twice: () => 1 }, sort: 'twice' },
          value: { twice: ({ v }: Row) => -Number(v) },
        },
        bin: {
          with: { bin: { field: 'w', size: 20 } },
          value: { field: 'w', size: 10 },
          wrap: among(
            <>
              <ChartAxis axis="x" field="w" />
              {series}
            </>,
          ),
        },
        rolling: { value: 2 },
        indexTo: { value: 'a' },
        filter: { value: { k: 'a' } },
        sort: { value: 'descending' },
        aggregate: { value: 'mean' },
        interval: { value: 'month', wrap: byDay },
        limit: { value: 1 },
        decimal: { with: { source: 'unclear', decimal: '.' } },
        dateOrder: {
          with: { source: 'unclear', decimal: '.', dateOrder: 'dmy', interval: 'month' },
          wrap: byDay,
        },
        encoding: { with: { source: 'cities', encoding: 'windows-1252' }, value: 'windows-1251', dom: true },
      },
    },
    {
      element: ChartAxis,
      base: { axis: 'y', label: 'Sales' },
      wrap: among(parts),
      props: {
        axis: {
          value: 'x',
          with: { field: 'w' },
          // A chart needs both axes, so the two fields change places.
          wrap: (axis) => (
            <Chart id="c" type="scatter">
              {data}
              <ChartAxis axis={axis.props.axis === 'x' ? 'y' : 'x'} field="v" />
              {axis}
            </Chart>
          ),
        },
        field: {
          value: 'w',
          with: { field: 'v' },
          wrap: among(
            <>
              {data}
              {x}
            </>,
          ),
        },
        format: { value: '$.1f' },
        scale: { value: 'log' },
        domain: { value: [0, 200] },
        gridlines: { value: false },
      },
    },
    {
      element: ChartSeries,
      base: { field: 'w' },
      wrap: among(parts),
      props: {
        field: {
          value: 'v',
          wrap: among(
            <>
              {data}
              {x}
            </>,
          ),
        },
      },
    },
    { element: ChartLegend, wrap: among(parts), props: { position: { value: 'right' } } },
    {
      element: ReferenceLine,
      base: { value: 15, label: 'Goal' },
      wrap: scatter,
      props: { value: { value: 25 }, axis: { value: 'x' } },
    },
    {
      element: ReferenceBand,
      base: { from: 12, to: 20 },
      wrap: scatter,
      props: { from: { value: 16 }, to: { value: 24 }, axis: { value: 'x' } },
    },
    {
      element: Annotation,
      base: { text: 'Look at this', x: 15, y: 25 },
      wrap: scatter,
      props: {
        x: { value: 20 },
        y: { value: 15 },
        datum: { with: { x: undefined, y: undefined, datum: 'x' }, value: 'y' },
        side: { with: { side: 'top' }, value: 'bottom' },
        width: { value: 3 },
      },
    },
    { element: TrendLine, wrap: scatter, props: { series: { value: 'y' } } },
    {
      element: ChartDataLabels,
      wrap: scatter,
      props: { show: { value: 'last' }, content: { value: 'name' }, format: { value: '$.1f' } },
    },
  ],
} satisfies ConformanceSuite;
