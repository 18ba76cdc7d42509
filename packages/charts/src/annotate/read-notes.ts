import { describeValue, suggest, type Appearance, type ElementNode } from '@scenewright/core';
import { isValidElement } from 'react';
import { ChartError } from '../chart-error.ts';
import type { Form, Locator } from '../forms/form.ts';
import type { FieldValue } from '../kinds.ts';
import { extentOf } from '../layout/style.ts';
import { datumsNamed, highlightOf } from '../plot/emphasis.ts';
import { formatOf, type Format } from '../plot/formats.ts';
import { isRound, seriesOf, type Plot } from '../plot/plot.ts';
import { isNote } from './annotations.ts';
import type {
  AnnotationProps,
  DataLabelsProps,
  ReferenceBandProps,
  ReferenceLineProps,
  TrendLineProps,
} from './elements.ts';
import { noteAxesOf, type NoteAxis } from './note-axes.ts';

/** Nobody reads more, and each is tried in many places. */
const MAX_NOTES = 200;
const MAX_TEXT_LENGTH = 1000;

interface Keyed {
  /** The same for the same note in any scene. */
  readonly id: string;
  /** For screen readers. */
  readonly description: string;
}

/** A place on an axis, in the units that its scale takes. */
export interface Place {
  readonly axis: NoteAxis;
  readonly value: number;
}

export interface Line extends Keyed, Place {
  readonly props: ReferenceLineProps;
}

export interface Band extends Keyed {
  readonly props: ReferenceBandProps;
  readonly axis: NoteAxis;
  /** Ascending. An open end is infinite. */
  readonly ends: readonly [number, number];
}

export interface Callout extends Keyed {
  readonly props: AnnotationProps;
  readonly text: string;
  /** A datum, a place on each axis, or a place on a map. */
  readonly target: number | readonly Place[] | Locator;
}

export interface Trend extends Keyed {
  readonly props: TrendLineProps;
  /** The indices of the series that get a line each. `undefined` stands for all the data together. */
  readonly series: readonly (number | undefined)[];
}

/** The notes under a chart, checked against its data. */
export interface Notes {
  readonly lines: Line[];
  readonly bands: Band[];
  readonly callouts: Callout[];
  readonly trends: Trend[];
  labels?: { readonly props: DataLabelsProps; readonly format: Format | undefined };
}

const invalid = (message: string, fix: string) => new ChartError('invalid-note', message, fix);

const outside = (what: string) =>
  new ChartError(
    'note-outside',
    `${what} is beyond the ends of its axis.`,
    'Widen the axis’s domain, or leave the note out of this scene.',
  );

function needAxes({ spec, form }: Plot, name: string, fix = 'Remove it.'): void {
  if (isRound(spec) || form?.lacksAxes)
    throw invalid(`a ${form?.name ?? `${spec.chart.type} chart`} has no axis for ${name}.`, fix);
}

function placeOn(axis: NoteAxis, prop: string, given: FieldValue): Place {
  const value = axis.read(prop, given);
  if (!(value >= axis.limits[0] && value <= axis.limits[1])) throw outside(`${prop}=${describeValue(given)}`);
  return { axis, value };
}

function readLine(plot: Plot, props: ReferenceLineProps): Omit<Line, 'id'> {
  needAxes(plot, 'a ReferenceLine');
  const place = placeOn(noteAxesOf(plot)[props.axis], 'value', props.value);
  return {
    ...place,
    props,
    description: `${props.label ?? 'Reference line'}: ${place.axis.describe(props.value)}`,
  };
}

function readBand(plot: Plot, props: ReferenceBandProps): Omit<Band, 'id'> {
  needAxes(plot, 'a ReferenceBand');
  const { from, to, label = 'Shaded range' } = props;
  if (from === undefined && to === undefined)
    throw invalid('it has neither from nor to.', 'Give one or both.');
  const axis = noteAxesOf(plot)[props.axis];
  const start = from === undefined ? -Infinity : axis.read('from', from);
  const end = to === undefined ? Infinity : axis.read('to', to);
  // It covers the whole of the categories at its ends.
  const margin = (value: number) => (axis.isBand && Number.isInteger(value) ? 0.5 : 0);
  const [low, high] = [Math.min(start, end), Math.max(start, end)];
  const ends = [low - margin(low), high + margin(high)] as const;
  if (!(ends[1] > axis.limits[0] && ends[0] < axis.limits[1])) throw outside('its range');
  const range = Object.entries({ from, to }).flatMap(([word, value]) =>
    value === undefined ? [] : [from === undefined ? 'up to' : word, axis.describe(value)],
  );
  return { props, axis, ends, description: `${label}: ${range.join(' ')}` };
}

/** The words among some children. A `<br />` breaks the line. */
export function wordsOf(children: unknown): string {
  if (typeof children === 'string' || typeof children === 'number') return String(children);
  if (Array.isArray(children)) return children.map(wordsOf).join('');
  if (!isValidElement<{ children?: unknown }>(children)) return '';
  return children.type === 'br' ? '\n' : wordsOf(children.props.children);
}

const namesIn = (plot: Plot): string[] => [
  ...plot.series.map(({ label }) => label),
  ...new Set(plot.keys().slice(0, 5000)),
];

/** Of the datums with a name, the nearest to a place along x, or else the last. A highlighted one comes first. */
function findDatum(plot: Plot, name: FieldValue | undefined, place: number | undefined): number {
  const { x, values, groupCount } = plot;
  const named = name === undefined ? undefined : datumsNamed(plot, name);
  const chosen = highlightOf(plot);
  const along = (datum: number) => (x.scale === 'band' ? x.slots : x.values)[datum % groupCount]!;
  const distance = (datum: number) => (place === undefined ? -along(datum) : Math.abs(along(datum) - place));
  const all = Array.from(values.keys()).filter(
    (datum) => named?.[datum] !== 0 && !Number.isNaN(values[datum]),
  );
  if (all.length === 0) {
    const message = `datum=${describeValue(name)} names no key, category or series that has a value.`;
    throw invalid(message, suggest(String(name), namesIn(plot)));
  }
  const [first, last] = extentOf(all.map(along));
  // Beyond half a step, the nearest datum is not what the note speaks of.
  const slack = (last - first) / Math.max(all.length - 1, 1) / 2;
  if (place !== undefined && name !== undefined && Math.max(first - place, place - last) > slack) {
    const message = `datum=${describeValue(name)} has no value near that x.`;
    throw new ChartError('note-outside', message, 'Give an x within its data, or leave x out.');
  }
  const rank = (a: number, b: number) =>
    distance(a) - distance(b) ||
    (chosen ? chosen[b]! - chosen[a]! : 0) ||
    (plot.spec.chart.stacked ? seriesOf(plot, b) - seriesOf(plot, a) : values[b]! - values[a]!);
  return all.reduce((best, datum) => (rank(datum, best) < 0 ? datum : best));
}

function placeOnMap({ x, y, datum }: AnnotationProps, locate: NonNullable<Form['locate']>): Locator {
  if (typeof x !== 'number' || typeof y !== 'number' || datum !== undefined)
    throw invalid(
      'on a map, x and y are a longitude and a latitude.',
      'Give both as numbers, or only a datum.',
    );
  const locator = locate(x, y);
  if (locator) return locator;
  const message = `the map does not show longitude ${x} and latitude ${y}.`;
  throw new ChartError('note-outside', message, 'Check that x is the longitude, or widen the focus.');
}

function readCallout(plot: Plot, props: AnnotationProps): Omit<Callout, 'id'> {
  const text = (props.text ?? wordsOf(props.children)).trim();
  if (!text) throw invalid('it has no text.', 'Write some as its children, or give it text="…".');
  if (text.length > MAX_TEXT_LENGTH) {
    const message = `its text has ${text.length} characters, and the most is ${MAX_TEXT_LENGTH}.`;
    throw new ChartError('limit-exceeded', message, 'Put longer text beside the chart.');
  }
  const given = (['x', 'y'] as const).filter((name) => props[name] !== undefined);
  if (given.length > 0 && plot.form?.locate)
    return { props, text, target: placeOnMap(props, plot.form.locate), description: text };
  if (given.length > 0) needAxes(plot, 'x and y', 'Name a slice with datum="…".');
  const axes = noteAxesOf(plot);
  const places = given.map((name) => placeOn(axes[name], name, props[name]!));
  if (places.length === 2 && props.datum === undefined) {
    const where = given.map((name) => axes[name].describe(props[name]!));
    return { props, text, target: places, description: `${text} (${where.join(', ')})` };
  }
  if (places.some(({ axis }) => axis.role === 'y') || (props.datum ?? places[0]) === undefined)
    throw invalid(
      'it does not say what it points to.',
      'Give it x and y, or a datum, or x with or without a datum.',
    );
  const target = findDatum(plot, props.datum, places[0]?.value);
  const { x, series, values, groupCount, formatValue } = plot;
  const where = [
    props.datum ?? (series.length > 1 ? series[seriesOf(plot, target)]!.label : []),
    x.format(x.values[target % groupCount]!),
    formatValue(values[target]!),
  ];
  return {
    props,
    text,
    target,
    description: `${text} (${[...new Set(where.flat().map(String))].join(', ')})`,
  };
}

function readTrend(plot: Plot, props: TrendLineProps): Omit<Trend, 'id'> {
  needAxes(plot, 'a TrendLine');
  const { x, y, spec } = plot;
  if (y || (x.scale === 'band' && (x.column.type === 'text' || spec.data.sort)))
    throw invalid('a trend needs numbers or dates in order along x, and values along y.', 'Remove it.');
  const chosen = highlightOf(plot);
  const stressed = new Set(
    Array.from(plot.values.keys(), (datum) => (chosen?.[datum] === 0 ? -1 : seriesOf(plot, datum))),
  );
  const wanted = props.series === undefined ? undefined : String(props.series);
  const series = plot.series.flatMap(({ name, label }, index) =>
    (wanted === undefined ? stressed.has(index) : name === wanted || label === wanted) ? index : [],
  );
  if (wanted !== undefined && series.length === 0)
    throw invalid(
      `series="${wanted}" names no series.`,
      suggest(
        wanted,
        plot.series.map(({ label }) => label),
      ),
    );
  const isPooled = wanted === undefined && (spec.chart.type === 'scatter' || plot.series.length === 1);
  return { props, series: isPooled ? [undefined] : series, description: props.label ?? 'Trend line' };
}

function addNote(
  notes: Notes,
  plot: Plot,
  { definition, props }: ElementNode,
  idOf: (words?: string) => string,
): void {
  switch (definition.name) {
    case 'ReferenceLine': {
      const line = readLine(plot, props as ReferenceLineProps);
      notes.lines.push({ ...line, id: idOf(line.props.label ?? line.axis.describe(line.props.value)) });
      break;
    }
    case 'ReferenceBand': {
      const band = readBand(plot, props as ReferenceBandProps);
      notes.bands.push({ ...band, id: idOf(band.props.label ?? band.description) });
      break;
    }
    case 'Annotation': {
      const callout = readCallout(plot, props as AnnotationProps);
      notes.callouts.push({ ...callout, id: idOf(callout.text) });
      break;
    }
    case 'TrendLine': {
      const trend = readTrend(plot, props as TrendLineProps);
      notes.trends.push({ ...trend, id: idOf(String(trend.props.series ?? '')) });
      break;
    }
    default: {
      if (notes.labels)
        throw new ChartError(
          'duplicate-part',
          'the chart has more than one ChartDataLabels.',
          'Remove the others.',
        );
      const own = props as DataLabelsProps;
      notes.labels = {
        props: own,
        format: own.format === undefined ? undefined : formatOf(own.format, false),
      };
    }
  }
}

/** Reads the notes under a chart. One with a mistake is left out with a warning, and the rest are drawn. */
export function readNotes(plot: Plot, appearance: Appearance): Notes {
  const notes: Notes = { lines: [], bands: [], callouts: [], trends: [] };
  const nodes = appearance.node.children.filter(isNote);
  if (nodes.length > MAX_NOTES) {
    const message = `it has ${nodes.length} notes, and the most is ${MAX_NOTES}.`;
    throw new ChartError('limit-exceeded', message, 'Keep those that matter, or chart them as data.');
  }
  const counts = new Map<string, number>();
  // A chart with no data says so, and has nothing to point to.
  for (const node of plot.values.some(Number.isFinite) ? nodes : []) {
    const idOf = (words = '') => {
      const id = String(node.id ?? `${node.definition.name}:${words}`);
      const count = counts.set(id, (counts.get(id) ?? 0) + 1).get(id)!;
      return count > 1 ? `${id}#${count}` : id;
    };
    try {
      addNote(notes, plot, node, idOf);
    } catch (error) {
      if (!(error instanceof ChartError)) throw error;
      const message = `${error.problem.message} It is left out.`;
      appearance.report({ ...error.problem, message, severity: 'warning' }, node);
    }
  }
  return notes;
}
