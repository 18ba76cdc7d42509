import { seriesOf } from '../plot/plot.ts';
import { OPACITY, opacityOf, STRIDE, type DataMarks, type Scale, type LayoutContext } from './layout.ts';
import type { Ramp } from './legend.ts';
import { solidIdsOf } from './solid-ids.ts';
import { placeGroup } from './stack.ts';
import { extentOf, rampColor } from './style.ts';

export function layOutPoints(
  context: LayoutContext,
  across: Scale,
  up: Scale,
  ramp: Ramp | undefined,
): DataMarks {
  const { plot, values, style, area, anchors } = context;
  const { sizes, groupCount, color } = plot;
  const solidIds = solidIdsOf(plot);
  const count = values.length;
  const room = Math.sqrt((area.width * area.height) / (plot.panel?.usualCount ?? count));
  const usual = Math.min(Math.max(room * 0.3, 2), style.font);
  const largest = Math.max(Math.min(room * 1.5, Math.min(area.width, area.height) / 6), usual);
  const sizeIfPlaced = (y: number, datum: number) => (Number.isNaN(y) ? NaN : sizes![datum % groupCount]!);
  const most = plot.panel?.mostSize ?? (sizes ? extentOf(plot.values.map(sizeIfPlaced))[1] : 1);
  const opacity = count > 20_000 ? 0.5 : count > 30 || sizes ? 0.8 : 1;
  const geometry = new Float64Array(count * STRIDE);
  const fills = new Uint32Array(count);

  for (let index = 0, at = 0; index < count; index++, at += STRIDE) {
    const datum = solidIds.datums[index]!;
    const group = datum % groupCount;
    // A point that is filtered out shrinks where it is.
    const y = up.place(plot.values[datum]!);
    const shownAt = Number.isNaN(values[datum]) ? NaN : up.place(values[datum]!);
    const shown = shownAt >= area.y - 0.5 && shownAt <= area.y + area.height + 0.5;
    const diameter = !shown
      ? 0
      : sizes
        ? Math.max(largest * Math.sqrt(sizes[group]! / most) || 0, Math.min(usual, 4))
        : usual;
    geometry[at] = placeGroup(plot, across, group);
    geometry[at + 1] = shown ? shownAt : Number.isFinite(y) ? y : area.y + area.height;
    geometry[at + 2] = geometry[at + 3] = diameter;
    geometry[at + 4] = diameter / 2;
    geometry[at + OPACITY] = context.emphasized?.[datum] ? 1 : opacity * opacityOf(context, datum);
    const shade = ramp ? color!.values[group]! : NaN;
    fills[index] = !ramp
      ? style.colors[seriesOf(plot, datum)]!
      : Number.isNaN(shade)
        ? style.line
        : rampColor(style, ramp.extent, shade);
    if (!shown) continue;
    anchors[datum * 2] = geometry[at]!;
    anchors[datum * 2 + 1] = shownAt;
  }
  const solids = [
    { kind: 'point', solidIds, geometry, fills, depth: count > 1000 ? 0 : context.depth * 0.3 } as const,
  ];
  return { solids, traces: [], guides: [] };
}
