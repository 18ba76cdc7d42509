import {
  choice,
  colorOnDemand,
  defineElement,
  defineKind,
  flag,
  number,
  text,
  type ElementComponent,
  type PropValues,
} from '@scenewright/core';
import { use, type ComponentProps } from 'react';
import { SourcesContext, type Sources } from './chart-provider.tsx';
import { domainKind, encodingKind, filterKind, sortKind } from './kinds.ts';
import {
  binKind,
  deriveKind,
  headerRowKind,
  indexToKind,
  renameKind,
  rollingKind,
  sheetKind,
  splitKind,
  unpivotKind,
} from './shaping-kinds.ts';
import { intervals } from './table/columns.ts';

const parents = ['Chart'];

const dataProps = {
  source: text({ about: 'The name of a table of the `ChartProvider`. Default: the chart’s `data`.' }),
  filterGroup: text({ about: 'Charts of one group are filtered by each other’s selections.' }),
  keyField: text({ about: 'What makes a datum the same one in the next scene. Default: the x field.' }),
  split: splitKind,
  unpivot: unpivotKind,
  rename: renameKind,
  derive: deriveKind,
  filter: filterKind,
  bin: binKind,
  sort: sortKind,
  aggregate: choice(['sum', 'mean', 'median', 'min', 'max', 'count'], {
    about:
      'How rows with one key become one value. Default: `sum` with a warning, and none in a scatter chart.',
  }),
  interval: choice(intervals, { about: 'Gathers the dates of the x field.' }),
  rolling: rollingKind,
  cumulative: flag({ default: false, about: 'Shows each series’ running total along x.' }),
  indexTo: indexToKind,
  normalize: flag({
    default: false,
    about: 'Shows shares that add up to 100%, at each x or in a lone series.',
  }),
  limit: number({
    min: 1,
    discrete: true,
    about: 'Keeps this many categories, after sorting. A pie gathers the rest as “Other”.',
  }),
  decimal: choice(['.', ','], { about: 'The decimal mark, where the file leaves it open.' }),
  dateOrder: choice(['dmy', 'mdy'], {
    about: 'Whether day or month comes first, where the file leaves it open.',
  }),
  encoding: encodingKind,
  sheet: sheetKind,
  headerRow: headerRowKind,
};

const Data = defineElement({
  name: 'ChartData',
  parents,
  props: dataProps,
  editor: { label: ({ source }) => source },
});

/** Carries the provider's tables into the story. `ChartData` writes it. */
export const ChartSources = defineElement({
  name: 'ChartSources',
  parents: ['ChartData'],
  starter: false,
  props: {
    sources: defineKind<Sources, Sources, { about: string }>(
      { kind: 'sources', expected: 'tables', parse: (value) => value as Sources },
      { about: 'The tables of the nearest `ChartProvider`.' },
    ),
  },
});

/** The table of a chart, and what to take from it. */
export const ChartData: ElementComponent<typeof dataProps> = Object.assign(
  function ChartData(props: ComponentProps<typeof Data>) {
    // Called, not rendered: this component is the element, so that diagnostics name the author's line.
    return Data({ ...props, children: <ChartSources sources={use(SourcesContext)} /> });
  },
  { definition: Data.definition },
);

/** One axis of a chart. */
export const ChartAxis = defineElement({
  name: 'ChartAxis',
  parents,
  editor: { label: ({ axis }) => axis },
  props: {
    axis: choice(['x', 'y'], {
      required: true,
      about: 'Which one. In a horizontal bar chart, x is still the categories.',
    }),
    field: text({ about: 'The field along it.' }),
    label: text({ about: 'Its title.' }),
    format: text({ about: 'A d3-format or, for dates, a d3-time-format specifier.' }),
    scale: choice(['linear', 'log', 'time', 'band'], {
      about: 'Default: what suits the field and the chart’s type.',
    }),
    domain: domainKind,
    gridlines: flag({ about: 'Whether its ticks have grid lines. Default: as the chart says.' }),
  },
});

/** A field of numbers to plot. */
export const ChartSeries = defineElement({
  name: 'ChartSeries',
  parents,
  editor: { label: ({ field }) => field },
  props: {
    field: text({ required: true, about: 'The field that holds its values.' }),
    label: text({ about: 'Its name for people. Default: its field.' }),
    color: colorOnDemand({ about: 'Default: the next of the theme’s palette.' }),
  },
});

/** A chart's legend. With none, there is one wherever colour means something. */
export const ChartLegend = defineElement({
  name: 'ChartLegend',
  parents,
  props: {
    visible: flag({ default: true, about: 'Whether it shows.' }),
    position: choice(['top', 'right', 'bottom', 'left', 'end'], {
      about: '`end` names lines and areas at their ends. Default: the top, or beside a pie.',
    }),
  },
});

/** What a chart expands to, so that each datum has an id, a value and a presence of its own. */
export const ChartDatum = defineElement({
  name: 'ChartDatum',
  parents,
  starter: false,
  props: {
    value: number({ required: true, about: 'What is plotted.' }),
    category: text({ about: 'Its place along x, as text.' }),
    series: text({ about: 'The name of its series.' }),
  },
});

export type DataProps = PropValues<typeof dataProps>;
export type AxisProps = PropValues<typeof ChartAxis.definition.props>;
export type SeriesProps = PropValues<typeof ChartSeries.definition.props>;
export type LegendProps = PropValues<typeof ChartLegend.definition.props>;
