import { choice, flag, number, text, type PropValues } from '@scenewright/core';
import { figureProps, themeOnDemand } from '@scenewright/marks';
import { mapProps, rangeFieldsKind } from './forms/form-props.ts';
import { boundsKind, colorsKind, highlightKind } from './kinds.ts';
import { tableKind } from './shaping-kinds.ts';

export const chartProps = {
  type: choice(
    ['bar', 'line', 'area', 'pie', 'donut', 'scatter', 'heatmap', 'histogram', 'beeswarm', 'dot', 'map'],
    {
      default: 'bar',
      about: 'How it shows its data.',
    },
  ),
  data: tableKind,
  ...figureProps,
  bounds: boundsKind,
  theme: themeOnDemand,
  textScale: number({
    default: 1,
    min: 0.25,
    max: 8,
    about: 'Multiplies the size of its text, which is 13 px at 1280 × 720.',
  }),
  interactive: flag({ default: false, about: 'Gives it a tooltip, legend toggles, selecting and brushing.' }),
  stacked: flag({
    default: false,
    about: 'Puts the series of a bar, line or area chart on top of each other.',
  }),
  orientation: choice(['vertical', 'horizontal'], {
    default: 'vertical',
    about: 'The way that bars point, or that dots and swarms lie.',
  }),
  colorField: text({ about: 'Splits long data into series, or colours the marks.' }),
  sizeField: text({ about: 'Gives the points of a scatter chart their area.' }),
  facetField: text({ about: 'Repeats the chart for each of its values, on the same scales.' }),
  rangeFields: rangeFieldsKind,
  colors: colorsKind,
  highlight: highlightKind,
  gridlines: flag({ about: 'Whether both axes have grid lines. Default: those that show values.' }),
  title: text({ about: 'Its headline.' }),
  subtitle: text({ about: 'Under the title: what is measured, and in what unit.' }),
  sourceNote: text({ about: 'At its foot: where the data comes from.' }),
  ...mapProps,
  description: text({ about: 'What it shows, for screen readers.' }),
};

export type ChartProps = PropValues<typeof chartProps>;
