import { clamp01 } from '@scenewright/core';
import type { Layout } from '../layout/layout.ts';
import { growSolids } from './grow-solids.ts';
import { growPoints, isCrowd } from './moving-points.ts';
import type { LayoutTransition } from './transition.ts';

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
      guide.kind === 'label' || guide.marksIn ? { ...guide, opacity: clamp01(mix * 5 - 4) } : guide,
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
