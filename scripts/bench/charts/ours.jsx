import { Chart, ChartAxis, ChartData, chartPlugin, ChartProvider, ChartSeries } from '@scenewright/charts';
import { corePlugin, Scene } from '@scenewright/core';
import { mount } from '../harness/mount.js';
import { Reel } from '../harness/reel.jsx';
import { COLOR, makeRows } from './rows.js';

let engine;

export async function start({ count }) {
  const rows = makeRows(count);
  const tableOf = (field) => rows.map(({ id, x, [field]: y }) => ({ id, x, y }));
  engine = await mount(
    <Reel plugins={[corePlugin(), chartPlugin()]}>
      <ChartProvider data={{ before: tableOf('before'), after: tableOf('after') }}>
        {['before', 'after'].map((source) => (
          <Scene key={source}>
            <Chart id="chart" type="scatter">
              <ChartData source={source} keyField="id" />
              <ChartAxis axis="x" field="x" domain={[0, 1]} />
              <ChartAxis axis="y" domain={[0, 1]} />
              <ChartSeries field="y" color={COLOR} />
            </Chart>
          </Scene>
        ))}
      </ChartProvider>
    </Reel>,
  );
}

export const show = (share) => engine.seek(share / 2);
