import { Background, corePlugin, Scene, ScrollStory } from '@scenewright/core';
import { probe } from '@scenewright/testing/page';
import { Chart, ChartAxis, ChartLegend, chartPlugin, ChartSeries } from '../index.ts';

const plugins = [corePlugin(), chartPlugin()];

const square = (x: number, y: number, side: number) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
];

/** Two squares side by side. The left has a hole of a quarter of its area. */
const geo = {
  features: [
    { id: 'Ring', geometry: { type: 'Polygon', coordinates: [square(0, 0, 200), square(50, 50, 100)] } },
    { id: 'Block', geometry: { type: 'Polygon', coordinates: [square(200, 0, 200)] } },
  ],
};
const data = [
  { name: 'Ring', value: 1 },
  { name: 'Block', value: 2 },
];

/** A light map on a dark scene, so that it lies on a panel. */
export function TwoRegions({ renderer }: { renderer?: 'canvas' }) {
  return (
    <ScrollStory renderer={renderer} {...probe} plugins={plugins}>
      <Scene key="map">
        <Background color="#000" />
        <Chart
          id="c"
          type="map"
          geo={geo}
          data={data}
          theme="lightMinimal"
          colorRamp={['#f00', '#0f0']}
          interactive
        >
          <ChartAxis axis="x" field="name" />
          <ChartSeries field="value" />
          <ChartLegend visible={false} />
        </Chart>
      </Scene>
    </ScrollStory>
  );
}
