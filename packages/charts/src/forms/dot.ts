import { fade } from '@scenewright/marks';
import { extent, group } from 'd3-array';
import { ChartError } from '../chart-error.ts';
import { describeDatum } from '../interact/tooltip.tsx';
import { OPACITY, opacityOf, STRIDE, type Body, type Guide, type LayoutContext } from '../layout/layout.ts';
import { solidIdsOf } from '../layout/solid-ids.ts';
import { aggregate } from '../plot/aggregate.ts';
import { keyOf } from '../plot/formats.ts';
import { idOf, seriesOf, type Plot } from '../plot/plot.ts';
import { columnOf } from '../table/columns.ts';
import { seriesFor, type BuildForm, type Form } from './form.ts';
import { axisAround, layOutLanes, withLanesOnX } from './lanes.ts';

/** The share of its lane over which several series with ranges are spread. */
const SPREAD = 0.6;

/** For each group, the two ends of its range. Empty without `rangeFields`. */
function rangesOf(plot: Plot): Float64Array[] {
  const { chart, data } = plot.spec;
  return (chart.rangeFields ?? []).map((field) =>
    aggregate(plot, columnOf(plot.source, field, 'number').values, data.aggregate),
  );
}

const valueAxisOf = (plot: Plot) =>
  axisAround(
    plot,
    Float64Array.from([plot.values, ...rangesOf(plot)].flatMap((values) => Array.from(values))),
  );

function layOutDots(context: LayoutContext): Body {
  const { plot, values, style, anchors } = context;
  const { x, groupCount, series } = plot;
  const [lows, highs] = rangesOf(plot);
  const { axes, along, across, limits, point } = layOutLanes(context, valueAxisOf(plot), true);
  const step = Math.abs(across.step);
  // Ranges would lie on each other, so each series then has its own part of the lane.
  const parts = lows && plot.split ? series.length : 1;
  const diameter = Math.max(Math.min((step * 0.62) / parts, style.font * 1.05), 2);
  const apart = Math.min((step * SPREAD) / parts, diameter * 1.5);
  const laneOf = (datum: number) =>
    across.place(x.slots[datum % groupCount]!) +
    (parts > 1 ? (seriesOf(plot, datum) - (parts - 1) / 2) * apart : 0);
  const clamp = (pixel: number) => Math.min(Math.max(pixel, limits[0]), limits[1]);

  const solidIds = solidIdsOf(plot);
  const geometry = new Float64Array(values.length * STRIDE);
  const fills = new Uint32Array(values.length);
  solidIds.datums.forEach((datum, index) => {
    const place = along.place(values[datum]!);
    const size = Math.abs(clamp(place) - place) < 0.5 ? diameter : 0;
    const centre = point(clamp(place) || limits[0], laneOf(datum));
    geometry.set([...centre, size, size, size / 2], index * STRIDE);
    geometry[index * STRIDE + OPACITY] = opacityOf(context, datum);
    fills[index] = style.colors[seriesOf(plot, datum)]!;
    if (size > 0) anchors.set(centre, datum * 2);
  });

  function rangeOf(id: string, datums: number[], ends: (number | undefined)[], stroke: number): Guide[] {
    const pixels = ends.map((end) => clamp(along.place(end ?? NaN)));
    if (!(Math.abs(pixels[1]! - pixels[0]!) > 0)) return [];
    const points = pixels.flatMap((pixel) => point(pixel, laneOf(datums[0]!)));
    const opacity = Math.max(...datums.map((datum) => opacityOf(context, datum)));
    return [
      {
        id: `range:${id}`,
        kind: 'range',
        opacity,
        marks: [{ type: 'path', points, stroke, width: diameter * 0.28 }],
      },
    ];
  }
  const shown = Array.from(values.keys()).filter((datum) => !Number.isNaN(values[datum]));
  const ranges = lows
    ? shown.flatMap((datum) => {
        const ends = [lows[datum % groupCount], highs![datum % groupCount]];
        return rangeOf(idOf(plot, datum), [datum], ends, fade(style.colors[seriesOf(plot, datum)]!, 0.6));
      })
    : [...group(shown, (datum) => x.values[datum % groupCount]!)].flatMap(([value, datums]) =>
        rangeOf(
          keyOf(x.column, value),
          datums,
          extent(datums, (datum) => values[datum]),
          fade(style.line, 0.6),
        ),
      );
  const solids = [{ kind: 'point', solidIds, geometry, fills, depth: 0 } as const];
  return { ...axes, solids, traces: [], guides: [...axes.guides, ...ranges] };
}

const form: Form = {
  name: 'dot plot',
  layOut: layOutDots,
  valueAxisOf,
  describe(layout, datum) {
    const { plot } = layout;
    const { title, lines } = describeDatum(layout, datum);
    const ends = rangesOf(plot).map((values) => values[datum % plot.groupCount]!);
    const isRanged = ends.length > 0 && ends.every(Number.isFinite);
    return {
      title,
      lines: isRanged
        ? [...lines, { label: 'Range', value: ends.map(plot.formatValue).join(' to ') }]
        : lines,
    };
  },
};

/** A dot plot: a dot for each category and series. A line joins a category's dots, or spans each dot's range. */
export const buildForm: BuildForm = (written, { source, build }) => {
  const { rangeFields } = written.chart;
  const spec = withLanesOnX(written, source);
  // A range with no value of its own has a dot at each end.
  const isBare = rangeFields && spec.series.length === 0 && spec.y.field === undefined;
  const plot = build({
    ...spec,
    chart: { ...spec.chart, type: 'bar', stacked: false, rangeFields: isBare ? undefined : rangeFields },
    x: { ...spec.x, scale: 'band' },
    series: isBare ? rangeFields.map((field) => seriesFor(spec, field)) : spec.series,
  });
  if (rangesOf(plot).length > 0 && plot.measures.length > 1) {
    const message = 'rangeFields gives a row one range, and the chart has several ChartSeries.';
    throw new ChartError('invalid-prop', message, 'Keep one, and divide the rows with colorField.');
  }
  return { ...plot, form };
};
