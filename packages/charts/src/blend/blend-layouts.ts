import { clamp01 } from '@scenewright/core';
import { mixPaints } from '@scenewright/marks';
import type { Layout, Scale } from '../layout/layout.ts';
import { blendGuides } from './blend-guides.ts';
import { blendDataMarks } from './blend-data-marks.ts';
import { growSolids } from './grow-solids.ts';
import { growPoints, isCrowd } from './moving-points.ts';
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
  const move = blendDataMarks(from, to, transition);
  const { area, stacked } = mix < 0.5 ? from : to;
  return {
    solids: move.solids,
    traces: move.traces,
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

const easeOut = (weight: number): number => 1 - (1 - weight) ** 2;

/** A chart as it enters: its marks grow and its lines draw on. */
export function enterLayout(layout: Layout, { mix, presenceOf }: LayoutTransition): Layout {
  const solids = layout.solids.map((own) => {
    const grow = () => growSolids(own, (index) => easeOut(presenceOf?.(own.solidIds.ids()[index]!) ?? mix));
    return isCrowd(own) ? growPoints(own, easeOut(mix), grow) : grow();
  });
  return {
    ...layout,
    solids,
    traces: layout.traces.map((trace) => ({ ...trace, drawnTo: mix })),
    guides: layout.guides.map((guide) =>
      guide.kind === 'label' ? { ...guide, opacity: clamp01(mix * 5 - 4) } : guide,
    ),
  };
}

/** A chart as it exits: it fades as a whole, and a datum that `stagger` sends ahead shrinks away. */
export function exitLayout(layout: Layout, { mix, presenceOf }: LayoutTransition): Layout {
  if (!presenceOf) return layout;
  const weightOf = (id: string) => clamp01((presenceOf(id) ?? mix) / mix);
  return {
    ...layout,
    solids: layout.solids.map((own) => growSolids(own, (index) => weightOf(own.solidIds.ids()[index]!))),
  };
}
