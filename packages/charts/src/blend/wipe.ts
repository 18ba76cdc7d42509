import { clamp01 } from '@scenewright/core';
import { OPACITY, STRIDE, type Guide, type Layout, type Solids, type Trace } from '../layout/layout.ts';
import { timeOf } from './transition.ts';

/** The share of a chart's width over which one picture fades into the other. */
const SOFTNESS = 0.4;

/** Crossfades two charts that share no marks from left to right, so that neither is ever seen through the other. */
export function wipe(from: Layout, to: Layout, mix: number) {
  const { width } = to.size;
  /** Where the two pictures meet. */
  const front = (timeOf(mix) * (1 + SOFTNESS) - SOFTNESS / 2) * width;
  const mixAt = (x: number) => clamp01(0.5 + (front - x) / (SOFTNESS * width));

  function fadeSolids(solids: Solids, isNew: boolean): Solids {
    const geometry = solids.geometry.slice();
    for (let at = 0; at < geometry.length; at += STRIDE) {
      let x = geometry[at]!;
      if (solids.kind === 'slice')
        x += geometry[at + 3]! * 0.7 * Math.sin((geometry[at + 4]! + geometry[at + 5]!) / 2);
      geometry[at + OPACITY]! *= clamp01((isNew ? mixAt(x) : 1 - mixAt(x)) * 1.6 - 0.6);
    }
    return { ...solids, geometry };
  }

  function cutTrace(trace: Trace, isNew: boolean): Trace {
    const [left, right] = [trace.points[0]!, trace.points[trace.points.length - 3]!];
    const share = right > left ? clamp01((front - left) / (right - left)) : Number(front > left);
    const opacity = trace.opacity * clamp01((isNew ? mix : 1 - mix) * 8);
    return isNew ? { ...trace, opacity, drawnTo: share } : { ...trace, opacity, drawnFrom: share };
  }

  return {
    solids: [
      ...from.solids.map((own) => fadeSolids(own, false)),
      ...to.solids.map((own) => fadeSolids(own, true)),
    ],
    traces: [
      ...from.traces.map((own) => cutTrace(own, false)),
      ...to.traces.map((own) => cutTrace(own, true)),
    ],
    mixOf: ({ marks: [mark] }: Guide) => mixAt(mark && 'x' in mark ? mark.x : (mark?.points[0] ?? 0)),
  };
}
