import { measureText } from '@scenewright/marks';
import { boxBetween, highOf, lowOf, type Box, type Pair } from '../../box.ts';
import type { Content } from '../../text/content.ts';
import type { PlacedPart, Row } from '../expand/placed.ts';
import type { BranchPart, FragmentPart, MessagePart, NotePart, Part, Step } from '../expand/read-script.ts';
import { createActivations, type Activations } from './activations.ts';
import {
  BESIDE,
  LABEL_CLEARANCE,
  LOOP_WIDTH,
  NOTE_PADDING,
  spanOf,
  type Columns,
  type Measured,
} from './place-columns.ts';
import { NO_TEXT, setText, STRONG, TEXT } from './set-text.ts';

/** A diagram's steps, placed under its columns. */
export interface Rows {
  readonly parts: ReadonlyMap<string, PlacedPart>;
  readonly rows: readonly Row[];
  /** Where the lifelines that messages create and destroy start and stop, by column. */
  readonly created: ReadonlyMap<number, number>;
  readonly destroyed: ReadonlyMap<number, number>;
  readonly unmatched: readonly Part[];
  /** The leftmost and the rightmost that anything reaches. */
  readonly sides: Pair;
  readonly height: number;
}

/** The placing of the rows, part way down. */
interface Cursor extends Measured {
  readonly xs: readonly number[];
  /** What notes and labels are kept between, if anything. */
  readonly walls: Pair | undefined;
  readonly activations: Activations;
  readonly parts: Map<string, PlacedPart>;
  readonly created: Map<number, number>;
  readonly destroyed: Map<number, number>;
  readonly rows: { id: string; top: number; bottom: number }[];
  /** The lowest that anything reaches. */
  y: number;
  /** Where an activation would start or end: on the last message, or under what has come since. */
  anchor: number;
  /** Whether nothing but the ends of fragments has come since the last row, so that they show with it. */
  isAfterRow: boolean;
}

/** What holds some steps. The conditions of its branches line up with its own, `indent` from its left. */
interface Frame {
  readonly sides: Pair;
  readonly indent: number;
}

const ROW_GAP = 0.36;
/** Under a message's line, for its arrowhead and its badge. */
const UNDER_LINE = 0.14;
const LOOP_HEIGHT = 0.6;
const FRAME_PADDING = 0.4;
const TAB_HEIGHT = 0.85;

const hull = (spans: readonly Pair[]): Pair =>
  spans.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])], [Infinity, -Infinity]);

/** The sides of something this wide that starts at `left`, or as near there as the walls allow. */
function withinWalls(left: number, width: number, { walls }: Cursor): Pair {
  const start = walls ? Math.max(Math.min(left, walls[1] - width), walls[0]) : left;
  return [start, start + width];
}

function noteSides(note: NotePart, cursor: Cursor): Pair {
  const [first, last] = spanOf(note.props.target, cursor.columnOf);
  const [left, right] = [cursor.xs[first]!, cursor.xs[last]!];
  const width = cursor.texts.get(note)!.size[0] + 2 * NOTE_PADDING[0];
  if (note.props.side === 'left') return withinWalls(left - BESIDE - width, width, cursor);
  if (note.props.side === 'right') return withinWalls(right + BESIDE, width, cursor);
  const spanning = Math.max(width, right - left + 2 * BESIDE);
  return withinWalls((left + right - spanning) / 2, spanning, cursor);
}

/** The sides of the label of a message to oneself. */
const loopLabelSides = (message: MessagePart, x: number, cursor: Cursor): Pair =>
  withinWalls(x + BESIDE, cursor.texts.get(message)!.size[0], cursor);

/** A message's label. It may be wrapped again, as the lifelines stand as far apart as the widest label needs. */
function labelOf(message: MessagePart, distance: number, { texts }: Cursor): Content {
  const content = texts.get(message)!;
  const [width] = content.size;
  if (content.lines.length < 2) return content;
  if (distance === 0)
    return { ...content, lines: content.lines.map((line) => ({ ...line, x: -width / 2, anchor: 'start' })) };
  return setText(message.props.label, TEXT, Math.max(distance - LABEL_CLEARANCE, width));
}

const tabOf = ({ props: { kind } }: FragmentPart): Pair =>
  kind === 'highlight' ? [0, 0] : [measureText(kind, STRONG) + 0.6, TAB_HEIGHT];

const conditionOf = ({ props }: FragmentPart | BranchPart): string | undefined =>
  props.label &&
  ('kind' in props && ['highlight', 'ref'].includes(props.kind) ? props.label : `[${props.label}]`);

function frameSides(fragment: FragmentPart, cursor: Cursor): Pair {
  const inner = sidesOf(fragment.steps, cursor);
  const [left, right] = inner[0] <= inner[1] ? inner : [cursor.xs[0]! - BESIDE, cursor.xs.at(-1)! + BESIDE];
  const headings = [fragment, ...fragment.steps.filter((step) => step.name === 'Branch')].map(
    (part) => setText(conditionOf(part), TEXT, cursor.setting.wrap).size[0],
  );
  const least = tabOf(fragment)[0] + Math.max(...headings) + 0.6;
  return [left - FRAME_PADDING, Math.max(right + FRAME_PADDING, left - FRAME_PADDING + least)];
}

/** How far steps reach to the left and to the right. With nothing to show, the left is past the right. */
function sidesOf(steps: readonly Step[], cursor: Cursor): Pair {
  const { xs, columnOf } = cursor;
  return hull(
    steps.flatMap((step): Pair[] => {
      if (step.name === 'Note') return [noteSides(step, cursor)];
      if (step.name === 'Fragment') return [frameSides(step, cursor)];
      if (step.name === 'Branch') return [sidesOf(step.steps, cursor)];
      if (step.name !== 'Message') return [];
      const [first, last] = spanOf([step.props.from, step.props.to], columnOf);
      if (first < last) return [[xs[first]! - 0.4, xs[last]! + 0.4]];
      return [[xs[first]! - 0.4, xs[first]! + LOOP_WIDTH + 0.4], loopLabelSides(step, xs[first]!, cursor)];
    }),
  );
}

function addRow(id: string, bottom: number, cursor: Cursor): void {
  cursor.rows.push({ id, top: cursor.rows.at(-1)?.bottom ?? cursor.y, bottom });
  cursor.y = bottom;
  cursor.isAfterRow = true;
}

function placeMessage(message: MessagePart, cursor: Cursor): void {
  const { activations, columnOf, xs } = cursor;
  const { id, props, number } = message;
  const [from, to] = [columnOf.get(props.from)!, columnOf.get(props.to)!];
  const content = labelOf(message, Math.abs(xs[to]! - xs[from]!), cursor);
  const [width, height] = content.size;
  const top = cursor.y + ROW_GAP;
  const y = top + Math.max(height + 0.08, 0.4);
  const endY = from === to ? y + LOOP_HEIGHT : y;

  const start = activations.sideOf(from, from <= to ? 1 : -1);
  if (props.deactivate) activations.end(message, from, y);
  if (props.activate) activations.start(message, to, endY);
  const end = activations.sideOf(to, from < to ? -1 : 1);
  const turn = Math.max(start, end) + LOOP_WIDTH;
  const points = from === to ? [start, y, turn, y, turn, endY, end, endY] : [start, y, end, y];
  const x =
    from === to ? loopLabelSides(message, xs[from]!, cursor)[0] + width / 2 : (xs[from]! + xs[to]!) / 2;
  const box: Box = [x, top + height / 2, width, height];
  cursor.parts.set(id, { box, content, points, number });

  if (props.creates) cursor.created.set(to, endY - 0.35);
  if (props.destroys) {
    const column = props.destroys === 'from' ? from : to;
    activations.endAll(column, endY);
    cursor.destroyed.set(column, endY + 0.6);
  }
  cursor.anchor = endY;
  addRow(id, endY + (props.destroys ? 0.9 : UNDER_LINE), cursor);
}

function placeNote(note: NotePart, cursor: Cursor): void {
  const content = cursor.texts.get(note)!;
  const [left, right] = noteSides(note, cursor);
  const top = cursor.y + ROW_GAP + 0.1;
  cursor.anchor = top + content.size[1] + 2 * NOTE_PADDING[1];
  cursor.parts.set(note.id, { box: boxBetween(left, top, right, cursor.anchor), content });
  addRow(note.id, cursor.anchor, cursor);
}

/** Sets the condition of a fragment or a branch under the line at its top, which it returns too. */
function openSection(part: FragmentPart | BranchPart, [left, right]: Pair, tab: Pair, cursor: Cursor) {
  const top = cursor.y + ROW_GAP + 0.1;
  const indent = tab[0] + 0.3;
  const content: Content = setText(conditionOf(part), TEXT, right - left - indent - 0.29, [indent, 0.12]);
  cursor.anchor = cursor.y = top + Math.max(tab[1] - 0.12, content.size[1] + 0.05);
  cursor.isAfterRow = false;
  return { top, content };
}

function placeFragment(fragment: FragmentPart, cursor: Cursor): void {
  const sides = frameSides(fragment, cursor);
  const tab = tabOf(fragment);
  const { top, ...heading } = openSection(fragment, sides, tab, cursor);
  placeSteps(fragment.steps, { sides, indent: tab[0] }, cursor);
  cursor.anchor = cursor.y += FRAME_PADDING;
  if (cursor.isAfterRow) cursor.rows.at(-1)!.bottom = cursor.y;
  cursor.parts.set(fragment.id, { ...heading, box: boxBetween(sides[0], top, sides[1], cursor.y), tab });
}

function placeSteps(steps: readonly Step[], frame: Frame, cursor: Cursor): void {
  for (const step of steps) {
    if (step.name === 'Message') placeMessage(step, cursor);
    else if (step.name === 'Note') placeNote(step, cursor);
    else if (step.name === 'Fragment') placeFragment(step, cursor);
    else if (step.name === 'Branch') {
      const { top, ...heading } = openSection(step, frame.sides, [frame.indent, 0], cursor);
      cursor.parts.set(step.id, { ...heading, box: boxBetween(frame.sides[0], top, frame.sides[1], top) });
      placeSteps(step.steps, frame, cursor);
    } else {
      const column = cursor.columnOf.get(step.props.participant)!;
      if (step.name === 'Activate') cursor.activations.start(step, column, cursor.anchor);
      else cursor.activations.end(step, column, cursor.anchor);
      cursor.parts.set(step.id, { box: [cursor.xs[column]!, cursor.anchor, 0, 0], content: NO_TEXT });
    }
  }
}

/** Places a script's steps one under another. */
export function placeRows(measured: Measured, { xs, heads, groups, height: headHeight }: Columns): Rows {
  const activations = createActivations(xs);
  const headSides = hull([[0, 0], ...heads.map((box): Pair => [lowOf(box, 0), highOf(box, 0)])]);
  const cursor: Cursor = {
    ...measured,
    walls: measured.setting.isNarrow ? headSides : undefined,
    xs,
    activations,
    parts: new Map(),
    created: new Map(),
    destroyed: new Map(),
    rows: [],
    y: headHeight + 0.1,
    anchor: headHeight + 0.45,
    isAfterRow: false,
  };
  const sides = hull([
    sidesOf(measured.script.steps, cursor),
    headSides,
    ...Array.from(groups.values(), (group) => group.sides),
  ]);
  placeSteps(measured.script.steps, { sides, indent: 0 }, cursor);

  const { parts, rows, created, destroyed } = cursor;
  const height = Math.max(cursor.y + 0.7, headHeight + 2);
  if (rows.length > 0) rows.at(-1)!.bottom = height;
  xs.forEach((_, column) => activations.endAll(column, height - 0.3));
  for (const [id, bar] of activations.bars) parts.set(id, { ...parts.get(id)!, bar });
  return { parts, rows, created, destroyed, unmatched: activations.unmatched, sides, height };
}
