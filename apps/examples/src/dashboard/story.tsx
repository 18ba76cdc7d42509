import {
  Chart,
  ChartAxis,
  ChartData,
  ChartLegend,
  chartPlugin,
  ChartProvider,
  ChartSeries,
  useChartSelection,
} from '@scenewright/charts';
import {
  Background,
  corePlugin,
  Scene,
  ScrollStory,
  TextBox,
  type SceneEngineProps,
} from '@scenewright/core';
import type { ReactNode } from 'react';
import { orders } from './orders.ts';

const linked = { source: 'orders', filterGroup: 'shop' };
const revenue = <ChartSeries field="revenue" label="Revenue" />;

function Heading(): ReactNode {
  const { count, clear } = useChartSelection('shop');
  return (
    <>
      <h3 style={{ fontSize: '1.5em', margin: 0 }}>{(count ?? orders.length).toLocaleString('en')} orders</h3>
      <p style={{ color: '#566076', fontSize: '0.8em' }}>
        {count === undefined ? (
          'Click a bar or a slice, or drag across the year.'
        ) : (
          <button
            type="button"
            onClick={clear}
            style={{ all: 'unset', color: '#2563eb', cursor: 'pointer', outline: 'revert' }}
          >
            Show all orders (Esc)
          </button>
        )}
      </p>
    </>
  );
}

export default function Dashboard(props: SceneEngineProps): ReactNode {
  return (
    <ScrollStory plugins={[corePlugin(), chartPlugin()]} {...props}>
      <ChartProvider data={{ orders }}>
        <Scene key="orders" title="A year of orders">
          <Background color="#f8f9fc" />
          <TextBox x={0.04} y={0.04} w={0.92} h={0.12} portrait={{ y: 0.02, h: 0.08 }}>
            <Heading />
          </TextBox>
          <Chart
            id="weeks"
            type="area"
            interactive
            x={0.04}
            y={0.17}
            w={0.92}
            h={0.36}
            portrait={{ y: 0.1, h: 0.21 }}
          >
            <ChartData {...linked} aggregate="sum" interval="week" />
            <ChartAxis axis="x" field="date" />
            <ChartAxis axis="y" label="Revenue by week" format="$.2~s" />
            {revenue}
          </Chart>
          <Chart
            id="products"
            orientation="horizontal"
            interactive
            x={0.04}
            y={0.59}
            w={0.3}
            h={0.37}
            portrait={{ y: 0.33, w: 0.92, h: 0.22 }}
          >
            <ChartData {...linked} aggregate="sum" sort="descending" />
            <ChartAxis axis="x" field="product" label="Revenue by product" />
            <ChartAxis axis="y" format="$.3~s" />
            {revenue}
          </Chart>
          <Chart
            id="regions"
            interactive
            x={0.38}
            y={0.59}
            w={0.28}
            h={0.37}
            portrait={{ x: 0.04, y: 0.57, w: 0.92, h: 0.21 }}
          >
            <ChartData {...linked} aggregate="count" sort="descending" />
            <ChartAxis axis="x" field="region" />
            <ChartAxis axis="y" label="Orders by region" />
          </Chart>
          <Chart
            id="channels"
            type="donut"
            interactive
            x={0.69}
            y={0.59}
            w={0.28}
            h={0.37}
            portrait={{ x: 0.04, y: 0.795, w: 0.92, h: 0.195 }}
          >
            <ChartData {...linked} aggregate="sum" sort="descending" />
            <ChartAxis axis="x" field="channel" />
            <ChartAxis axis="y" format="$.3~s" />
            <ChartLegend position="right" />
            {revenue}
          </Chart>
        </Scene>
      </ChartProvider>
    </ScrollStory>
  );
}
