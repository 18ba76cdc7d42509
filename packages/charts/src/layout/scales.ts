import { format as numberFormat } from 'd3-format';
import { scaleLinear } from 'd3-scale';
import { utcYear } from 'd3-time';
import { areYears, formatCompact, formatOf, formatTimeTick, keyOf, type Format } from '../plot/formats.ts';
import type { Dimension, Plot } from '../plot/plot.ts';
import type { AxisProps } from '../parts.tsx';
import {
  continuousScale,
  continuousTicks,
  niceDomain,
  type ContinuousName,
  type Domain,
} from './continuous-scale.ts';
import type { Scale } from './layout.ts';
import { extentOf } from './style.ts';

export interface Tick {
  readonly key: string;
  readonly value: number;
  readonly label: string;
  /** The year that it stands for, if it is one. */
  readonly year?: number | undefined;
}

/** An axis before layout has given it a range of pixels. */
export interface Axis {
  /** `x` or `y`, as the author named it. */
  readonly name: string;
  readonly title: string | undefined;
  readonly isBand: boolean;
  readonly hasGrid: boolean;
  scale(start: number, end: number): Scale;
  /** About this many, or on a band scale all. */
  ticks(count: number): Tick[];
}

function yearStartingAt(time: number): number | undefined {
  const date = new Date(time);
  return +utcYear.floor(date) === time ? date.getUTCFullYear() : undefined;
}

/** Short where that keeps every tick distinct and exact. */
function formatTicks(ticks: readonly number[], name: Scale['name']): Format {
  const isShort = ticks.every((tick) => +tick.toPrecision(3) === tick);
  if (name === 'log') return formatCompact;
  if (!isShort || Math.max(...ticks.map(Math.abs)) < 1e4) return numberFormat(',.12~r');
  return (value) => numberFormat('~s')(value).replace('G', 'B');
}

function continuousAxis(
  axis: Partial<AxisProps>,
  name: ContinuousName,
  ends: Domain,
  values: Float64Array,
  years: boolean,
) {
  const whole = values.every((value) => !(Math.abs(value % 1) > 0)) && Math.abs(ends[1] - ends[0]) >= 1;
  const given = axis.format === undefined ? undefined : formatOf(axis.format, name === 'time');
  return {
    title: axis.label,
    isBand: false,
    scale: (start: number, end: number) => continuousScale(name, ends, start, end),
    ticks(count: number): Tick[] {
      const ticks = continuousTicks(name, ends, count).filter(
        (tick) => name !== 'linear' || !whole || Number.isInteger(tick),
      );
      const format = given ?? (name === 'time' ? formatTimeTick : years ? String : formatTicks(ticks, name));
      const labelled = ticks.map((value) => ({
        key: String(value),
        value,
        label: format(value),
        year: years ? value : name === 'time' ? yearStartingAt(value) : undefined,
      }));
      return labelled.filter(({ label }, index) => label !== labelled[index - 1]?.label);
    },
  };
}

/** A domain that contains `values` and is never one point. `padding` is a share of their distance. */
function domainAround(values: Float64Array, name: Scale['name'], padding: number): Domain {
  const [min, max] = extentOf(values, name === 'log' ? 0 : -Infinity);
  if (name === 'log') {
    const factor = max > min ? (max / min) ** padding : 2;
    return Number.isNaN(min) ? [1, 10] : [min / factor, max * factor];
  }
  const margin =
    max > min ? (max - min) * padding : name === 'time' ? 86_400_000 : Math.max(Math.abs(min) / 1e6, 1);
  return Number.isNaN(min) ? [0, 1] : [min - margin, max + margin];
}

const hasGrid = ({ spec }: Plot, name: 'x' | 'y') => spec[name].gridlines ?? spec.chart.gridlines;

/** Some values, and those that the notes on their axis stand at. */
function withNotes({ annotations }: Plot, name: 'x' | 'y', values: Float64Array): Float64Array {
  const reach = annotations?.reach[name];
  return reach?.length ? Float64Array.from([...values, ...reach]) : values;
}

/** The axis of x, or of a heatmap's y. */
export function dimensionAxis(plot: Plot, dimension: Dimension, name: 'x' | 'y'): Axis {
  const { scale, categories, column, values } = dimension;
  const { type } = plot.spec.chart;
  if (scale !== 'band') {
    const padding =
      type === 'bar' ? 0.7 / Math.max(new Set(values).size - 1, 1) : type === 'scatter' ? 0.05 : 0;
    const ends = dimension.domain ?? domainAround(withNotes(plot, name, values), scale, padding);
    return {
      name,
      hasGrid: hasGrid(plot, name) ?? type === 'scatter',
      ...continuousAxis(plot.spec[name], scale, ends, values, dimension.isYears),
    };
  }
  return {
    name,
    title: plot.spec[name].label,
    isBand: true,
    hasGrid: hasGrid(plot, name) ?? false,
    scale(start, end) {
      const count = Math.max(categories.length, 1);
      // Not `scaleBand`, which cannot invert: the brush and the bars of a re-sort need the band at a pixel.
      const centres = scaleLinear()
        .domain([-0.5, count - 0.5])
        .range([start, end])
        .unknown(NaN);
      return {
        name: 'band',
        step: (end - start) / count,
        place: centres,
        invert: (pixel) => centres.invert(pixel),
      };
    },
    ticks: () =>
      categories.map((category, value) => ({
        key: keyOf(column, category),
        value,
        label: dimension.format(category),
        year: dimension.isYears ? category : column.type === 'date' ? yearStartingAt(category) : undefined,
      })),
  };
}

/** The axis of the plotted values, which must reach all of `reach`. Bars and areas start from zero. */
export function valueAxis(plot: Plot, values: Float64Array): Axis {
  const { spec, valueScale, valueDomain } = plot;
  const reach = withNotes(plot, 'y', values);
  const { type, stacked } = spec.chart;
  const startsAtZero = type === 'bar' || type === 'area' || (stacked && type === 'line');
  let ends = domainAround(reach, valueScale, type === 'scatter' ? 0.06 : 0);
  if (valueScale === 'log') {
    if (startsAtZero) ends = [10 ** (Math.ceil(Math.log10(ends[0])) - 1), ends[1]];
  } else {
    const [min, max] = extentOf(reach);
    if (startsAtZero) ends = min < 0 || max > 0 ? [Math.min(min, 0), Math.max(max, 0)] : [0, 1];
    if (type !== 'scatter') ends = niceDomain(ends);
  }
  const years = areYears(reach) && !startsAtZero;
  return {
    name: 'y',
    hasGrid: hasGrid(plot, 'y') ?? true,
    ...continuousAxis(spec.y, valueScale, valueDomain ?? ends, reach, years),
  };
}
