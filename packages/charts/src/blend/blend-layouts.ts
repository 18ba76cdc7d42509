import { mixPaints } from '@scenewright/marks';
import type { Layout, Scale } from '../layout/layout.ts';
import { blendGuides } from './blend-guides.ts';
import { blendDataMarks } from './blend-data-marks.ts';
import { lerp, type LayoutTransition } from './transition.ts';

function blendScales(from: Scale | undefined, to: Scale | undefined, mix: number): Scale | undefined {
  if (!from || from.name !== to?.name) return mix < 0.5 ? from : to;
  const [start, end] = [from.place(1), to.place(1)];
  const [rise, otherRise] = [from.place(10) - start, to.place(10) - end];
  // It is worked out afresh, rather than by calling the two, so that blends of blends hold on to nothing.
  const [origin, slope] = [lerp(start, end, mix), lerp(rise, otherRise, mix)];
  return {
    ...to,
    place: (value) => origin + slope * (from.name === 'log' ? Math.log10(value) : (value - 1) / 9),
  };
}

/** A chart between two layouts. */
export function blendLayouts(from: Layout, to: Layout, transition: LayoutTransition): Layout {
  const { mix } = transition;
  const between = (start: number, end: number) => lerp(start, end, mix);
  const move =
    (from.ground ?? to.ground)?.blend(from, to, transition, blendDataMarks) ??
    blendDataMarks(from, to, transition);
  const { area, stacked } = mix < 0.5 ? from : to;
  return {
    solids: move.solids,
    traces: move.traces,
    ground: move.ground,
    guides: blendGuides(from, to, move, transition.isLive),
    size: {
      width: between(from.size.width, to.size.width),
      height: between(from.size.height, to.size.height),
    },
    area,
    stacked,
    scales: {
      x: blendScales(from.scales.x, to.scales.x, mix),
      y: blendScales(from.scales.y, to.scales.y, mix),
    },
    bevel: between(from.bevel, to.bevel),
    glow: between(from.glow, to.glow),
    backdrop: mixPaints(from.backdrop, to.backdrop, mix),
  };
}
