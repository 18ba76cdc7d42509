import { seriesOf } from '../plot/plot.ts';
import { DIMMED, type DataMarks, type Scale, type LayoutContext, type Trace } from './layout.ts';
import { clamped, placeGroup, type Spans } from './stack.ts';

/** A longer line keeps only the first, highest, lowest and last point of each pixel's width, which looks the same. */
const MAX_UNSIMPLIFIED_POINTS = 5000;

function simplify(datums: number[], anchors: Float64Array): number[] {
  const kept: number[] = [];
  const heightOf = (index: number) => anchors[datums[index]! * 2 + 1]!;
  const columnOf = (index: number) =>
    Number.isNaN(heightOf(index)) ? NaN : Math.floor(anchors[datums[index]! * 2]!);
  for (let first = 0, last = 0; first < datums.length; first = ++last) {
    let [low, high] = [first, first];
    while (last + 1 < datums.length && columnOf(last + 1) === columnOf(first)) {
      if (heightOf(++last) < heightOf(low)) low = last;
      if (heightOf(last) > heightOf(high)) high = last;
    }
    for (const index of new Set([first, Math.min(low, high), Math.max(low, high), last]))
      kept.push(datums[index]!);
  }
  return kept;
}

export function layOutTraces(
  context: LayoutContext,
  { starts, ends }: Spans,
  across: Scale,
  up: Scale,
): DataMarks {
  const { plot, values, style, area, anchors, emphasized, hidden } = context;
  const { x, groupCount, series, spec } = plot;
  const place = clamped(up, area.y, area.height);
  const continuous = x.scale !== 'band';
  const along = (datum: number) =>
    continuous
      ? x.values[datum % groupCount]!
      : x.slots[datum % groupCount]! / Math.max(x.categories.length - 1, 1);

  const members = series.map((): number[] => []);
  for (let datum = 0; datum < values.length; datum++) {
    // The line runs on past rows that another chart filters out, and breaks at gaps in the data.
    if (Number.isNaN(values[datum]) && !Number.isNaN(plot.values[datum])) continue;
    members[seriesOf(plot, datum)]!.push(datum);
    anchors[datum * 2] = placeGroup(plot, across, datum % groupCount);
    anchors[datum * 2 + 1] = place(ends[datum]!);
  }

  const fill = spec.chart.type !== 'area' ? 0 : spec.chart.stacked && series.length > 1 ? 0.72 : 0.3;
  const traces = members.flatMap((all, index): Trace[] => {
    const { name } = series[index]!;
    if (all.length === 0 || hidden.has(name)) return [];
    all.sort((a, b) => along(a) - along(b));
    const datums = all.length > MAX_UNSIMPLIFIED_POINTS ? simplify(all, anchors) : all;
    const pointsOf = (shown: (datum: number) => unknown) =>
      datums.flatMap((datum) => [
        anchors[datum * 2]!,
        shown(datum) ? anchors[datum * 2 + 1]! : NaN,
        place(starts[datum]!),
      ]);
    const dense = datums.length > area.width / 3;
    const trace = {
      id: name,
      at: datums.map(along),
      points: pointsOf(() => true),
      continuous,
      color: style.colors[index]!,
      width: style.font * (dense ? 0.1 : 0.19),
      fill,
      opacity: 1,
      drawnFrom: 0,
      drawnTo: 1,
      // Seen face on, a line's side would only make its width uneven.
      depth: dense || spec.chart.tilt === 0 ? 0 : context.depth,
    };
    if (!emphasized || datums.every((datum) => emphasized[datum])) return [trace];
    const dimmed = { ...trace, opacity: DIMMED };
    if (!datums.some((datum) => emphasized[datum])) return [dimmed];
    return [
      dimmed,
      { ...trace, id: `${name}:stressed`, partOf: name, points: pointsOf((datum) => emphasized[datum]) },
    ];
  });
  return { solids: [], traces, guides: [] };
}
