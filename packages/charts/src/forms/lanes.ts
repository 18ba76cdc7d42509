import { layOutAxes } from '../layout/axes.ts';
import type { LayoutContext, Scale } from '../layout/layout.ts';
import { dimensionAxis, valueAxis, type Axis } from '../layout/scales.ts';
import type { Plot, Spec } from '../plot/plot.ts';
import { columnOf, type Source } from '../table/columns.ts';

/**
 * A chart of values along one axis and categories along the other, with the categories as `x`. They lie horizontally
 * if the categories are written on y, if there are none, or if `orientation` says so.
 */
export function withLanesOnX(spec: Spec, source: Source): Spec {
  const { chart, x, y, series } = spec;
  const isNumber = (field: string) => columnOf(source, field, 'continuous').type === 'number';
  const isValue = ({ field, scale }: Spec['x']) =>
    field !== undefined &&
    scale !== 'band' &&
    (series.length > 0 ? series.some((one) => one.field === field) : isNumber(field));
  const hasLanesOnX = x.field !== undefined && (!isValue(x) || isValue(y));
  if (hasLanesOnX) return spec;
  const flat = { ...chart, orientation: 'horizontal' } as const;
  const hasValuesOnY = x.axis === undefined && y.axis !== undefined && (y.field === undefined || isValue(y));
  return hasValuesOnY ? { ...spec, chart: flat } : { ...spec, chart: flat, x: y, y: { ...x, axis: 'x' } };
}

/** An axis that reaches these values with a margin, and need not start from zero. */
export const axisAround = (plot: Plot, values: Float64Array): Axis =>
  valueAxis({ ...plot, spec: { ...plot.spec, chart: { ...plot.spec.chart, type: 'scatter' } } }, values);

/** The axes of a chart with a lane for each category. `point` gives x and y for a place along and across the lanes. */
export function layOutLanes({ plot, area, style }: LayoutContext, values: Axis, hasRules: boolean) {
  const { chart, x } = plot.spec;
  const named = { ...dimensionAxis(plot, plot.x, 'x'), hasGrid: x.gridlines ?? chart.gridlines ?? hasRules };
  const categories = plot.x.field ? named : { ...named, ticks: () => [] };
  const flat = chart.orientation === 'horizontal';
  const axes = flat
    ? layOutAxes(values, categories, area, style, 0)
    : layOutAxes(categories, values, area, style, 0);
  const [along, across]: [Scale, Scale] = flat
    ? [axes.scales.x, axes.scales.y]
    : [axes.scales.y, axes.scales.x];
  const [start, length] = flat ? [axes.area.x, axes.area.width] : [axes.area.y, axes.area.height];
  return {
    axes,
    along,
    across,
    limits: [start, start + length] as const,
    point: (value: number, lane: number): [number, number] => (flat ? [value, lane] : [lane, value]),
  };
}
