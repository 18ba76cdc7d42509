import { Background, corePlugin, Scene, ScrollStory, TextBox } from '@scenewright/core';
import { probe } from '@scenewright/testing/page';
import {
  Chart,
  ChartAxis,
  ChartData,
  ChartLegend,
  chartPlugin,
  ChartProvider,
  ChartSeries,
  useChartSelection,
} from '../index.ts';

const plugins = [corePlugin(), chartPlugin()];

/** Days 1 to 5 are "early" and 6 to 10 "late". */
const rowsOf = (factor: number) =>
  Array.from({ length: 10 }, (_, index) => ({
    day: index + 1,
    half: index < 5 ? 'early' : 'late',
    sales: (index + 1) * factor,
    costs: 1,
  }));

function Readout() {
  const { filter, count } = useChartSelection('g');
  return <output hidden>{JSON.stringify({ filter, count })}</output>;
}

export function Dashboard({ factor = 1, renderer }: { factor?: number; renderer?: 'canvas' }) {
  return (
    <ScrollStory renderer={renderer} {...probe} plugins={plugins}>
      <ChartProvider data={{ t: rowsOf(factor) }}>
        <Scene key="linked">
          <Background color="#000" />
          <Chart id="days" type="line" interactive w={0.5}>
            <ChartData source="t" aggregate="sum" filterGroup="g" />
            <ChartAxis axis="x" field="day" />
            <ChartSeries field="sales" label="Sales" color="#00ff00" />
            <ChartSeries field="costs" label="Costs" color="#0000ff" />
          </Chart>
          <Chart id="halves" interactive x={0.5} w={0.5} description="Sales by half">
            <ChartData source="t" aggregate="sum" filterGroup="g" />
            <ChartAxis axis="x" field="half" />
            <ChartAxis axis="y" domain={[0, 50]} />
            <ChartSeries field="sales" color="#ff0000" />
          </Chart>
          <TextBox w={0} h={0}>
            <Readout />
          </TextBox>
        </Scene>
        <Scene key="after" />
      </ChartProvider>
    </ScrollStory>
  );
}

export function Crowd() {
  const t = Array.from({ length: 100_000 }, (_, index) => ({ x: index % 400, y: Math.floor(index / 400) }));
  return (
    <ScrollStory {...probe} plugins={plugins}>
      <ChartProvider data={{ t }}>
        <Scene key="points">
          <Chart id="c" type="scatter">
            <ChartData source="t" />
            <ChartAxis axis="x" field="x" />
            <ChartSeries field="y" color="#ff0000" />
            <ChartLegend />
          </Chart>
        </Scene>
      </ChartProvider>
    </ScrollStory>
  );
}

export function FromFile({
  url = '/t.csv',
  label,
  colorField,
}: {
  url?: string;
  label?: string;
  colorField?: string;
}) {
  const chart = (source: string, x: number, color: string) => (
    <Chart
      id={source}
      x={x}
      w={0.5}
      interactive
      description={label}
      colorField={source === 'file' ? colorField : undefined}
    >
      <ChartData source={source} />
      <ChartAxis axis="x" field="k" label={label} />
      <ChartSeries field="v" color={color} label={label} />
      <ChartLegend />
    </Chart>
  );
  return (
    <ScrollStory {...probe} plugins={plugins}>
      <ChartProvider data={{ file: url, rows: [{ k: 'a', v: 1 }] }}>
        <Scene key="file">
          {chart('file', 0, '#ff0000')}
          {chart('rows', 0.5, '#00ff00')}
        </Scene>
      </ChartProvider>
    </ScrollStory>
  );
}
