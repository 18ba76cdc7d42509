import type { ElementDefinition, ElementNode, Problem } from '@scenewright/core';
import type { ChartProps } from '../chart-props.ts';
import { mapProps } from '../forms/form-props.ts';
import {
  ChartAxis,
  ChartData,
  ChartLegend,
  ChartSeries,
  type AxisProps,
  type DataProps,
  type LegendProps,
  type SeriesProps,
} from '../parts.tsx';
import type { Spec } from './plot.ts';

export type Warn = (problem: Omit<Problem, 'severity'>) => void;

/** The types in which each of these props means something. */
const APPLIES_TO = {
  stacked: ['bar', 'line', 'area', 'histogram'],
  orientation: ['bar', 'dot', 'beeswarm'],
  gridlines: ['bar', 'line', 'area', 'scatter', 'heatmap', 'histogram', 'beeswarm', 'dot'],
  rangeFields: ['dot'],
  facetField: ['bar', 'line', 'area', 'scatter', 'heatmap', 'histogram', 'dot'],
  sizeField: ['scatter', 'beeswarm', 'map'],
  colorField: ['bar', 'line', 'area', 'pie', 'donut', 'scatter', 'histogram', 'beeswarm', 'dot', 'map'],
  ...Object.fromEntries(Object.keys(mapProps).map((name) => [name, ['map']])),
};

/** Gathers a chart's props and those of the elements under it. */
export function readSpec(node: ElementNode, warn: Warn): Spec {
  let chart = node.props as ChartProps;
  const all = <Props>({ definition }: { definition: ElementDefinition }) =>
    node.children.filter((child) => child.definition === definition).map(({ props }) => props as Props);

  function only<Props>(name: string, [first, second]: Props[]): Props | undefined {
    if (second)
      warn({
        code: 'duplicate-part',
        message: `it has more than one ${name}; the first is used.`,
        fix: 'Remove the others.',
      });
    return first;
  }

  const data = only('ChartData', all<DataProps>(ChartData)) ?? ChartData.definition.defaults;
  if (chart.data !== undefined && data.source !== undefined)
    warn({ code: 'unused-prop', message: 'data has no effect beside a source.', fix: 'Remove one of them.' });
  for (const [name, types] of Object.entries(APPLIES_TO)) {
    const given = node.props[name] !== node.definition.defaults[name];
    if (!given || types.includes(chart.type)) continue;
    chart = { ...chart, [name]: node.definition.defaults[name] };
    warn({
      code: 'unused-prop',
      message: `${name} has no effect on a ${chart.type} chart.`,
      fix: 'Remove it.',
    });
  }
  const axis = (name: string) =>
    only(
      `${name} axis`,
      all<AxisProps>(ChartAxis).filter(({ axis }) => axis === name),
    ) ?? {};
  const series = all<SeriesProps>(ChartSeries);
  const distinct = [...new Set(series.map(({ field }) => field))].map((field) =>
    only(
      `series of "${field}"`,
      series.filter((other) => other.field === field),
    )!,
  );
  const single = /pie|donut|map/.test(chart.type);
  if (single) only('ChartSeries', distinct);
  const legend = only('ChartLegend', all<LegendProps>(ChartLegend));
  return {
    chart,
    data,
    x: axis('x'),
    y: axis('y'),
    series: single ? distinct.slice(0, 1) : distinct,
    legend,
  };
}
