import { measureText } from '@scenewright/marks';
import { formatCompact, type Format } from '../plot/formats.ts';
import { idOf, seriesOf, type Plot } from '../plot/plot.ts';
import { opacityOf, STRIDE, type DataMarks, type Guide, type Scale, type LayoutContext } from './layout.ts';
import { solidIdsOf } from './solid-ids.ts';
import { clamped, placeGroup, type Spans } from './stack.ts';

const MAX_LABELLED = 24;
/** The share of its band that a bar or a group of bars takes. */
const FILL = 0.72;

/** How the value at each bar's end is written, if the bars are few enough to have one. */
export function barLabelFormat({ spec, values, split, formatValue }: Plot): Format | undefined {
  if (spec.chart.type !== 'bar' || values.length > MAX_LABELLED || (spec.chart.stacked && split))
    return undefined;
  if (spec.y.format !== undefined) return formatValue;
  const least = values.some((value) => Math.abs(value) >= 1e4) ? 1e3 : 1e4;
  return (value) => formatCompact(value, least);
}

/** On a continuous scale, the two nearest bars settle the width of all. */
function stepOf({ x }: Plot, scale: Scale, length: number): number {
  if (x.scale === 'band') return Math.abs(scale.step);
  const places = Float64Array.from(new Set(x.values), (value) => scale.place(value)).sort();
  return places.reduce(
    (least, place, index) => (index > 0 ? Math.min(least, place - places[index - 1]!) : least),
    length / 2,
  );
}

export function layOutBars(
  context: LayoutContext,
  { starts, ends }: Spans,
  across: Scale,
  along: Scale,
): DataMarks {
  const { plot, values, style, area, anchors, hidden } = context;
  const { stacked, orientation } = plot.spec.chart;
  const flat = orientation === 'horizontal';
  const place = flat ? clamped(along, area.x, area.width) : clamped(along, area.y, area.height);
  const step = stepOf(plot, across, flat ? area.height : area.width);
  let lanes = 0;
  const laneOf = plot.series.map(({ name }) => (hidden.has(name) ? lanes - 0.5 : lanes++));
  const grouped = plot.split && !stacked && lanes > 0;
  const lane = Math.min((step * (step < 4 ? 1 : FILL)) / (grouped ? lanes : 1), style.font * 9);
  const thickness = Math.max(grouped && lane > 6 ? lane * 0.9 : lane, 0.5);
  const radius = stacked && plot.split ? 0 : Math.min(thickness * 0.16, style.font * 0.6) * style.roundness;

  const solidIds = solidIdsOf(plot);
  const geometry = new Float64Array(values.length * STRIDE);
  const fills = new Uint32Array(values.length);
  const format = barLabelFormat(plot);
  const size = style.font;
  const labels: Guide[] = [];
  let labelsFit = !flat || lane >= size * 1.1;
  solidIds.datums.forEach((datum, index) => {
    const series = seriesOf(plot, datum);
    const isGap = Number.isNaN(ends[datum]);
    const centre =
      placeGroup(plot, across, datum % plot.groupCount) +
      (grouped ? (laneOf[series]! - (lanes - 1) / 2) * lane : 0);
    const start = place(starts[datum]!);
    const end = isGap ? start : place(ends[datum]!);
    const [middle, length] = [(start + end) / 2, Math.abs(end - start)];
    const box = flat ? [middle, centre, length, thickness] : [centre, middle, thickness, length];
    geometry.set([...box, radius, 0, isGap ? 0 : opacityOf(context, datum)], index * STRIDE);
    fills[index] = style.colors[series]!;
    if (isGap) return;
    anchors.set(flat ? [end, centre] : [centre, end], datum * 2);
    if (!format) return;
    // A negative bar has its label across the baseline, where there is always room.
    const text = format(values[datum]!);
    const at = flat
      ? { x: Math.max(start, end) + size / 2, y: centre, anchor: 'start' as const }
      : { x: centre, y: Math.min(start, end) - size * 0.8 };
    labelsFit &&= flat || measureText(text, { size, weight: 600 }) <= (grouped ? lane : step) - 2;
    const marks = [{ type: 'text', text, size, weight: 600, fill: style.text, ...at } as const];
    labels.push({
      id: `label:${idOf(plot, datum)}`,
      kind: 'label',
      front: true,
      opacity: opacityOf(context, datum) ** 0.5,
      marks,
    });
  });
  const depth = context.depth * Math.min(thickness / (size * 2), 1);
  const base = { along: flat ? 'x' : 'y', at: place(0) } as const;
  return {
    solids: [{ kind: 'bar', solidIds, geometry, fills, depth, base }],
    traces: [],
    guides: labelsFit ? labels : [],
  };
}
