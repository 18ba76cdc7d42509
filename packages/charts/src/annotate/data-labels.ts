import { inkOn, measureText, truncateText, type Mark, type Paint, type Rect } from '@scenewright/marks';
import { getOrCreate } from '../get-or-create.ts';
import type { Guide, LayoutContext } from '../layout/layout.ts';
import { highlightOf } from '../plot/emphasis.ts';
import { formatCompact, type Format } from '../plot/formats.ts';
import { hasSameData, idOf, seriesOf, type Plot } from '../plot/plot.ts';
import type { Body } from './annotations.ts';
import type { DataLabelsProps } from './elements.ts';
import { NEGATIVE } from './given-colors.ts';
import { backingOf, cheapest, grow, moveInside, type LabelSpace } from './label-space.ts';
import { boldFont, plainFont, readable } from './note-style.ts';
import { slide } from './slide.ts';
import { solidOf, type Solid } from './solid-of.ts';

/** No more than this many are tried, since no more could fit. */
const MAX_LABELS = 1500;
/** More than this in bold would drown the data. */
const MAX_BOLD_LABELS = 24;

/** Which datums to label, and with what. */
export interface Labelling {
  /** Those that matter most come first, and get the first choice of place. */
  readonly datums: readonly number[];
  readonly textOf: (datum: number) => string;
  /** Whether a label may lie over other data, rather than be left out. */
  readonly insists: boolean;
}

function nameOf(plot: Plot, datum: number): string {
  const { spec, x, groupCount } = plot;
  const group = datum % groupCount;
  if (spec.data.keyField !== undefined && spec.data.keyField !== x.field)
    return plot.keys()[group]!.replace(/#\d+$/, '');
  return plot.split ? plot.series[seriesOf(plot, datum)]!.label : x.format(x.values[group]!);
}

/** The names of the highlighted points. A name that several share is written once. */
export function highlightedNames(plot: Plot): Labelling {
  const chosen = highlightOf(plot) ?? new Uint8Array();
  const wanted = new Set(plot.spec.chart.highlight?.map(String));
  const first = new Map<string, number>();
  chosen.forEach(
    (is, datum) =>
      is && !Number.isNaN(plot.values[datum]) && getOrCreate(first, nameOf(plot, datum), () => datum),
  );
  // The points of a highlighted series are named only if they are few.
  const datums = [...first]
    .filter(([name]) => first.size <= 12 || wanted.has(name))
    .map(([, datum]) => datum);
  return { datums, textOf: (datum) => nameOf(plot, datum), insists: true };
}

function datumsToShow(plot: Plot, values: Float64Array, show: DataLabelsProps['show']): number[] {
  const { x, groupCount, sizes } = plot;
  const chosen = highlightOf(plot);
  const all = Array.from(values.keys()).filter((datum) => !Number.isNaN(values[datum]));
  const stressed = all.filter((datum) => chosen?.[datum] !== 0);
  if (show === 'highlighted') return chosen ? stressed : [];
  const bySeries = new Map<number, number[]>();
  for (const datum of stressed) getOrCreate(bySeries, seriesOf(plot, datum), () => []).push(datum);
  const outermost = (measure: (datum: number) => number, signs: number[]) =>
    signs.flatMap((sign) =>
      Array.from(bySeries.values(), (own) =>
        own.reduce((best, one) => ((measure(one) - measure(best)) * sign > 0 ? one : best)),
      ),
    );
  const along = (datum: number) => (x.scale === 'band' ? x.slots : x.values)[datum % groupCount]!;
  const extremes = outermost((datum) => values[datum]!, [1, -1]);
  if (show !== 'all')
    return [...new Set(show === 'extremes' ? extremes : outermost(along, show === 'last' ? [1] : [1, -1]))];
  if (sizes) all.sort((a, b) => (sizes[b % groupCount]! || 0) - (sizes[a % groupCount]! || 0));
  return [
    ...new Set([...(chosen ? stressed : sizes ? [] : [...extremes, ...outermost(along, [1, -1])]), ...all]),
  ];
}

/** What `ChartDataLabels` asks for. */
export function labellingOf(
  props: DataLabelsProps,
  given: Format | undefined,
  { plot, values }: LayoutContext,
): Labelling {
  const { spec, formatValue } = plot;
  const least = values.some((value) => Math.abs(value) >= 1e4) ? 1e3 : 1e4;
  const format =
    given ?? (spec.y.format === undefined ? (value: number) => formatCompact(value, least) : formatValue);
  const content = props.content ?? (spec.chart.type === 'scatter' && spec.data.keyField ? 'name' : 'value');
  return {
    datums: props.visible ? datumsToShow(plot, values, props.show).slice(0, MAX_LABELS) : [],
    textOf: (datum) =>
      [content === 'value' ? [] : nameOf(plot, datum), content === 'name' ? [] : format(values[datum]!)]
        .flat()
        .join(' '),
    insists: props.show !== 'all',
  };
}

interface Size {
  readonly width: number;
  readonly height: number;
}

/** A place for a label. One that is `inside` its mark takes an ink that reads on the mark. */
interface Place {
  readonly box: Rect;
  readonly inside?: boolean;
}

const centredAt = (x: number, y: number, { width, height }: Size): Rect => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

/** Above, beside, below, and then at the corners. */
const AROUND = [
  [0, -1],
  [1, 0],
  [-1, 0],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
] as const;

function placesFor(
  x: number,
  y: number,
  size: Size,
  solid: Solid | undefined,
  isStacked: boolean,
  hasRows: boolean,
  bounds: Rect,
): Place[] {
  const fits = solid && size.width + 1 <= solid.box.width && size.height <= solid.box.height;
  if (solid?.slice)
    return solid.slice.width > size.width * 0.8 ? [{ box: centredAt(x, y, size), inside: true }] : [];
  if (solid?.kind === 'cell' || (solid && isStacked)) {
    const { box } = solid;
    return fits
      ? [{ box: centredAt(box.x + box.width / 2, box.y + box.height / 2, size), inside: true }]
      : [];
  }
  if (solid?.base) {
    const flat = solid.base.along === 'x';
    const outward = Math.sign((flat ? x : y) - solid.base.at) || (flat ? 1 : -1);
    const at = (from: number, sign: number) =>
      flat
        ? centredAt(from + sign * (size.width / 2 + 6), y, size)
        : centredAt(x, from + sign * (size.height / 2 + 3), size);
    const end = flat ? x : y;
    const across = { box: at(solid.base.at, -outward) };
    const isNegative = outward === (flat ? -1 : 1);
    return [
      { box: at(end, outward) },
      ...(fits ? [{ box: at(end, -outward), inside: true }] : []),
      ...(isNegative ? [across] : []),
    ];
  }
  const radius = solid ? solid.box.width / 2 + 3 : 6;
  // In rows, a label above its point would seem to belong to the next row.
  const places = AROUND.filter(([, down]) => !hasRows || down === 0).map(([across, down]): Place => {
    const reach = across && down ? radius * 0.72 : radius;
    const box = centredAt(
      x + across * (reach + size.width / 2 + 1),
      y + down * (reach + size.height / 2),
      size,
    );
    return { box: across ? box : { ...box, x: moveInside(box, bounds).x } };
  });
  return fits && solid.box.width > size.width + 12
    ? [{ box: centredAt(x, y, size), inside: true }, ...places]
    : places;
}

/** Labels marks, each in the emptiest place beside it. One that has no room is left out. */
export function dataLabels(
  { datums, textOf, insists }: Labelling,
  context: LayoutContext,
  body: Body,
  space: LabelSpace,
): Guide[] {
  const { plot, style, anchors, emphasized } = context;
  const isStacked = plot.spec.chart.stacked && plot.split;
  const hasRows = body.scales.y?.name === 'band' && body.scales.y.step < style.font * 4;
  return datums.flatMap((datum): Guide[] => {
    const [x, y] = [anchors[datum * 2]!, anchors[datum * 2 + 1]!];
    if (Number.isNaN(x + y)) return [];
    const usualFont =
      insists || emphasized?.[datum] || datums.length <= MAX_BOLD_LABELS ? boldFont(style) : plainFont(style);
    const font = isStacked || plot.y ? { ...usualFont, size: style.font * 0.92 } : usualFont;
    const text = truncateText(textOf(datum), font, space.bounds.width / 2);
    const size = { width: measureText(text, font), height: font.size * 1.1 };
    const solid = solidOf(body, datum);
    const isFaint = emphasized?.[datum] === 0;
    const mayCover = insists || emphasized?.[datum] === 1 || solid?.kind === 'bar';
    const place = cheapest(
      placesFor(x, y, size, solid, isStacked, hasRows, space.bounds),
      space,
      ({ box, inside }, rank) => {
        const ink = inside ? 0 : space.inkUnder(grow(box, -1));
        return ink > (solid ? 0.9 : 2) && !mayCover ? Infinity : rank * 0.5 + ink;
      },
    );
    if (!place) return [];
    const { box, inside } = place;
    const series = seriesOf(plot, datum);
    const traceOf = (id: string) => body.traces.find((trace) => trace.id === id);
    const { name } = plot.series[series]!;
    const trace = (plot.values[datum]! < 0 && traceOf(name + NEGATIVE)) || traceOf(name);
    const color = trace?.color ?? style.colors[series]!;
    const usual: Paint = isFaint ? style.muted : solid ? style.text : readable(color, style);
    const fill = inside && !isFaint ? inkOn(solid!.fill, style.background) : usual;
    const marks: Mark[] = [
      { type: 'text', text, ...font, x: box.x + box.width / 2, y: box.y + box.height / 2, fill },
    ];
    if (!inside && solid?.kind !== 'bar' && space.inkUnder(box) > 4)
      marks.unshift(backingOf(box, space, style));
    if (!solid)
      marks.push({
        type: 'box',
        shape: 'circle',
        x,
        y,
        width: font.size / 2,
        height: font.size / 2,
        fill: isFaint ? style.line : color,
      });
    space.take(box);
    return [
      {
        id: `${text === nameOf(plot, datum) ? 'name' : 'label'}:${idOf(plot, datum)}`,
        kind: 'label',
        marks,
        front: true,
        // A value is true only of a mark that keeps it.
        marksIn: (other) =>
          'plot' in other && hasSameData(plot, other.plot as Plot)
            ? slide(marks, { x, y }, body, other)
            : undefined,
      },
    ];
  });
}
