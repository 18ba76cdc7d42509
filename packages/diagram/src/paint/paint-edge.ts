import type { LiveElement } from '@scenewright/core';
import { fade, mixPaints, type Item, type Mark, type PathMark } from '@scenewright/marks';
import { clamp, lerp, mixBoxes, type Pair } from '../box.ts';
import type { EdgeProps } from '../elements/edge.ts';
import type { Placed, PlacedEdge } from '../expand/placed.ts';
import { paintEndLabel } from '../notation/paint-notation.ts';
import { attach, stretch } from './attach.ts';
import { pairPoints } from './mix-points.ts';
import { colorOf, dimmingOf, numberOf, presenceOf, ramp, type PaintState } from './paint-state.ts';
import { changesOnly, type Writable } from './cached-item.ts';
import type { BlockStateRef, BlockState } from './block-state.ts';
import { fadeIn, fadeOut, paintContent } from './paint-content.ts';

type Props = Placed<EdgeProps, PlacedEdge>;

export type LiveEdge = LiveElement<Props>;

/** What stays the same for an edge throughout the move between two scenes. */
export interface EdgePlan {
  readonly element: LiveEdge;
  readonly start: Props;
  readonly end: Props;
  /** It has no colour of its own, so a focus may give it the accent. */
  readonly plain: boolean;
  /** It joins the same blocks in both scenes, so its routes already move with them. */
  readonly steady: boolean;
  /** The blocks at its two ends, in the first scene and in the second. */
  readonly fromBlocks: readonly BlockStateRef[];
  readonly toBlocks: readonly BlockStateRef[];
  readonly points: readonly [readonly number[], readonly number[]];
  /** Its route in the last frame, which the next one overwrites. */
  readonly route: number[];
  /** It has no label, and nothing changes but its route, so it is painted once, along `route`. */
  readonly rigid: boolean;
  painted: Item | undefined;
}

/** Between pulses, and their speed for each second. */
const FLOW = { spacing: 3.2, speed: 2.6 };
const BEND_RADIUS = 0.9;
const NO_DRIFTS = [
  [0, 0],
  [0, 0],
] as const;

export function planEdge(
  element: LiveEdge,
  sameTheme: boolean,
  stateRefs: ReadonlyMap<string, BlockStateRef>,
): EdgePlan {
  const start = (element.from ?? element.to)!.props;
  const end = (element.to ?? element.from)!.props;
  const plain = !element.from?.node.authored.color && !element.to?.node.authored.color;
  return {
    element,
    start,
    end,
    plain,
    steady:
      Boolean(element.from && element.to) &&
      start.placed.ends.every((id, side) => id === end.placed.ends[side]),
    fromBlocks: start.placed.ends.map((id) => stateRefs.get(id)!),
    toBlocks: end.placed.ends.map((id) => stateRefs.get(id)!),
    points: pairPoints(start.placed.route.points, end.placed.route.points),
    route: [],
    rigid:
      sameTheme &&
      !(start.placed.label ?? start.startLabel ?? start.endLabel) &&
      changesOnly(element, [], ['route', 'boxes']),
    painted: undefined,
  };
}

/** An edge that changes its end, as when a group folds, passes from one block to the other in mid-move. */
function terminalOf({ fromBlocks, toBlocks }: EdgePlan, side: 0 | 1, { mix }: PaintState): BlockState {
  const from = fromBlocks[side]!.blockState;
  const to = toBlocks[side]!.blockState;
  if (from === to) return from;
  const share = ramp(mix, 0.42, 0.58);
  return { ...(share < 0.5 ? from : to), box: mixBoxes(from.box, to.box, share) };
}

/** How far the end of a route must move to keep its place on a block that is not where the route expects. */
function driftOf(
  { start, end }: EdgePlan,
  side: 0 | 1,
  points: readonly number[],
  now: BlockState,
  mix: number,
): Pair {
  const expected = mixBoxes(start.placed.boxes[side], end.placed.boxes[side], mix);
  const at = side === 0 ? 0 : points.length - 2;
  const drift = (axis: 0 | 1) => {
    const offset = points[at + axis]! - expected[axis];
    return now.box[axis] - expected[axis] + offset * (now.box[axis + 2]! / (expected[axis + 2]! || 1) - 1);
  };
  return [drift(0), drift(1)];
}

function paintLabel(
  marks: Mark[],
  { placed }: Props,
  at: Pair,
  scale: number,
  opacity: number,
  { paints }: PaintState,
): void {
  if (!placed.label || opacity <= 0) return;
  const [x, y] = at;
  const width = placed.label.size[0] * scale;
  const height = placed.label.size[1] * scale;
  const fill = mixPaints(paints.background, paints.surface, 0.45);
  marks.push({ type: 'box', x, y, width, height, radius: 0.5 * paints.roundness * scale, fill, opacity });
  const ink = paints.mutedText;
  paintContent(
    marks,
    { content: placed.label },
    { x, y, z: 0, scale, ink, minorInk: ink, iconInk: ink },
    opacity,
  );
}

function mixRoute({ start, points, route }: EdgePlan, { mix }: PaintState): number[] {
  const from = mix === 0 ? start.placed.route.points : points[0];
  const to = mix === 0 ? from : points[1];
  for (let at = 0; at < from.length; at++) route[at] = lerp(from[at]!, to[at]!, mix);
  if (route.length > from.length) route.length = from.length;
  return route;
}

export function paintEdge(plan: EdgePlan, hovered: string | undefined, paintState: PaintState): Item {
  const { mix } = paintState;
  const source = terminalOf(plan, 0, paintState);
  const target = terminalOf(plan, 1, paintState);
  const points = mixRoute(plan, paintState);
  const drifts = plan.steady
    ? NO_DRIFTS
    : ([driftOf(plan, 0, points, source, mix), driftOf(plan, 1, points, target, mix)] as const);
  if (!plan.steady) stretch(points, ...drifts);
  attach(points, source, target);

  const isRigid = plan.rigid && hovered === undefined && source.scale === 1 && target.scale === 1;
  if (isRigid && plan.painted) {
    (plan.painted.marks[0] as Writable<PathMark>).z = (source.z + target.z) / 2;
    return plan.painted;
  }
  const item = paintAlong(plan, { points, drifts, source, target }, hovered, paintState);
  if (isRigid) plan.painted = item;
  return item;
}

/** Where an edge runs in one frame. */
interface EdgeGeometry {
  readonly points: number[];
  readonly drifts: readonly [Pair, Pair];
  readonly source: BlockState;
  readonly target: BlockState;
}

function paintAlong(
  plan: EdgePlan,
  { points, drifts, source, target }: EdgeGeometry,
  hovered: string | undefined,
  paintState: PaintState,
): Item {
  const { element, start, end } = plan;
  const { mix, paints } = paintState;
  const nearer = mix < 0.5 ? start : end;
  const presence = presenceOf(element, paintState);
  const drawn = element.from ? 1 : presence;
  const emphasis = lerp(start.placed.emphasis, end.placed.emphasis, mix);
  const lit =
    hovered !== undefined && nearer.placed.ends.includes(hovered)
      ? 1
      : clamp(emphasis, 0, 1) * (plan.plain ? 0.6 : 0);
  const scale = Math.max(source.scale, target.scale) * lerp(start.placed.weight, end.placed.weight, mix);
  const width = numberOf(element, 'thickness', paintState) * scale;
  const flowing = lerp(Number(start.flow !== 'none'), Number(end.flow !== 'none'), mix);
  const direction = (nearer.flow === 'none' ? (nearer === start ? end : start) : nearer).flow;
  const line: PathMark = {
    type: 'path',
    points,
    z: (source.z + target.z) / 2,
    stroke: mixPaints(colorOf(element, 'color', paintState), paints.accent, lit),
    width,
    style: nearer.style,
    cornerRadius: BEND_RADIUS * Math.max(paints.roundness, 0.25),
    arrowStart: nearer.arrowStart,
    arrowEnd: nearer.arrowEnd,
    arrowSize: 0.2 * scale + width * 2.4,
    drawn,
    glow: paints.glow > 0.5 ? paints.glow - 0.4 : 0,
    flow:
      direction !== 'none' && flowing > 0
        ? { ...FLOW, direction, color: fade(colorOf(element, 'flowColor', paintState), flowing) }
        : undefined,
  };

  const marks: Mark[] = [line];
  const labelFrom = start.placed.route.label;
  const labelTo = end.placed.route.label;
  if (labelFrom ?? labelTo) {
    const centre = (axis: 0 | 1) =>
      lerp((labelFrom ?? labelTo)![axis], (labelTo ?? labelFrom)![axis], mix) +
      (drifts[0][axis] + drifts[1][axis]) / 2;
    const at: Pair = [centre(0), centre(1)];
    const size = Math.min(source.scale, target.scale);
    const shown = ramp(drawn, 0.5, 1);
    const same = start.label === end.label && !start.placed.label === !end.placed.label;
    paintLabel(marks, start, at, size, same ? shown : fadeOut(mix), paintState);
    if (!same) paintLabel(marks, end, at, size, fadeIn(mix), paintState);
  }

  if (nearer.startLabel ?? nearer.endLabel) {
    const style = { size: 0.48 * scale, fill: paints.mutedText, opacity: ramp(drawn, 0.8, 1) };
    paintEndLabel(marks, nearer.startLabel, points, [0, 2], style);
    paintEndLabel(marks, nearer.endLabel, points, [points.length - 2, points.length - 4], style);
  }

  const shared = element.from && element.to;
  const shown = shared
    ? 1
    : Math.min(element.from ? presence : Math.min(presence * 4, 1), source.shown, ramp(target.shown, 0, 0.3));
  return {
    id: element.id,
    kind: 'edge',
    marks,
    opacity: shown * numberOf(element, 'opacity', paintState) * dimmingOf(emphasis),
  };
}
