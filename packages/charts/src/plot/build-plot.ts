import { ChartError } from '../chart-error.ts';
import { getOrCreate } from '../get-or-create.ts';
import { columnOf, type Column, type Source } from '../table/columns.ts';
import { indexOfField } from '../table/find-field.ts';
import { aggregate, type Grouping } from './aggregate.ts';
import { filterRows } from './conditions.ts';
import { channelOf, dimensionOf, endsOf, keepPlaceable, type Channel } from './dimension.ts';
import { areYears, formatNumber, formatOf, keyOf, SHARE_FORMAT } from './formats.ts';
import { gatherOther, OTHER, otherIn } from './gather-other.ts';
import { groupRows, orderGroups, ranksBy } from './group-rows.ts';
import {
  isRound,
  type Dimension,
  type Measure,
  type Plot,
  type Series,
  type Spec,
  type Transform,
  type Ungathered,
} from './plot.ts';

/** A grey that shows on light pages and on dark ones. */
const OTHER_COLOR = '#8b919c';

const NUMBERS: Column = { type: 'number', values: new Float64Array(), labels: [] };

function missing(what: string, example: string, { table }: Source): ChartError {
  const fields = table.names.map((name) => `"${name}"`).join(', ');
  return new ChartError(
    'missing-field',
    `it names no field for ${what}.`,
    `Add ${example} with one of ${fields}.`,
  );
}

/** In a horizontal bar chart, authors also write the categories on y, where they are seen. */
export function withCategoriesOnX(spec: Spec, source: Source): Spec {
  const { chart, x, y, series } = spec;
  if (chart.type !== 'bar' || chart.orientation !== 'horizontal' || y.field === undefined) return spec;
  const isMeasure = x.field === undefined || series.some(({ field }) => field === x.field);
  const swapped =
    isMeasure || y.scale === 'band' || columnOf(source, y.field, 'continuous').type !== 'number';
  return swapped ? { ...spec, x: y, y: x } : spec;
}

function measuresOf({ chart, data, y, series }: Spec, source: Source): Measure[] {
  const implied =
    y.field === undefined || chart.type === 'heatmap' ? [] : [{ field: y.field, label: y.label }];
  const counts = data.aggregate === 'count';
  const measures = (series.length > 0 ? series : implied).map(({ field, label }) => ({
    name: field,
    label: label ?? field,
    column: columnOf(source, field, counts ? 'any' : 'number'),
  }));
  // With series to plot, the field of y is unused, but a slip in it is still a slip.
  if (y.field !== undefined && indexOfField(source.table, y.field) < 0) columnOf(source, y.field);
  if (measures.length > 0) return measures;
  if (counts) return [{ name: 'count', label: y.label ?? 'Count', column: undefined }];
  throw missing('its values', '<ChartSeries field="…" />', source);
}

/** The value of every datum, from the rows in `keep`. */
export function valuesOf(
  grouping: Grouping & { readonly ungathered?: Ungathered | undefined },
  measures: readonly Measure[],
  { data }: Spec,
  keep?: Uint8Array,
): Float64Array {
  const values = new Float64Array(grouping.groupCount * measures.length);
  const { ungathered } = grouping;
  measures.forEach(({ column, valuesOf }, index) => {
    const own =
      valuesOf?.(grouping, keep) ??
      aggregate(ungathered?.groups ?? grouping, column?.values, data.aggregate, keep);
    // "Other" is the sum of its slices, whatever the aggregate, so that the rest keep their shares.
    values.set(ungathered ? aggregate(ungathered.gathering, own) : own, index * grouping.groupCount);
  });
  return values;
}

/** Applies `sort` and `limit` to the groups that `by` makes. Returns the first row of each that stays, in order. */
function rank(keep: Uint8Array, by: Column[], measures: Measure[], spec: Spec, source: Source): number[] {
  const { sort, limit } = spec.data;
  const groups = groupRows(keep, by);
  const named = measures.filter(({ name }) => name === sort?.field);
  const totals = new Float64Array(groups.groupCount);
  if (sort?.field === undefined || named.length > 0) {
    valuesOf(groups, named.length > 0 ? named : measures, spec).forEach(
      (value, at) => (totals[at % totals.length]! += value || 0),
    );
  }
  const natural = () =>
    Float64Array.from(groups.firstRows, (row) => (by[0] && by[0].type !== 'text' ? by[0].values[row]! : row));
  const ranks = !sort
    ? natural()
    : sort.field === undefined || named.length > 0
      ? totals
      : ranksBy(groups, source, sort.field);
  const order = orderGroups(ranks, sort?.order).slice(0, limit);
  const staying = new Set(order);
  groups.groupOfRow.forEach((group, row) => (keep[row] = +staying.has(group)));
  return order.map((group) => groups.firstRows[group]!);
}

function seriesOf(
  spec: Spec,
  measures: Measure[],
  color: Dimension | undefined,
  shades: Map<string, number>,
  hasOther: boolean,
): Series[] {
  return measures.flatMap(({ name, label }, index): Series[] => {
    const own = spec.series[index]?.color;
    if (color?.scale !== 'band') {
      const shade =
        measures.length > 1 ? getOrCreate(shades, name, () => shades.size) : (shades.get(name) ?? 0);
      return [{ name, label, color: own, shade }];
    }
    return color.categories.map((value) => {
      const [key, text] = [keyOf(color.column, value), color.format(value)];
      const series =
        measures.length > 1
          ? { name: `${name}/${key}`, label: `${label}, ${text}` }
          : { name: key, label: text };
      if (hasOther && key === OTHER) return { ...series, color: OTHER_COLOR, shade: 0 };
      return { ...series, color: undefined, shade: getOrCreate(shades, series.name, () => shades.size) };
    });
  });
}

/** Repeated keys are numbered, so that every group has its own. */
function keysOf(columns: Column[], firstRows: readonly number[], numbered: boolean): string[] {
  const counts = new Map<string, number>();
  return firstRows.map((row) => {
    const key = columns.map((column) => keyOf(column, column.values[row]!)).join('/');
    const count = numbered ? (counts.get(key) ?? 0) + 1 : 1;
    if (numbered) counts.set(key, count);
    return count > 1 ? `${key}#${count}` : key;
  });
}

function channelsOf(
  spec: Spec,
  source: Source,
): { x: Channel; y: Channel | undefined; color: Channel | undefined } {
  const { type, colorField } = spec.chart;
  if (spec.x.field === undefined) throw missing('x', '<ChartAxis axis="x" field="…" />', source);
  if (type === 'heatmap' && spec.y.field === undefined)
    throw missing('y', '<ChartAxis axis="y" field="…" />', source);
  const alwaysBanded = isRound(spec) || type === 'heatmap';
  const channel = (axis: Spec['x'], interval?: Spec['data']['interval']): Channel => {
    const read = channelOf(source, axis.field!, axis, alwaysBanded || type === 'bar', interval);
    return alwaysBanded ? { ...read, scale: 'band' } : read;
  };
  const x = channel(spec.x, spec.data.interval);
  if (type === 'heatmap') return { x, y: channel(spec.y), color: undefined };
  if (colorField === undefined) return { x, y: undefined, color: isRound(spec) ? x : undefined };
  const color = channelOf(source, colorField, {}, true);
  return {
    x,
    y: undefined,
    color: type === 'scatter' && color.column.type !== 'text' ? { ...color, scale: 'linear' } : color,
  };
}

/** Turns a table into a chart's data. `shades` is shared by all of a chart's scenes, so that a series keeps its colour. */
export function buildPlot(
  written: Spec,
  whole: Source,
  shades: Map<string, number>,
  transform?: Transform,
): Plot {
  const { filter } = written.data;
  const source = filter ? { ...whole, keep: filterRows(whole, filter) } : whole;
  const spec = withCategoriesOnX(written, source);
  const { chart, data } = spec;
  const channels = channelsOf(spec, source);
  const { y } = channels;
  let { x, color } = channels;
  const facet = chart.facetField === undefined ? undefined : channelOf(source, chart.facetField, {}, true);
  const fields = measuresOf(spec, source);
  const measuresIn = (order?: number[]) => transform?.({ spec, source, channels }, fields, order) ?? fields;
  let key =
    data.keyField === undefined || data.keyField === x.field ? x.column : columnOf(source, data.keyField);
  const keep = source.keep?.slice() ?? new Uint8Array(source.table.length).fill(1);
  for (const channel of y ? [x, y] : [x]) keepPlaceable(keep, channel);

  const isScatter = chart.type === 'scatter';
  const eachRow = isScatter && !data.aggregate;
  const place = () => (eachRow ? [] : [isScatter ? key : x.column]);
  const group = () => {
    const others = [y, color, facet].flatMap((channel) => (channel?.scale === 'band' ? channel.column : []));
    return groupRows(keep, eachRow ? [] : [...place(), ...others]);
  };
  const staying = keep.slice();
  const ranked = data.sort || data.limit ? rank(staying, place(), measuresIn(), spec, source) : undefined;
  let order = ranked?.map((row) => x.column.values[row]!);
  const measures = measuresIn(order ?? []);
  const slices = isRound(spec) && keep.some((kept, row) => kept > staying[row]!) ? group() : undefined;
  if (slices) {
    const other = otherIn(x.column);
    const column = gatherOther(x.column, staying);
    order = [...order!.filter((value) => value !== other), other];
    key = key === x.column ? column : gatherOther(key, staying);
    x = { ...x, column };
    if (color?.field === x.field) color = x;
  } else keep.set(staying);
  const groups = group();
  const ungathered = slices && {
    groups: slices,
    gathering: { ...groups, groupOfRow: Int32Array.from(slices.firstRows, (row) => groups.groupOfRow[row]!) },
    column: channels.x.column,
  };
  const { groupOfRow, groupCount, firstRows } = groups;

  const colors = color && dimensionOf(color, firstRows, color === x ? order : undefined);
  const dimension = dimensionOf(x, firstRows, order);
  // A point that stands for several rows is where they are on average.
  if (isScatter && !eachRow && x.scale !== 'band')
    dimension.values.set(aggregate(groups, x.column.values, 'mean'));
  const panels = facet && !eachRow ? [facet.column] : [];
  const sharesPlaces =
    !eachRow && color !== undefined && groupRows(keep, [...place(), ...panels]).groupCount < groupCount;
  const valueAxis = y ? {} : spec.y;
  if (valueAxis.scale === 'band' || valueAxis.scale === 'time') {
    const message = `the values of a ${chart.type} chart cannot have a ${valueAxis.scale} scale.`;
    throw new ChartError('invalid-scale', message, 'Use "linear" or "log".');
  }
  const valueScale = valueAxis.scale ?? 'linear';
  const values = valuesOf({ ...groups, ungathered }, measures, spec);
  const usualFormat =
    isScatter && areYears(values)
      ? String
      : y && data.normalize
        ? formatOf(SHARE_FORMAT, false)
        : formatNumber;
  let keys: string[] | undefined;
  return {
    spec,
    source,
    groupOfRow,
    groupCount,
    ungathered,
    x: dimension,
    y: y && dimensionOf(y, firstRows),
    color: colors,
    facet: facet && dimensionOf(facet, firstRows),
    sizes:
      isScatter && chart.sizeField
        ? aggregate(groups, columnOf(source, chart.sizeField, 'number').values)
        : undefined,
    measures,
    series: seriesOf(spec, measures, colors, shades, ungathered !== undefined),
    split: measures.length > 1 || sharesPlaces,
    values,
    valueScale,
    valueDomain: endsOf(NUMBERS, valueScale, valueAxis.domain),
    formatValue: valueAxis.format === undefined ? usualFormat : formatOf(valueAxis.format, false),
    keys: () =>
      (keys ??= keysOf(
        y ? [key, y.column, ...panels] : [key, ...panels],
        firstRows,
        eachRow || (key !== x.column && !sharesPlaces),
      )),
  };
}
