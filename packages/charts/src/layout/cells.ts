import { opacityOf, STRIDE, type DataMarks, type Scale, type LayoutContext } from './layout.ts';
import type { Ramp } from './legend.ts';
import { solidIdsOf } from './solid-ids.ts';
import { rampColor } from './style.ts';

export function layOutCells(context: LayoutContext, across: Scale, down: Scale, { extent }: Ramp): DataMarks {
  const { plot, values, style, anchors } = context;
  const shorter = Math.min(across.step, down.step);
  const gap = shorter > 5 ? Math.min(shorter * 0.1, 3) : 0;
  const radius = gap * 2.5 * style.roundness;
  const solidIds = solidIdsOf(plot);
  const geometry = new Float64Array(values.length * STRIDE);
  const fills = new Uint32Array(values.length);
  solidIds.datums.forEach((datum, index) => {
    const centre = [across.place(plot.x.slots[datum]!), down.place(plot.y!.slots[datum]!)];
    const isGap = Number.isNaN(values[datum]);
    const opacity = isGap ? 0 : opacityOf(context, datum);
    geometry.set([...centre, across.step - gap, down.step - gap, radius, 0, opacity], index * STRIDE);
    fills[index] = isGap ? style.ramp[0]! : rampColor(style, extent, values[datum]!);
    if (!isGap) anchors.set(centre, datum * 2);
  });
  const depth = gap > 0 ? Math.min(context.depth, shorter) * 0.5 : 0;
  return { solids: [{ kind: 'cell', solidIds, geometry, fills, depth }], traces: [], guides: [] };
}
