import { extent, tickStep } from 'd3-array';
import { ChartError } from '../chart-error.ts';
import { layOutAxes } from '../layout/axes.ts';
import { layOutBars } from '../layout/bars.ts';
import { STRIDE, type Body, type LayoutContext } from '../layout/layout.ts';
import { dimensionAxis, valueAxis } from '../layout/scales.ts';
import { spansOf } from '../layout/stack.ts';
import { checkCountedRows } from '../plot/check-rows.ts';
import { filterRows } from '../plot/conditions.ts';
import { endsOf } from '../plot/dimension.ts';
import { binField } from '../shape/bin-field.ts';
import { columnOf } from '../table/columns.ts';
import { indexOfField } from '../table/find-field.ts';
import type { BuildForm } from './form.ts';

const MAX_USUAL_BINS = 50;

/** A round width for the bins, by the Rice rule. Whole numbers get a whole width, or every other bin would be empty. */
function usualSize(numbers: Float64Array, count: number | undefined): number {
  const [min = 0, max = 0] = extent(numbers);
  const bins = count ?? Math.min(Math.ceil(2 * Math.cbrt(numbers.length)), MAX_USUAL_BINS);
  return Math.max(max > min ? tickStep(min, max, bins) : 1, numbers.every(Number.isInteger) ? 1 : 0);
}

function layOutBins(context: LayoutContext, size: number): Body {
  const { plot, values, style } = context;
  const spans = spansOf(plot, values);
  const along = dimensionAxis(plot, { ...plot.x, values: plot.x.values.map((start) => start + size) }, 'x');
  const axes = layOutAxes(along, valueAxis(plot, spans.ends), context.area, style, 0);
  const { x, y } = axes.scales;
  const centres = { ...x, place: (start: number) => x.place(start + size / 2) };
  const { solids } = layOutBars({ ...context, area: axes.area }, spans, centres, y);
  // Bins meet, but for a hairline that shows where.
  const step = Math.abs(x.place(size) - x.place(0));
  const { geometry } = solids[0]!;
  for (let at = 0; at < geometry.length; at += STRIDE) {
    geometry[at + 2] = step > 4 ? step - 1 : step;
    geometry[at + 4] = 0;
  }
  return { ...axes, solids: [{ ...solids[0]!, depth: 0 }], traces: [] };
}

/** A histogram: bars that count the rows in equal ranges of the x field, on a continuous axis. */
export const buildForm: BuildForm = (spec, { source, build, warn }) => {
  const { chart, data, x, y, series } = spec;
  // With no x field, the one series is what is counted.
  const field = x.field ?? data.bin?.field ?? series[0]?.field;
  if (field === undefined)
    throw new ChartError(
      'missing-field',
      'it names no field to count.',
      'Add <ChartAxis axis="x" field="…" />.',
    );
  if (x.scale && x.scale !== 'linear') {
    const message = `the x axis of a histogram cannot have a ${x.scale} scale.`;
    throw new ChartError(
      'invalid-scale',
      message,
      'Derive a logarithm, or count dates in a bar chart with interval.',
    );
  }
  const isField = (other: string) => indexOfField(source.table, other) === indexOfField(source.table, field);
  if (data.bin && !isField(data.bin.field)) {
    const message = `bin has the field "${data.bin.field}", and the histogram counts "${field}".`;
    throw new ChartError('invalid-shaping', message, 'Name the same field in both.');
  }
  const keep = filterRows(source, data.filter);
  checkCountedRows(source, keep, warn);
  const column = columnOf({ ...source, keep }, field, 'number');
  const given = endsOf(column, 'linear', x.domain);
  const [least, most] = given ? [Math.min(...given), Math.max(...given)] : [-Infinity, Infinity];
  const numbers = column.values.filter((value, row) => keep[row] && value >= least && value <= most);
  const size = data.bin?.size ?? usualSize(numbers, data.bin?.count);

  // The bins that the domain reaches into are whole. All else is gathered in one at each end, and cut off.
  const first = Math.floor(least / size) * size;
  const last = (Math.ceil(most / size) - Number(most % size !== 0 || !numbers.includes(most))) * size;

  const weights = series.filter((one) => !isField(one.field));
  const isWeighted = weights.length > 0 || y.field !== undefined;
  const binned = binField(
    {
      ...spec,
      chart: { ...chart, type: 'bar', stacked: true, orientation: 'vertical' },
      data: { ...data, bin: undefined, aggregate: data.aggregate ?? (isWeighted ? 'sum' : 'count') },
      x: {
        ...x,
        field,
        label: x.label ?? field,
        scale: 'linear',
        domain: given && [first - size / 2, last + size / 2],
      },
      y: { ...y, label: y.label ?? (isWeighted || data.normalize ? undefined : 'Count') },
      series: weights,
    },
    source,
    { field, size },
    warn,
    [first - size, last + size],
  );
  const plot = build(binned.spec, binned.source);
  const [low = 0, high = 0] = given ? [first, last] : extent(plot.x.values);
  const color = series.find((one) => isField(one.field))?.color;
  return {
    ...plot,
    x: { ...plot.x, domain: [low, high + size] },
    series: color && plot.series.length === 1 ? [{ ...plot.series[0]!, color }] : plot.series,
    form: {
      name: 'histogram',
      counted: isWeighted ? undefined : column.values.filter((_, row) => keep[row]),
      layOut: (context) => layOutBins(context, size),
    },
  };
};
