import type { LiveElement, Frame } from '@scenewright/core';
import { clamp, highOf, lerp, mixBoxes, type Box } from '../../box.ts';
import type { Placed } from '../../expand/placed.ts';
import { ramp } from '../../paint/paint-state.ts';
import type { PlacedPart, PlacedProps, PlacedSequence } from '../expand/placed.ts';
import { mostScrollOf } from '../expand/plan-reveal.ts';
import { MARGIN } from '../layout/fit-sequence.ts';
import { mixAfterPlay, playTo } from './play.ts';

export type LivePart<Values = object> = LiveElement<Placed<Values, PlacedPart>>;

/** What stays the same for a diagram throughout the move between two scenes. */
export interface SequencePlan {
  readonly start: PlacedProps;
  readonly end: PlacedProps;
  /** Whether it is in the first of the two scenes, and in both. */
  readonly isFrom: boolean;
  readonly isShared: boolean;
  /** Each row's place in the order of the first scene, and of the second, by id. */
  readonly orders: readonly [ReadonlyMap<string, number>, ReadonlyMap<string, number>];
  /** The turn of each row that shows in the second scene alone. */
  readonly arrivals: ReadonlyMap<string, number>;
  /** Whether anything moves or leaves, which it does before the arrivals. */
  readonly rearranges: boolean;
}

/** A sequence diagram in one frame. */
export interface SequenceState {
  /** How far its parts have moved to their places in the second scene. */
  readonly mix: number;
  readonly bounds: Box;
  readonly height: number;
  readonly scroll: number;
  readonly mostScroll: number;
  /** The part of the rows that is in view, after scrolling. */
  readonly top: number;
  readonly bottom: number;
  /** How far down fragments and activations have grown, before scrolling. */
  readonly frontier: number;
  /** How much shows of a row that the next scene keeps or brings, and how much is left of one that it drops. */
  rowOf(id: string): { readonly drawn: number; readonly opacity: number };
  /** The opacity of any other part, which may be in one scene only. */
  opacityOf(part: LivePart): number;
}

/** The share of a move in which the old rows make way, where new ones follow. */
const MAKING_WAY = 0.4;

const orderOf = ({ rows }: PlacedSequence) => new Map(rows.map(({ id }, order) => [id, order]));

export function planSequence(
  { from, to }: LiveElement<PlacedProps>,
  parts: readonly LivePart[],
): SequencePlan {
  const [start, end] = [(from ?? to)!.props, (to ?? from)!.props];
  const isShared = Boolean(from && to) && from !== to;
  const orders = [orderOf(start.placed), orderOf(end.placed)] as const;
  const isNew = (id: string) => (orders[0].get(id) ?? Infinity) >= start.placed.shown[1];
  const arriving = isShared
    ? end.placed.rows.slice(0, end.placed.shown[0]).filter(({ id }) => isNew(id))
    : [];
  const rearranges = parts.some(({ from: before, to: after, definition }) => {
    if (!before || !after) return !after || definition.name === 'Participant';
    return (
      before.props.placed.box[0] !== after.props.placed.box[0] ||
      before.props.placed.box[1] !== after.props.placed.box[1]
    );
  });
  const arrivals = new Map(arriving.map(({ id }, turn) => [id, turn]));
  return { start, end, isFrom: Boolean(from), isShared, orders, arrivals, rearranges };
}

/** `isWhole` shows all that its scene comes to show, unscrolled. */
export function sequenceStateOf(plan: SequencePlan, frame: Frame, isWhole: boolean): SequenceState {
  const { start, end, isShared, orders, arrivals } = plan;
  const [before, after] = [start.placed, end.placed];
  const move = isShared ? mixAfterPlay(start, frame) : 0;
  const mix = arrivals.size > 0 ? ramp(move, 0, MAKING_WAY) : move;
  const wait = plan.rearranges ? MAKING_WAY : 0;
  const arrived = clamp((move - wait) / (1 - wait), 0, 1) * arrivals.size;
  const played = playTo(start, isWhole ? 1 : plan.isFrom ? frame.sceneProgress : 0);
  const left = 1 - ramp(move, 0, MAKING_WAY);

  function rowOf(id: string): ReturnType<SequenceState['rowOf']> {
    const turn = arrivals.get(id);
    if (turn !== undefined) return { drawn: clamp(arrived - turn, 0, 1), opacity: 1 };
    const stays = !isShared || (orders[1].get(id) ?? Infinity) < after.shown[0];
    return { drawn: clamp(played.count - (orders[0].get(id) ?? Infinity), 0, 1), opacity: stays ? 1 : left };
  }

  function frontierOf({ rows, height }: PlacedSequence): number {
    let frontier = rows.length > 0 ? 0 : height;
    for (const { id, top, bottom } of rows) {
      const { drawn, opacity } = rowOf(id);
      if (drawn * opacity > 0) frontier = lerp(top, bottom, ramp(drawn * opacity, 0, 0.6));
    }
    return frontier;
  }

  const bounds = isWhole ? before.whole : mixBoxes(before.bounds, after.bounds, mix);
  const mostScroll = isWhole ? 0 : lerp(mostScrollOf(before), mostScrollOf(after), mix);
  const onward = (after.scroll[0] - before.scroll[1]) * move;
  return {
    mix,
    bounds,
    height: lerp(before.height, after.height, mix),
    scroll: clamp(played.scroll + onward, 0, mostScroll),
    mostScroll,
    top: lerp(before.headHeight, after.headHeight, mix),
    bottom: highOf(bounds, 1) - MARGIN,
    frontier: isShared ? lerp(frontierOf(before), frontierOf(after), mix) : frontierOf(before),
    rowOf,
    opacityOf: ({ from, to }) => (!isShared || (from && to) ? 1 : from ? left : ramp(mix, 0.5, 1)),
  };
}

/** The opacity of something that spans `top` to `bottom` after scrolling. It fades as it nears an end with more beyond it. */
export function inView(state: SequenceState, top: number, bottom: number): number {
  const above = state.scroll > 0 ? ramp(top - state.top, -0.15, 0.3) : 1;
  const below = state.scroll < state.mostScroll ? ramp(state.bottom - bottom, -0.15, 0.3) : 1;
  return above * below;
}
