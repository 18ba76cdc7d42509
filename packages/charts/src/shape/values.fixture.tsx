import { Chart, ChartAxis, ChartData, ChartSeries } from '../index.ts';
import { plotOf } from '../expand-chart.ts';
import { idOf } from '../plot/plot.ts';
import { chartsOf, type Props, type Query } from '../read-back.fixture.tsx';

interface Options extends Props {
  readonly series?: readonly string[];
  readonly domain?: readonly (string | number)[];
}

/** Compiles a chart of `v` by `k` from rows or a file. `values` has each datum by its id, with no gaps. */
export async function shaped(
  table: object[] | string | Uint8Array,
  query: Query = {},
  { series = ['v'], domain, ...props }: Options = {},
) {
  const chart = (
    <Chart id="c" data={Array.isArray(table) ? table : '/t'} {...props}>
      <ChartData {...query} />
      <ChartAxis axis="x" field="k" domain={domain} />
      {series.map((field) => (
        <ChartSeries key={field} field={field} />
      ))}
    </Chart>
  );
  const files = Array.isArray(table) ? {} : { '/t': table };
  const { timeline, diagnostics, at } = await chartsOf({}, [chart], { files });
  const plot = plotOf(timeline.segments[0]!.states.get('c'));
  const values: Record<string, number> = {};
  plot?.values.forEach((value, datum) => {
    if (!Number.isNaN(value)) values[idOf(plot, datum)] = Number(value.toPrecision(10));
  });
  const said = diagnostics.map(({ code, message, fix }) => `${code}: ${message} ${fix}`).join('\n');
  return { values, said, plot: plot!, at };
}
