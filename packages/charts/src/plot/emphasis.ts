import type { FieldTest, FieldValue } from '../kinds.ts';
import type { ColumnType } from '../table/cells.ts';
import { columnOf, type Interval } from '../table/columns.ts';
import { indexOfField } from '../table/find-field.ts';
import { ChartError } from '../chart-error.ts';
import { getOrCreate } from '../get-or-create.ts';
import { aggregate } from './aggregate.ts';
import { valuesOf } from './build-plot.ts';
import { applyTest, encodeValue } from './conditions.ts';
import { seriesOf, type Dimension, type Plot } from './plot.ts';

/** Part of what a viewer has selected: some values of a field, or a range of them. */
export interface Condition {
  readonly field: string;
  readonly type: ColumnType;
  readonly test: FieldTest;
  /** The dates of the field are compared by the start of this interval. */
  readonly interval?: Interval | undefined;
}

/** What a viewer has done to a chart. */
export interface ViewerState {
  /** From the other charts of its group. They remove rows. */
  readonly filters: readonly Condition[];
  /** Its own selection, which only dims the rest. */
  readonly selection: readonly Condition[];
  /** The names of the series that are switched off. */
  readonly hidden: ReadonlySet<string>;
}

export const INITIAL_VIEWER_STATE: ViewerState = { filters: [], selection: [], hidden: new Set() };

/** A table is not filtered by a field that it lacks, or that it cannot read. */
function columnFor({ source }: Plot, { field, interval, type }: Condition) {
  if (indexOfField(source.table, field) < 0) return undefined;
  try {
    return columnOf(source, field, type, interval);
  } catch (error) {
    if (error instanceof ChartError) return undefined;
    throw error;
  }
}

/** For each row of a plot's table, 1 if it meets all the conditions. */
export function rowsMeeting(plot: Plot, conditions: readonly Condition[]): Uint8Array {
  const keep = new Uint8Array(plot.groupOfRow.length).fill(1);
  for (const condition of conditions) {
    const column = columnFor(plot, condition);
    if (column) applyTest(keep, column, column.values, condition.test);
  }
  return keep;
}

/** Each datum's value once the viewer's filters and legend toggles are applied. */
export function valuesIn(plot: Plot, { filters, hidden }: ViewerState): Float64Array {
  const values =
    filters.length > 0 ? valuesOf(plot, plot.measures, plot.spec, rowsMeeting(plot, filters)) : plot.values;
  if (hidden.size === 0) return values;
  const off = plot.series.map(({ name }) => hidden.has(name));
  return values.map((value, datum) => (off[seriesOf(plot, datum)] ? NaN : value));
}

/** For each datum, 1 if `highlight` has this name for it: its key, its category or its series. */
export function datumsNamed(plot: Plot, name: FieldValue): Uint8Array {
  const { x, y, facet, groupCount } = plot;
  const text = String(name);
  const series = plot.series.map((one) => one.name === text || one.label === text);
  const [onX, onY, onFacet] = [x, y, facet].map((field) => (field ? encodeValue(field.column, name) : NaN));
  const keys = plot.spec.data.keyField === undefined ? undefined : plot.keys();
  return Uint8Array.from(plot.values, (_, datum) => {
    const group = datum % groupCount;
    return +(
      series[seriesOf(plot, datum)]! ||
      x.values[group] === onX ||
      y?.values[group] === onY ||
      facet?.values[group] === onFacet ||
      keys?.[group] === text ||
      // A repeated key is numbered from its second use.
      (keys?.[group]!.startsWith(`${text}#`) ?? false)
    );
  });
}

const highlights = new WeakMap<Plot, Uint8Array | undefined>();

/** For each datum, 1 if it is highlighted. `undefined` if nothing is. */
export function highlightOf(plot: Plot): Uint8Array | undefined {
  if (plot.panel) return plot.panel.highlighted;
  return getOrCreate(highlights, plot, () => {
    const named = plot.spec.chart.highlight?.map((name) => datumsNamed(plot, name)) ?? [];
    const any = named[0]?.map((_, datum) => +named.some((flags) => flags[datum]));
    return any?.includes(1) ? any : undefined;
  });
}

/** For each datum, 1 if the chart's own selection includes it. `undefined` with no selection. */
export function selectedIn(
  plot: Plot,
  values: Float64Array,
  { selection }: ViewerState,
): Uint8Array | undefined {
  if (selection.length === 0) return undefined;
  const { groupCount, measures, spec } = plot;
  // The slice "Other" is selected through its rows.
  if (plot.ungathered)
    return Uint8Array.from(aggregate(plot, undefined, 'count', rowsMeeting(plot, selection)), Math.sign);
  const selected = new Uint8Array(values.length).fill(1);
  const dimensions: Pick<Dimension, 'field' | 'column' | 'values'>[] = [
    plot.x,
    plot.y ?? [],
    plot.color ?? [],
  ].flat();
  for (const { field, test } of selection) {
    measures.forEach(({ name, column }, index) => {
      const own = (all: Float64Array | Uint8Array) =>
        all.subarray(index * groupCount, (index + 1) * groupCount);
      const keep = own(selected) as Uint8Array;
      const dimension = dimensions.find((one) => one.field === field);
      if (dimension) applyTest(keep, dimension.column, dimension.values, test);
      else if (field === spec.data.keyField)
        plot.keys().forEach((key, group) => (keep[group]! &= +[test].flat().includes(key)));
      else if (field === name && column) applyTest(keep, column, own(values) as Float64Array, test);
    });
  }
  return selected;
}
