import { Chart, ChartAxis, ChartData, ChartProvider, ChartSeries } from '@scenewright/charts';
import type { ReactNode } from 'react';

const TIMES = ['11:54', '11:56', '11:58', '12:00', '12:02', '12:04', '12:06', '12:08'];

const table = (database: number[], mail: number[], drawing: number[]) =>
  TIMES.map((time, row) => ({ time, database: database[row], mail: mail[row], drawing: drawing[row] }));

/** Seconds that a checkout spent on each kind of work. They are invented. */
const data = {
  rehearsal: table(
    [0.4, 0.8, 2.2, 5.2, 4.7, 3.8, 2.6, 1.5],
    [0.5, 0.6, 1.1, 2.5, 2.3, 1.9, 1.4, 0.9],
    [0.2, 0.3, 0.7, 1.3, 1.2, 1, 0.7, 0.5],
  ),
  launch: table(
    [0.1, 0.15, 0.3, 0.5, 0.45, 0.4, 0.3, 0.2],
    [0, 0, 0, 0, 0, 0, 0, 0],
    [0.15, 0.15, 0.25, 0.4, 0.35, 0.3, 0.25, 0.2],
  ),
};

/** One chart with two tables: its bars keep their ids, so they move from one to the other. */
export function Waiting({ run }: { readonly run: keyof typeof data }): ReactNode {
  return (
    <ChartProvider data={data}>
      <Chart id="waiting" type="bar" stacked description="Seconds to check out, around noon">
        <ChartData source={run} />
        <ChartAxis axis="x" field="time" scale="band" />
        <ChartAxis axis="y" label="Seconds to check out" domain={[0, 10]} />
        <ChartSeries field="database" label="Database" />
        <ChartSeries field="mail" label="Mail" />
        <ChartSeries field="drawing" label="Drawing the page" />
      </Chart>
    </ChartProvider>
  );
}
