import type { Point } from '@scenewright/marks';
import type { FieldValue } from '../kinds.ts';
import { OPACITY, STRIDE, type RestingLayout, type Scale } from '../layout/layout.ts';
import { solidIdsOf } from '../layout/solid-ids.ts';
import type { Condition } from '../plot/emphasis.ts';
import { keyOf } from '../plot/formats.ts';
import type { Dimension } from '../plot/plot.ts';
import type { Column } from '../table/columns.ts';

/** How far from a mark the pointer may be, in pixels. */
const REACH = 14;

/** The distance from a point to the solid at `at`: zero inside it. */
function distanceTo(kind: string, geometry: Float64Array, at: number, point: Point): number {
  const x = point.x - geometry[at]!;
  const y = point.y - geometry[at + 1]!;
  if (kind === 'point')
    return geometry[at + 2]! > 0 ? Math.max(Math.sqrt(x * x + y * y) - geometry[at + 2]! / 2, 0) : Infinity;
  if (kind !== 'slice')
    return Math.max(Math.abs(x) - geometry[at + 2]! / 2, Math.abs(y) - geometry[at + 3]! / 2, 0);
  const angle = (Math.atan2(x, -y) + 2 * Math.PI) % (2 * Math.PI);
  const radius = Math.hypot(x, y);
  const within = angle >= geometry[at + 4]! && angle < geometry[at + 5]!;
  return within ? Math.max(geometry[at + 2]! - radius, radius - geometry[at + 3]!, 0) : Infinity;
}

export const isInArea = ({ area }: RestingLayout, { x, y }: Point): boolean =>
  x >= area.x - REACH &&
  x <= area.x + area.width + REACH &&
  y >= area.y - REACH &&
  y <= area.y + area.height + REACH;

/** The datum at a point: the frontmost mark near it or, among lines, the nearest at the nearest x. */
export function nearestDatum(layout: RestingLayout, point: Point): number | undefined {
  if (!isInArea(layout, point)) return undefined;
  const { plot, anchors } = layout;
  const [solids] = layout.solids;
  let found: number | undefined;
  let least = solids ? REACH : Infinity;
  for (let index = 0; index < plot.values.length; index++) {
    const distance = !solids
      ? Math.abs(anchors[index * 2]! - point.x) * 1e6 + Math.abs(anchors[index * 2 + 1]! - point.y)
      : solids.geometry[index * STRIDE + OPACITY]! > 0
        ? distanceTo(solids.kind, solids.geometry, index * STRIDE, point)
        : NaN;
    if (distance <= least) [least, found] = [distance, index];
  }
  return solids && found !== undefined ? solidIdsOf(plot).datums[found] : found;
}

export const datumAt = (layout: RestingLayout, point: Point): number | undefined =>
  (layout.plot.form?.datumAt ?? nearestDatum)(layout, point);

/** Dates are kept as text, which means the same in every time zone. */
const valueOf = (column: Column, value: number): FieldValue =>
  column.type === 'number' ? value : keyOf(column, value);

function among({ field, column, interval }: Dimension, values: readonly number[]): Condition {
  return { field, type: column.type, interval, test: values.map((value) => valueOf(column, value)) };
}

/** What clicking a datum selects. */
export function selectionOf({ plot }: RestingLayout, datum: number): Condition[] {
  const { x, y, spec, groupCount, ungathered } = plot;
  const group = datum % groupCount;
  const { keyField } = spec.data;
  if (spec.chart.type === 'scatter' && keyField !== undefined && keyField !== x.field) {
    return [{ field: keyField, type: 'text', test: [plot.keys()[group]!.replace(/#\d+$/, '')] }];
  }
  if (ungathered) {
    // "Other" is no value of the table, so it selects those that it stands for.
    const { column } = ungathered;
    const values = column.values.filter((_, row) => x.values[plot.groupOfRow[row]!] === x.values[group]);
    return [among({ ...x, column }, [...new Set(values)])];
  }
  return (y ? [x, y] : [x]).map((dimension) => among(dimension, [dimension.values[group]!]));
}

function between(field: string, column: Column, scale: Scale, ends: number[]): Condition {
  const values = ends.map((end) => scale.invert(end));
  const [min, max] = [Math.min(...values), Math.max(...values)];
  return { field, type: column.type, test: { min: valueOf(column, min), max: valueOf(column, max) } };
}

function brushCondition(dimension: Dimension, scale: Scale, ends: number[]): Condition {
  const { field, column, interval, categories } = dimension;
  // Half a pixel more at each end, so that rounding loses no datum that an end is on.
  const widened = [Math.min(...ends) - 0.5, Math.max(...ends) + 0.5];
  if (scale.name !== 'band') return { ...between(field, column, scale, widened), interval };
  const [first, last] = ends.map((end) => Math.max(Math.round(scale.invert(end)), 0)).sort((a, b) => a - b);
  return among(dimension, categories.slice(first, last! + 1));
}

/** What a drag between two points selects. A pie has nothing to brush. */
export function brushBetween(
  { plot, scales }: RestingLayout,
  start: Point,
  end: Point,
): Condition[] | undefined {
  if (!scales.x || !scales.y) return undefined;
  const { type, orientation } = plot.spec.chart;
  const [across, down] = [
    [start.x, end.x],
    [start.y, end.y],
  ];
  if (orientation === 'horizontal') return [brushCondition(plot.x, scales.y, down)];
  const conditions = [brushCondition(plot.x, scales.x, across)];
  if (plot.y) conditions.push(brushCondition(plot.y, scales.y, down));
  // The height of a point says something of its rows only when it stands for one value of one row.
  const [{ name, column }] = plot.measures as [RestingLayout['plot']['measures'][number]];
  const isPlain = type === 'scatter' && plot.measures.length === 1 && !plot.spec.data.aggregate;
  if (isPlain && column && Math.abs(start.y - end.y) > 4)
    conditions.push(between(name, column, scales.y, down));
  return conditions;
}

/** A click on what is selected clears it. With `adding`, it joins or leaves a list of categories. */
export function toggle(current: readonly Condition[], picked: Condition[], adding: boolean): Condition[] {
  if (JSON.stringify(current) === JSON.stringify(picked)) return [];
  const [existing, fresh] = [current[0], picked[0]!];
  if (!adding || picked.length > 1 || existing?.field !== fresh.field || !Array.isArray(existing.test))
    return picked;
  const values = new Set(existing.test as FieldValue[]);
  for (const value of fresh.test as FieldValue[]) if (!values.delete(value)) values.add(value);
  return [{ ...fresh, test: [...values] }];
}
