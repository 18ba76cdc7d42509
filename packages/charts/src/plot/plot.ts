import type { Annotations } from '../annotate/annotations.ts';
import type { ChartProps } from '../chart-props.ts';
import type { Form } from '../forms/form.ts';
import type { AxisProps, DataProps, LegendProps, SeriesProps } from '../parts.tsx';
import type { Grouping } from './aggregate.ts';
import type { Channel } from './dimension.ts';
import type { Column, Interval, Source } from '../table/columns.ts';

/** A chart and the elements under it, as written. */
export interface Spec {
  readonly chart: ChartProps;
  readonly data: DataProps;
  readonly x: Partial<AxisProps>;
  readonly y: Partial<AxisProps>;
  readonly series: readonly SeriesProps[];
  readonly legend: LegendProps | undefined;
}

export type ScaleName = NonNullable<AxisProps['scale']>;

/** A field that places or colours the groups. */
export interface Dimension {
  readonly field: string;
  readonly column: Column;
  readonly interval: Interval | undefined;
  readonly scale: ScaleName;
  /** For each group, its value in `column`. */
  readonly values: Float64Array;
  /** On a band scale, the distinct values in order. */
  readonly categories: readonly number[];
  /** On a band scale, each group's index among the categories. */
  readonly slots: Int32Array;
  /** The authored ends of a continuous scale. */
  readonly domain: readonly [number, number] | undefined;
  readonly isYears: boolean;
  /** A value as it is shown. */
  readonly format: (value: number) => string;
}

/** A plotted field. One with no `column` counts rows. */
export interface Measure {
  readonly name: string;
  readonly label: string;
  readonly column: Column | undefined;
  /** Its value in each group, from the rows in `keep`, where that is more than an aggregate of the group's own rows. */
  readonly valuesOf?: (grouping: Grouping, keep?: Uint8Array) => Float64Array;
}

/** The fields that place and colour a chart's rows. */
export type Channels = { readonly x: Channel } & Readonly<Record<'y' | 'color', Channel | undefined>>;

/** Gives measures their `valuesOf`. `order` is that of the sorted categories, and is absent while they are sorted. */
export type Transform = (
  from: { readonly spec: Spec; readonly source: Source; readonly channels: Channels },
  measures: readonly Measure[],
  order?: readonly number[],
) => Measure[];

/** What the legend lists: a measure, a category of the colour field, or both. */
export interface Series {
  readonly name: string;
  readonly label: string;
  readonly color: string | undefined;
  /** Its place in the palette, which it keeps from scene to scene. */
  readonly shade: number;
}

/** The slices of a pie as they would be with no `limit`, where some are gathered as "Other". */
export interface Ungathered {
  readonly groups: Grouping;
  /** Takes those groups for rows, and gathers them into the plot's. */
  readonly gathering: Grouping;
  /** The x field, with the rows' own values. */
  readonly column: Column;
}

/** How one of some small multiples stands to their whole. */
export interface Panel {
  /** For each of its datums, the same datum in the whole. */
  readonly datums: Int32Array;
  readonly isFirst: boolean;
  /** The mean number of datums in a panel and the largest size in any, which give points one scale in all. */
  readonly usualCount: number;
  readonly mostSize: number;
  readonly highlighted: Uint8Array | undefined;
}

/**
 * A chart's data in one scene. Rows gather into groups, and each group has one datum for each measure:
 * datum `measure * groupCount + group`.
 */
export interface Plot {
  readonly spec: Spec;
  readonly source: Source;
  /** For each row of the table, its group, or -1. */
  readonly groupOfRow: Int32Array;
  readonly groupCount: number;
  readonly ungathered: Ungathered | undefined;
  readonly x: Dimension;
  /** The rows of a heatmap. */
  readonly y: Dimension | undefined;
  readonly color: Dimension | undefined;
  /** What divides it into small multiples. */
  readonly facet: Dimension | undefined;
  /** Set in the plot of one of those. */
  readonly panel?: Panel;
  readonly sizes: Float64Array | undefined;
  readonly measures: readonly Measure[];
  readonly series: readonly Series[];
  /** Whether several datums share a key, and so need their series to tell them apart. */
  readonly split: boolean;
  /** For each datum. A gap is NaN. */
  readonly values: Float64Array;
  readonly valueScale: 'linear' | 'log';
  readonly valueDomain: readonly [number, number] | undefined;
  readonly formatValue: (value: number) => string;
  readonly annotations?: Annotations;
  /** The code of a form that loads on demand. `spec` is then that of the plain chart which it builds on. */
  readonly form?: Form | undefined;
  /** For each group, text that is the same for the same group in any scene. Made when first asked for. */
  keys(): readonly string[];
}

export const isRound = ({ chart }: Spec): boolean => chart.type === 'pie' || chart.type === 'donut';

/** A datum's index in `series`. */
export function seriesOf({ color, groupCount }: Plot, datum: number): number {
  const measure = Math.floor(datum / groupCount);
  return color?.scale === 'band'
    ? measure * color.categories.length + color.slots[datum % groupCount]!
    : measure;
}

/** A datum's key and series. Where colour only repeats the category, as in a pie, its series is its measure. */
export function fullKeyOf(plot: Plot, datum: number): string {
  const { name } =
    plot.split || plot.color?.field !== plot.x.field
      ? plot.series[seriesOf(plot, datum)]!
      : plot.measures[0]!;
  return `${plot.keys()[datum % plot.groupCount]}/${name}`;
}

/** A datum's id under its chart. */
export const idOf = (plot: Plot, datum: number): string =>
  plot.split ? fullKeyOf(plot, datum) : plot.keys()[datum]!;

const areEqual = (a: Float64Array, b: Float64Array): boolean =>
  a.length === b.length && a.every((value, index) => Object.is(value, b[index]));

/** Whether two plots have the same values at the same places. */
export const hasSameData = (a: Plot, b: Plot): boolean =>
  a === b || (areEqual(a.values, b.values) && areEqual(a.x.values, b.x.values));
