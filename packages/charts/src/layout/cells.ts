import { opacityOf, STRIDE, type Body, type Scale, type Setting } from './layout.ts';
import type { Ramp } from './legend.ts';
import { rosterOf } from './roster.ts';
import { rampColor } from './style.ts';

export function layOutCells(setting: Setting, across: Scale, down: Scale, { extent }: Ramp): Body {
  const { plot, values, style, anchors } = setting;
  const shorter = Math.min(across.step, down.step);
  const gap = shorter > 5 ? Math.min(shorter * 0.1, 3) : 0;
  const radius = gap * 2.5 * style.roundness;
  const roster = rosterOf(plot);
  const geometry = new Float64Array(values.length * STRIDE);
  const fills = new Uint32Array(values.length);
  roster.datums.forEach((datum, index) => {
    const centre = [across.place(plot.x.slots[datum]!), down.place(plot.y!.slots[datum]!)];
    const isGap = Number.isNaN(values[datum]);
    const opacity = isGap ? 0 : opacityOf(setting, datum);
    geometry.set([...centre, across.step - gap, down.step - gap, radius, 0, opacity], index * STRIDE);
    fills[index] = isGap ? style.ramp[0]! : rampColor(style, extent, values[datum]!);
    if (!isGap) anchors.set(centre, datum * 2);
  });
  const depth = gap > 0 ? Math.min(setting.depth, shorter) * 0.5 : 0;
  return { solids: [{ kind: 'cell', roster, geometry, fills, depth }], traces: [], guides: [] };
}
