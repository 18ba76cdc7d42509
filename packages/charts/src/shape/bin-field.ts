import { extent, range, tickStep } from 'd3-array';
import { ChartError } from '../chart-error.ts';
import { filterRows } from '../plot/conditions.ts';
import { areYears, formatNumber, formatOf } from '../plot/formats.ts';
import type { Spec } from '../plot/plot.ts';
import type { Warn } from '../plot/read-spec.ts';
import type { Bin } from '../shaping-kinds.ts';
import { columnOf, type Column, type Source } from '../table/columns.ts';
import { indexOfField } from '../table/find-field.ts';

const MAX_BINS = 1000;

/** Without the last digits, in which 0.1 × 3 is not 0.3. */
const exact = (value: number): number => Number(value.toPrecision(14));

/** Each number as the start of its range, and the start of every range from the first to the last. */
function rangesOf(numbers: Float64Array, { field, size: given, count = 10 }: Bin) {
  const [min = 0, max = 0] = extent(numbers);
  const size = given ?? (max > min ? tickStep(min, max, count) : 1);
  const placeOf = (value: number) => Math.floor(exact(value / size));
  const length = placeOf(max) - placeOf(min) + 1;
  if (!(length <= MAX_BINS)) {
    const message = `bin would make ${length} ranges of the field "${field}", and the most is ${MAX_BINS}.`;
    throw new ChartError('limit-exceeded', message, 'Give it a larger size, or filter out the extremes.');
  }
  const starts = range(length).map((step) => exact((placeOf(min) + step) * size));
  const usual =
    areYears(Float64Array.from(starts)) && areYears(numbers) ? String : size < 0.01 ? String : formatNumber;
  const column: Column = {
    type: 'number',
    values: numbers.map((value) => starts[placeOf(value) - placeOf(min)] ?? NaN),
    labels: [],
    formatRange(specifier) {
      const format = specifier === undefined ? usual : formatOf(specifier, false);
      return (start) =>
        `${format(start)}${min < 0 ? ' to ' : '–'}${format(exact((Math.round(start / size) + 1) * size))}`;
    },
  };
  return { size, starts, column };
}

/**
 * Adds a field of ranges, and puts it on the axes and the colour that name the binned one. That stays for filters and
 * values. The new name has the size, so that a selected range filters only the charts that have the same ranges.
 * Numbers beyond `least` and `most` count as those, so that an outlier makes no more ranges.
 */
export function binField(
  spec: Spec,
  source: Source,
  bin: Bin,
  warn: Warn,
  [least, most] = [-Infinity, Infinity],
): { spec: Spec; source: Source } {
  const { chart, data } = spec;
  const { table } = source;
  const keep = filterRows(source, data.filter);
  const numbers = columnOf({ ...source, keep }, bin.field, 'number').values;
  const { size, starts, column } = rangesOf(
    numbers.map((value, row) => (keep[row] ? Math.min(Math.max(value, least), most) : NaN)),
    bin,
  );
  const field = `${bin.field} in steps of ${size}`;
  const isBinned = (other?: string) =>
    other !== undefined && indexOfField(table, other) === indexOfField(table, bin.field);

  function binAxis(axis: Spec['x']): Spec['x'] {
    if (!isBinned(axis.field)) return axis;
    const isBanded = /^(bar|heatmap)$/.test(chart.type) && (axis.scale ?? 'band') === 'band';
    // A range with no rows keeps its place, or the shape of the rest would be false.
    return isBanded && !data.sort && !data.limit
      ? { ...axis, field, scale: 'band', domain: axis.domain ?? starts }
      : { ...axis, field };
  }
  const x = binAxis(spec.x);
  const hasCategoriesOnY = chart.type === 'heatmap' || (chart.orientation === 'horizontal' && x === spec.x);
  const y = hasCategoriesOnY ? binAxis(spec.y) : spec.y;
  const isColor = isBinned(chart.colorField);
  if (x === spec.x && y === spec.y && !isColor) {
    const message = `bin has no effect, since the field "${bin.field}" gives neither the categories nor the colours.`;
    warn({ code: 'unused-prop', message, fix: 'Name that field on the x axis, or as colorField.' });
  }
  const names = [...table.names, field];
  const cells = [...table.cells, Array.from(column.values)];
  return {
    spec: { ...spec, x, y, chart: isColor ? { ...chart, colorField: field } : chart },
    source: { ...source, table: { ...table, names, cells, bins: { field, column } } },
  };
}
