import { Chart, ChartAxis, ChartLegend, chartPlugin, ChartSeries } from '@scenewright/charts';
import { corePlugin, Scene } from '@scenewright/core';
import { mount } from '../harness/mount.js';
import { Reel } from '../harness/reel.jsx';
import { FOCUS, RAMP, rows, topology } from './counties.js';

let engine;

export async function start() {
  engine = await mount(
    <Reel plugins={[corePlugin(), chartPlugin()]}>
      {['before', 'after'].map((field) => (
        <Scene key={field}>
          <Chart
            id="map"
            type="map"
            geo={topology}
            data={rows}
            colorRamp={RAMP}
            focus={field === 'after' ? FOCUS : undefined}
          >
            <ChartAxis axis="x" field="id" />
            <ChartSeries field={field} />
            <ChartLegend visible={false} />
          </Chart>
        </Scene>
      ))}
    </Reel>,
  );
  await engine.drawn();
}

export const show = (share) => engine.seek(share / 2);
