import {
  mixPaints,
  type BoxMark,
  type Item,
  type Mark,
  type Morph,
  type PaintContext,
  type PathMark,
} from '@scenewright/marks';
import { clamp, lerp, type Pair } from '../../box.ts';
import type { EdgeProps } from '../../elements/edge.ts';
import type { Placed, PlacedEdge } from '../../expand/placed.ts';
import { stretch } from '../../paint/attach.ts';
import { ramp } from '../../paint/paint-state.ts';
import type { PlacedProps } from '../expand/placed.ts';
import { morphNode } from './morph-node.ts';
import { inPixels, moveMark } from './move-marks.ts';
import { LIFELINE } from './paint-participant.ts';
import { mixAfterPlay } from './play.ts';

/** The parts of the way from a diagram to a sequence diagram. The way back is the same, reversed. */
const PHASES = {
  othersLeave: [0, 0.35],
  // Sideways first, so that each has its own column to rise in, and they seldom meet.
  nodesSpread: [0.05, 0.55],
  nodesTravel: [0.2, 0.72],
  lifelinesGrow: [0.3, 0.85],
  rowsCome: [0.6, 1],
} as const;

/** The share of its phase in which one row comes. */
const ROW_SHARE = 0.45;

/** A participant that was a node: its outline at each end of its way, and now. */
interface Traveller {
  readonly from: BoxMark;
  readonly to: BoxMark;
  readonly now: BoxMark;
  /** It comes out of a collapsed group, which keeps its edges. */
  readonly isFolded: boolean;
}

const outlineOf = ({ marks }: Item) => marks[0] as BoxMark;
const isBlock = ({ kind, marks }: Item) => (kind === 'node' || kind === 'group') && marks[0]?.type === 'box';
const faded = (item: Item, by: number): Item => ({ ...item, opacity: (item.opacity ?? 1) * by });

/** What participants may come from, by full id. A node inside a collapsed group is known by its edges, and is unseen on that group. */
function nodesOf(items: readonly Item[], { element, children }: PaintContext): Map<string, Item> {
  const nodes = new Map(items.filter(isBlock).map((item) => [item.id, item]));
  for (const { definition, from, to } of children) {
    if (definition.name !== 'DiagramEdge') continue;
    const edge = (from ?? to)!.props as Placed<EdgeProps, PlacedEdge>;
    [edge.from, edge.to].forEach((own, side) => {
      const id = `${element.id}/${own}`;
      const group = nodes.get(`${element.id}/${edge.placed.ends[side]!}`);
      if (group && !nodes.has(id)) nodes.set(id, { id, kind: 'node', marks: [outlineOf(group)], opacity: 0 });
    });
  }
  return nodes;
}

/** How far a point on the rim of a node has moved with it. */
function driftAt(x: number, y: number, travellers: readonly Traveller[]): Pair {
  const touches = ({ from }: Traveller) =>
    Math.abs(x - from.x) < from.width / 2 + 1 && Math.abs(y - from.y) < from.height / 2 + 1;
  const { from, now } = travellers.find(touches) ?? {};
  if (!from || !now) return [0, 0];
  return [
    now.x + ((x - from.x) * now.width) / from.width - x,
    now.y + ((y - from.y) * now.height) / from.height - y,
  ];
}

/** An edge keeps hold of its nodes while it fades. */
function held(edge: Item, travellers: readonly Traveller[]): Item {
  const [line, ...label] = edge.marks as [PathMark, ...Mark[]];
  const points = Array.from(line.points);
  const start = driftAt(points[0]!, points[1]!, travellers);
  const end = driftAt(points.at(-2)!, points.at(-1)!, travellers);
  stretch(points, start, end);
  const move = { scale: 1, x: (start[0] + end[0]) / 2, y: (start[1] + end[1]) / 2 };
  return { ...edge, marks: [{ ...line, points }, ...label.map((mark) => moveMark(mark, move))] };
}

/** A lifeline hangs from its participant on the way, and grows down from it. */
function hanging(lifeline: Item, { to, now }: Traveller, grown: number): Item {
  const [top, drop] = [to.y + to.height / 2, now.y + now.height / 2];
  const marks = lifeline.marks.map((mark): Mark => {
    if (mark.type !== 'path') return mark;
    const place = (value: number, at: number) =>
      at % 2 === 0
        ? value + now.x - to.x
        : lerp(drop, Math.max(value, drop), grown * clamp(value - top, 0, 1));
    return { ...mark, points: Array.from(mark.points, place) };
  });
  return faded({ ...lifeline, marks }, ramp(grown, 0, 0.1));
}

/** A message draws on from its sender, and anything else fades in. */
function coming(item: Item, share: number): Item {
  if (item.kind !== 'message') return faded(item, share);
  const [line, ...rest] = item.marks as [PathMark, ...Mark[]];
  const label = rest.map((mark) => ({ ...mark, opacity: (mark.opacity ?? 1) * ramp(share, 0.3, 1) }));
  return faded(
    { ...item, marks: [{ ...line, drawn: (line.drawn ?? 1) * share }, ...label] },
    ramp(share, 0, 0.2),
  );
}

/** `mix` runs from the diagram to the sequence diagram. Both are in pixels about the centre of a region this tall. */
function morphItems(
  diagram: readonly Item[],
  nodes: ReadonlyMap<string, Item>,
  sequence: readonly Item[],
  mix: number,
  height: number,
): Item[] {
  const phase = (name: keyof typeof PHASES) => ramp(mix, PHASES[name][0], PHASES[name][1]);
  const travellers = new Map<string, Traveller>();
  const heads = sequence
    .filter(({ kind }) => kind === 'participant')
    .map((participant) => {
      const node = nodes.get(participant.id);
      if (!node) return faded(participant, ramp(mix, 0.55, 0.8));
      const item = morphNode(node, participant, phase('nodesSpread'), phase('nodesTravel'));
      travellers.set(item.id, {
        isFolded: node.opacity === 0,
        from: outlineOf(node),
        to: outlineOf(participant),
        now: outlineOf(item),
      });
      return item;
    });

  const moving = [...travellers.values()].filter(({ isFolded }) => !isFolded);
  const leaving = diagram
    .filter(({ id }) => !travellers.has(id))
    .map((item) => faded(item.kind === 'edge' ? held(item, moving) : item, 1 - phase('othersLeave')));

  const rows = sequence.flatMap((item) => {
    const [first] = item.marks;
    if (item.kind === 'participant' || !first) return [];
    if (item.kind === 'lifeline') {
      const traveller = travellers.get(item.id.slice(0, -LIFELINE.length));
      return traveller ? hanging(item, traveller, phase('lifelinesGrow')) : faded(item, ramp(mix, 0.6, 0.85));
    }
    const y = first.type === 'path' ? first.points[1]! : 'y' in first ? first.y : 0;
    const turn = clamp(y / height + 0.5, 0, 1) * (1 - ROW_SHARE);
    const [start, end] = PHASES.rowsCome;
    return coming(item, ramp((mix - start) / (end - start), turn, turn + ROW_SHARE));
  });
  return [...leaving, ...rows, ...heads].filter(({ opacity = 1 }) => opacity > 0);
}

/** Turns a `Diagram` into a `SequenceDiagram`, or back: the nodes that share ids with participants travel to become them. */
export const morphWithDiagram: Morph = (from, to, leaving, entering) => {
  const { element, frame, size } = leaving;
  const isBack = element.definition.name === 'SequenceDiagram';
  const [diagram, sequence] = isBack ? [to, from] : [from, to];
  const mix = isBack ? 1 - mixAfterPlay(element.from!.props as PlacedProps, frame) : clamp(frame.mix, 0, 1);
  const { width, height } = size;
  const blocks = inPixels(diagram, size);
  const nodes = nodesOf(blocks, isBack ? entering : leaving);
  return {
    bounds: { x: -width / 2, y: -height / 2, width, height },
    items: morphItems(blocks, nodes, inPixels(sequence, size), mix, height),
    clip: diagram.clip && mix < PHASES.nodesTravel[1],
    backdrop: mixPaints(diagram.backdrop!, sequence.backdrop!, mix),
  };
};
