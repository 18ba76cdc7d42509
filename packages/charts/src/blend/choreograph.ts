import type { Body, Guide, Layout, Solids } from '../layout/layout.ts';
import type { Escort } from './blend-guides.ts';
import { blendSolids } from './blend-solids.ts';
import { blendTraces } from './blend-traces.ts';
import { curl } from './curl.ts';
import { overtakeBars } from './overtake-bars.ts';
import { overtakeSlices } from './overtake-slices.ts';
import { pairRosters } from './pair-solids.ts';
import { stage, type Pace, type Passage } from './passage.ts';
import { sweep } from './sweep.ts';

/** Among more marks than this, none can be followed through a re-sort anyway. */
const MOST_FOLLOWED = 200;

/** A chart's marks on their way, and how its guides go along with them. */
type Move = Omit<Body, 'guides'> & Escort;

function canBecome(from: Solids, to: Solids): boolean {
  const { kind, roster } = from;
  if (kind === to.kind && roster.split === to.roster.split) return true;
  return (kind === 'cell') === (to.kind === 'cell') && pairRosters(roster, to.roster).shared > 0;
}

/**
 * Marks that stack, unstack or turn sideways move in one direction and then in the other, each time in lanes that
 * are free: bars rise to their place in the stack, and only then close up.
 */
function paceOf(from: Layout, to: Layout, mix: number): Pace {
  const [before, after] = [from, to].map(({ solids, traces }) =>
    traces.length > 0 ? 'y' : solids[0]?.base?.along,
  );
  const restacks = from.stacked !== to.stacked && from.solids[0]?.roster.split === to.solids[0]?.roster.split;
  const isStaged = before && after && (before !== after || restacks);
  if (!isStaged) return { x: mix, y: mix };
  const [first, second] = [stage(mix, 0, 0.55), stage(mix, 0.45, 1)];
  const unstacks = before === after && from.stacked;
  return (before === 'y') !== unstacks ? { x: second, y: first } : { x: first, y: second };
}

function curlMove(from: Layout, to: Layout, mix: number): Move {
  const [boxes, ring, curled] = to.solids[0]!.kind === 'slice' ? [from, to, mix] : [to, from, 1 - mix];
  // Axes mean nothing to a strip, so one chart's guides go early and the other's come late.
  function mixOf({ kind }: Guide, leaves: boolean): number {
    const span = kind === 'label' ? 0.25 : 0.5;
    return leaves ? stage(mix, 0, span) : stage(mix, 1 - span, 1);
  }
  return {
    solids: [curl(boxes.solids[0]!, boxes.area, ring.solids[0]!, curled)],
    traces: [],
    mixOf,
    breaks: true,
  };
}

/** Chooses how the marks of one layout become those of another, and moves them. */
export function choreograph(from: Layout, to: Layout, passage: Passage): Move {
  const { mix } = passage;
  const related =
    from.solids.length === to.solids.length && from.solids.every((own, at) => canBecome(own, to.solids[at]!));
  if (!related) return { ...sweep(from, to, mix), breaks: true };
  const [before, after] = [from.solids[0], to.solids[0]];
  if ((before?.kind === 'slice') !== (after?.kind === 'slice')) return curlMove(from, to, mix);

  const pace = paceOf(from, to, mix);
  const solids = from.solids.map((own, at) => blendSolids(own, to.solids[at]!, passage, pace));
  const turns = before?.base?.along !== after?.base?.along;
  const maySort =
    before && after && before.roster !== after.roster && !turns && solids[0]!.fills.length <= MOST_FOLLOWED;
  const shuffles = maySort && after.kind === 'slice' && overtakeSlices(before, after, solids[0]!, mix);
  const overtaking =
    maySort && after.base
      ? overtakeBars(from, to, solids[0]!, pace[after.base.along === 'x' ? 'y' : 'x'])
      : undefined;
  return {
    solids: overtaking ? [overtaking.solids] : solids,
    traces: blendTraces(from.traces, to.traces, mix, pace),
    mixOf: ({ along, kind }, leaves) =>
      along ? pace[along] : kind === 'label' ? (leaves ? Math.max : Math.min)(pace.x, pace.y) : mix,
    breaks: shuffles || (turns && before?.kind === after?.kind),
    overtaking,
  };
}
