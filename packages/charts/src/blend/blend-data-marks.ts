import type { Guide, Layout, Solids } from '../layout/layout.ts';
import { roundCharts } from '../load-round-charts.ts';
import type { GuideTransition } from './blend-guides.ts';
import { blendSolids } from './blend-solids.ts';
import { blendTraces } from './blend-traces.ts';
import { overtakeBars } from './overtake-bars.ts';
import { pairSolidIds } from './pair-solids.ts';
import { phaseMix, type AxisMix, type LayoutTransition } from './transition.ts';
import { wipe } from './wipe.ts';
import { zoomOf } from './zoom-traces.ts';

/** Among more marks than this, none can be followed through a re-sort anyway. */
const MAX_OVERTAKING_MARKS = 200;

/** A chart's marks on their way, and how its guides go along with them. */
export type Move = Pick<Layout, 'solids' | 'traces' | 'ground'> & GuideTransition;

export type BlendMarks = typeof blendDataMarks;

function canBecome(from: Solids, to: Solids): boolean {
  const { kind, solidIds } = from;
  if (kind === to.kind && solidIds.split === to.solidIds.split) return true;
  return (kind === 'cell') === (to.kind === 'cell') && pairSolidIds(solidIds, to.solidIds).shared > 0;
}

/**
 * Marks that stack, unstack or turn sideways move in one direction and then in the other, each time in lanes that
 * are free: bars rise to their place in the stack, and only then close up.
 */
function axisMixOf(from: Layout, to: Layout, mix: number): AxisMix {
  const [before, after] = [from, to].map(({ solids, traces }) =>
    traces.length > 0 ? 'y' : solids[0]?.base?.along,
  );
  const restacks =
    from.stacked !== to.stacked && from.solids[0]?.solidIds.split === to.solids[0]?.solidIds.split;
  const isStaged = before && after && (before !== after || restacks);
  if (!isStaged) return { x: mix, y: mix };
  const [first, second] = [phaseMix(mix, 0, 0.55), phaseMix(mix, 0.45, 1)];
  const unstacks = before === after && from.stacked;
  return (before === 'y') !== unstacks ? { x: second, y: first } : { x: first, y: second };
}

function curlMove(from: Layout, to: Layout, mix: number): Move {
  const [boxes, ring, curled] = to.solids[0]!.kind === 'slice' ? [from, to, mix] : [to, from, 1 - mix];
  // Axes mean nothing to a strip, so one chart's guides go early and the other's come late.
  function mixOf({ kind }: Guide, leaves: boolean): number {
    const span = kind === 'label' ? 0.25 : 0.5;
    return leaves ? phaseMix(mix, 0, span) : phaseMix(mix, 1 - span, 1);
  }
  return {
    solids: [roundCharts().curlIntoRing(boxes.solids[0]!, boxes.area, ring.solids[0]!, curled)],
    traces: [],
    mixOf,
    breaks: true,
  };
}

/** Chooses how the marks of one layout become those of another, and moves them. */
export function blendDataMarks(from: Layout, to: Layout, transition: LayoutTransition): Move {
  const { mix } = transition;
  const related =
    from.solids.length === to.solids.length && from.solids.every((own, at) => canBecome(own, to.solids[at]!));
  if (!related) return { ...wipe(from, to, mix), breaks: true };
  const [before, after] = [from.solids[0], to.solids[0]];
  if ((before?.kind === 'slice') !== (after?.kind === 'slice')) return curlMove(from, to, mix);

  const axisMix = axisMixOf(from, to, mix);
  const solids = from.solids.map((own, at) => blendSolids(own, to.solids[at]!, transition, axisMix));
  const turns = before?.base?.along !== after?.base?.along;
  const maySort =
    before &&
    after &&
    after.kind !== 'point' &&
    before.solidIds !== after.solidIds &&
    !turns &&
    solids[0]!.fills.length <= MAX_OVERTAKING_MARKS;
  const shuffles =
    maySort && after.kind === 'slice' && roundCharts().overtakeSlices(before, after, solids[0]!, mix);
  const overtaking =
    maySort && after.base
      ? overtakeBars(from, to, solids[0]!, axisMix[after.base.along === 'x' ? 'y' : 'x'])
      : undefined;
  return {
    solids: overtaking ? [overtaking.solids] : solids,
    traces: blendTraces(
      from.traces,
      to.traces,
      mix,
      axisMix,
      transition.isLive ? undefined : zoomOf(from, to),
    ),
    mixOf: ({ along, kind }, leaves) =>
      along ? axisMix[along] : kind === 'label' ? (leaves ? Math.max : Math.min)(axisMix.x, axisMix.y) : mix,
    breaks: shuffles || (turns && before?.kind === after?.kind),
    overtaking,
  };
}
