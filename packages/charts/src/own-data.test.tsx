import { corePlugin, Scene } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import type { ReactNode } from 'react';
import { describe, expect, it } from 'vitest';
import { Chart, ChartAxis, ChartData, chartPlugin, ChartSeries } from './index.ts';
import { rowsOf, type Props } from './read-back.fixture.tsx';

const own = (data: Props['data'], more?: ReactNode) => (
  <Chart id="c" data={data}>
    <ChartAxis axis="x" field="k" />
    <ChartSeries field="v" />
    {more}
  </Chart>
);

async function compile(...charts: ReactNode[]) {
  const loads: string[] = [];
  const load = async (url: string) => (loads.push(url), new TextEncoder().encode('k,v\na,3\nb,5\n').buffer);
  const scenes = charts.map((chart, index) => <Scene key={index}>{chart}</Scene>);
  const { segments, diagnostics } = await compileScenes(scenes, {
    plugins: [corePlugin(), chartPlugin()],
    load,
  });
  const values = segments.map(({ states }) => ['a', 'b'].map((key) => states.get(`c/${key}`)?.props.value));
  return { values, loads, diagnostics };
}

describe('a chart with its own data, and no provider', () => {
  it('takes rows, and needs no ChartData', async () => {
    expect(await compile(own(rowsOf({ a: 1, b: 2 })))).toEqual({
      values: [[1, 2]],
      loads: [],
      diagnostics: [],
    });
  });

  it('fetches a file once for all its scenes, and takes a query from a ChartData', async () => {
    const url = new URL('https://example.com/t.csv');
    expect(await compile(own(url.href), own(url, <ChartData filter={{ k: 'b' }} />))).toEqual({
      values: [
        [3, 5],
        [undefined, 5],
      ],
      loads: [url.href],
      diagnostics: [],
    });
  });

  it('names the file in a mistake', async () => {
    const { diagnostics } = await compile(own('/t.csv', <ChartSeries field="vv" />));
    expect(diagnostics[0]!.message).toContain('in "/t.csv", the table has no field "vv"');
  });
});
