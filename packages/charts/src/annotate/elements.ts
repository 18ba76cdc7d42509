import {
  choice,
  colorOnDemand,
  defineElement,
  defineKind,
  flag,
  INVALID,
  number,
  text,
  type ElementComponent,
  type PropValues,
} from '@scenewright/core';
import { lineStyles } from '@scenewright/marks';
import type { ComponentProps } from 'react';
import { isValue, type About, type FieldValue } from '../kinds.ts';
import { noteDefinitions } from './note-definitions.ts';

const parents = ['Chart'];

const dataValue = <const Options extends About & { readonly required?: true }>(options: Options) =>
  defineKind<FieldValue, FieldValue, Options>(
    {
      kind: 'value',
      expected: 'a number, a date or a category',
      parse: (value) => (isValue(value) ? value : INVALID),
    },
    options,
  );

const axis = choice(['x', 'y'], { default: 'y', about: 'The `ChartAxis` that its values are read on.' });
const label = text({ about: 'What it is called, written beside it.' });

/** A line across a chart at one value, such as a target or the day of an event. */
export const ReferenceLine = defineElement({
  name: 'ReferenceLine',
  parents,
  editor: { label: ({ label }) => label },
  props: {
    axis,
    value: dataValue({
      required: true,
      about: 'Where it is, in the data’s units. Among the plotted values, also "mean" or "median".',
    }),
    label,
    color: colorOnDemand({ about: 'Default: the theme’s text.' }),
    lineStyle: choice(lineStyles, { default: 'dashed', about: 'How the line is broken up.' }),
  },
});

/** A shaded range of a chart, such as a recession. */
export const ReferenceBand = defineElement({
  name: 'ReferenceBand',
  parents,
  editor: { label: ({ label }) => label },
  props: {
    axis,
    from: dataValue({ about: 'Where it starts, in the data’s units. Default: where the axis starts.' }),
    to: dataValue({ about: 'Where it ends. Default: where the axis ends.' }),
    label,
    color: colorOnDemand({ about: 'It is shaded with a tint of this. Default: a grey.' }),
  },
});

const annotationProps = {
  text: text({ about: 'What it says, if that is not written as its children.' }),
  x: dataValue({
    about:
      'The place along x that it points to. Without `y`, it points to the datum there. On a map, a longitude.',
  }),
  y: dataValue({ about: 'The value that it points to. On a map, a latitude.' }),
  datum: dataValue({ about: 'The key, category or series that it points to.' }),
  side: choice(['top', 'right', 'bottom', 'left'], {
    about: 'The side of its point that it stands on, if there is room. Default: the emptiest.',
  }),
  width: number({ default: 14, min: 2, discrete: true, about: 'Its text wraps at this many ems.' }),
  color: colorOnDemand({ about: 'Default: the theme’s text.' }),
};

const Note = defineElement({
  name: 'Annotation',
  parents,
  content: true,
  editor: { label: ({ text }) => text },
  props: annotationProps,
});

/** Text with a connector to a datum, or to a place given in the data's units. */
export const Annotation: ElementComponent<typeof annotationProps> = Object.assign(
  function Annotation(props: ComponentProps<typeof Note>) {
    // The chart draws the children as text, so they are not mounted as DOM.
    return Note({ ...props, children: undefined });
  },
  { definition: Note.definition },
);

/** The straight line that fits a chart's data best, by least squares. */
export const TrendLine = defineElement({
  name: 'TrendLine',
  parents,
  editor: { label: ({ label }) => label },
  props: {
    series: dataValue({
      about: 'The series to fit. Default: each series, or all of a scatter chart’s points.',
    }),
    label,
    color: colorOnDemand({ about: 'Default: that of its series, or the theme’s text.' }),
    lineStyle: choice(lineStyles, { default: 'dashed', about: 'How the line is broken up.' }),
  },
});

/** Writes values or names on a chart's marks, wherever they fit. */
export const ChartDataLabels = defineElement({
  name: 'ChartDataLabels',
  parents,
  props: {
    visible: flag({ default: true, about: 'With `false`, even the labels that a chart has by itself go.' }),
    show: choice(['all', 'highlighted', 'last', 'ends', 'extremes'], {
      default: 'all',
      about: 'Which datums have one. The last, the ends and the extremes are those of each series.',
    }),
    content: choice(['value', 'name', 'both'], {
      about: 'What they say. Default: the name of a point that has a `keyField`, and otherwise the value.',
    }),
    format: text({ about: 'A d3-format specifier. Default: that of the y axis.' }),
  },
});

noteDefinitions.push(
  ...[ReferenceLine, ReferenceBand, Annotation, TrendLine, ChartDataLabels].map(
    ({ definition }) => definition,
  ),
);

export type ReferenceLineProps = PropValues<typeof ReferenceLine.definition.props>;
export type ReferenceBandProps = PropValues<typeof ReferenceBand.definition.props>;
export type AnnotationProps = PropValues<typeof annotationProps> & { readonly children?: unknown };
export type TrendLineProps = PropValues<typeof TrendLine.definition.props>;
export type DataLabelsProps = PropValues<typeof ChartDataLabels.definition.props>;
