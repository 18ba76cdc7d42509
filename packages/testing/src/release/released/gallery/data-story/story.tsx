import { Chart, ChartAxis, ChartData, chartPlugin, ChartProvider, ChartSeries } from '@scenewright/charts';
import {
  corePlugin,
  ProgressManager,
  Scene,
  ScrollStory,
  TextBox,
  type SceneEngineProps,
} from '@scenewright/core';
import type { ComponentProps, ReactNode } from 'react';

/** The figures are made up. */
const data = {
  rides: '/data-story/rides.csv',
  months: '/data-story/months.csv',
  stations: '/data-story/stations.csv',
  hours: '/data-story/hours.csv',
};

const region = { x: 0.36, y: 0.11, w: 0.59, h: 0.79, portrait: { x: 0.05, y: 0.25, w: 0.9, h: 0.69 } };

/** One caption has gone before the next comes, and that is there to explain the move by the time it is halfway. */
const transition = { exit: [0.41, 0.52], enter: [0.52, 0.63] } as const;

function Step({
  title,
  text,
  ...chart
}: { title: string; text: string } & ComponentProps<typeof Chart>): ReactNode {
  return (
    <>
      <ProgressManager hold={0.25} />
      <TextBox x={0.055} y={0.32} w={0.26} h={0.5} portrait={{ x: 0.06, y: 0.07, w: 0.88, h: 0.17 }}>
        <h2>{title}</h2>
        <p style={{ color: '#a3adc4' }}>{text}</p>
      </TextBox>
      <Chart id="rides" interactive description={title} {...region} {...chart} />
    </>
  );
}

const byDistrict = (year: number) => (
  <>
    <ChartData source="rides" filter={{ year }} sort="-rides" />
    <ChartAxis axis="x" field="district" />
    <ChartAxis axis="y" label={`Rides in ${year}`} />
  </>
);

const total = <ChartSeries field="rides" label="Rides" />;

const byKind = (
  <>
    <ChartSeries field="classic" label="Classic" color="#5b9dff" />
    <ChartSeries field="electric" label="Electric" color="#3ed6b0" />
  </>
);

const byMonth = (
  <>
    <ChartData source="months" />
    <ChartAxis axis="x" field="month" />
    <ChartAxis axis="y" label="Rides a month" />
    {byKind}
  </>
);

export default function DataStory(props: SceneEngineProps): ReactNode {
  return (
    <ScrollStory plugins={[corePlugin(), chartPlugin()]} {...props}>
      <ChartProvider data={data}>
        <Scene key="start" transition={transition}>
          <Step
            title="A city learns to ride"
            text="An imaginary bike share opens in 2020. Most trips begin in the Old Town or on campus."
          >
            {byDistrict(2020)}
            {total}
          </Step>
        </Scene>
        <Scene key="growth" transition={transition}>
          <Step
            title="Then the edges catch up"
            text="In five years the Harbour grows fourfold, and Hillcrest sixfold."
            highlight={['Harbour', 'Hillcrest']}
          >
            {byDistrict(2025)}
            {total}
          </Step>
        </Scene>
        <Scene key="shares" transition={transition}>
          <Step
            title="No district leads"
            text="The three largest now take about a quarter of all rides each."
            type="donut"
            tilt={-0.35}
            bounds={{ depth: 0.5 }}
          >
            {byDistrict(2025)}
            {total}
          </Step>
        </Scene>
        <Scene key="pie" transition={transition}>
          <Step
            title="Except in electric rides"
            text="Count only those, and small Hillcrest takes a far larger slice."
            type="pie"
          >
            {byDistrict(2025)}
            <ChartSeries field="electric" label="Electric rides" />
          </Step>
        </Scene>
        <Scene key="kinds" transition={transition}>
          <Step
            title="Two kinds of bike"
            text="Electric bikes have passed the classic ones almost everywhere."
          >
            {byDistrict(2025)}
            {byKind}
          </Step>
        </Scene>
        <Scene key="stacked" transition={transition}>
          <Step
            title="Together"
            text="In Hillcrest, nearly nine rides in ten have a motor behind them."
            stacked
          >
            {byDistrict(2025)}
            {byKind}
          </Step>
        </Scene>
        <Scene key="months" transition={transition}>
          <Step
            title="The crossing"
            text="Classic rides follow the seasons. Electric rides climb straight through them."
            type="line"
          >
            {byMonth}
          </Step>
        </Scene>
        <Scene key="sum" transition={transition}>
          <Step
            title="All of the growth"
            text="Stacked, the two show where every new rider came from."
            type="area"
            stacked
          >
            {byMonth}
          </Step>
        </Scene>
        <Scene key="hills" transition={transition}>
          <Step
            title="It was the hills"
            text="The higher a station stands, the more of its riders pick a motor."
            type="scatter"
            colorField="District"
            sizeField="Rides"
          >
            <ChartData source="stations" keyField="station" />
            <ChartAxis axis="x" field="climb" label="Height above the river, in metres" />
            <ChartAxis axis="y" field="electric" label="Electric share" format=".0%" />
          </Step>
        </Scene>
        <Scene key="week" transition={transition}>
          <Step
            title="A new rush hour"
            text="Two peaks on working days, and one long afternoon at the weekend."
            type="heatmap"
          >
            <ChartData source="hours" />
            <ChartAxis axis="x" field="hour" label="Hour of the day" />
            <ChartAxis axis="y" field="day" />
            <ChartSeries field="rides" label="Rides an hour" />
          </Step>
        </Scene>
      </ChartProvider>
    </ScrollStory>
  );
}
