import type { Box, Pair } from '../../box.ts';
import { layOutNodeText, type Content } from '../../text/content.ts';
import { settleContent, sizeToContain, usualContent } from '../../text/fit-node.ts';
import { allSteps, type ParticipantPart, type Script, type Step } from '../expand/read-script.ts';
import { badgeOf, setText, STRONG, TEXT } from './set-text.ts';

/** How tightly a diagram is set. */
export interface Setting {
  /** The width at which labels wrap. */
  readonly wrap: number;
  /**
   * Participants have their icons above their names, and stand closer. Notes, and the labels of messages to oneself,
   * lie across their neighbours' lifelines, and do not push them away.
   */
  readonly isNarrow: boolean;
}

/** A script's text, wrapped, and what it asks of the columns. It does not depend on how far they are spread. */
export interface Measured {
  readonly script: Script;
  readonly setting: Setting;
  readonly heads: readonly { readonly size: Pair; readonly content: Content }[];
  readonly texts: ReadonlyMap<Step, Content>;
  readonly columnOf: ReadonlyMap<string, number>;
  /** The least distance from each lifeline to the next. */
  readonly gaps: readonly number[];
}

/** Between a note's text and its sides. */
export const NOTE_PADDING: Pair = [0.35, 0.2];
/** From a lifeline to a note beside it, which clears its activations. */
export const BESIDE = 0.55;
/** How much shorter a label is than the way between its two lifelines. */
export const LABEL_CLEARANCE = 1.1;
/** How far a message to oneself reaches from its lifeline. */
export const LOOP_WIDTH = 1;
/** The width at which text that may lie across lifelines wraps. */
const OVERLYING_WRAP = 7;
export const GROUP_PADDING = 0.35;

function measureHeads(
  participants: readonly ParticipantPart[],
  hasIcon: (part: ParticipantPart) => boolean,
  { isNarrow }: Setting,
): Measured['heads'] {
  const natural = participants.map((part) => {
    const { label = part.node.id ?? '', sublabel, shape } = part.props;
    const nodeText = { label, sublabel, hasIcon: hasIcon(part) };
    const content = isNarrow ? layOutNodeText(nodeText, true, 2.6) : usualContent(nodeText, shape, false);
    return { shape, content, size: sizeToContain(content, shape, [isNarrow ? 2.2 : 3.4, 1.5]) };
  });
  const cards = natural.filter(({ shape }) => shape === 'rectangle');
  const cardHeight = Math.max(0, ...cards.map(({ size }) => size[1]));
  return natural.map(({ shape, content, size: own }) => {
    const size: Pair = shape === 'rectangle' ? [own[0], cardHeight] : own;
    return { size, content: settleContent(content, shape, size) };
  });
}

/** The first and the last of the columns that some participants have. */
export function spanOf(ids: readonly string[], columnOf: Measured['columnOf']): Pair {
  const columns = ids.map((id) => columnOf.get(id)!);
  return [Math.min(...columns), Math.max(...columns)];
}

/** Two columns, either of which may be outside the diagram, and the least distance between them. */
type Need = readonly [first: number, last: number, distance: number];

function needsOf(step: Step, [width]: Pair, columnOf: Measured['columnOf']): Need[] {
  if (step.name === 'Message') {
    const [first, last] = spanOf([step.props.from, step.props.to], columnOf);
    const badge = step.number ? badgeOf(step.number)[0] / 2 : 0;
    return first === last
      ? [[first, first + 1, Math.max(width + BESIDE, LOOP_WIDTH + badge) + 0.6]]
      : [[first, last, Math.max(width + LABEL_CLEARANCE, badge + 1.6)]];
  }
  if (step.name !== 'Note') return [];
  const [first, last] = spanOf(step.props.target, columnOf);
  const outer = width + 2 * NOTE_PADDING[0];
  if (step.props.side === 'left') return [[first - 1, first, outer + 2 * BESIDE]];
  if (step.props.side === 'right') return [[last, last + 1, outer + 2 * BESIDE]];
  if (first < last) return [[first, last, outer - 4 * BESIDE]];
  return [first - 1, first].map((left) => [left, left + 1, outer / 2 + BESIDE]);
}

/** Widens `gaps` until each need is met. Short spans go first, as meeting them often meets the long ones. */
function meet(needs: Need[], gaps: number[]): void {
  for (const [first, last, distance] of needs.sort((a, b) => a[1] - a[0] - (b[1] - b[0]))) {
    if (first < 0 || last > gaps.length) continue;
    const lack = distance - gaps.slice(first, last).reduce((sum, gap) => sum + gap, 0);
    for (let at = first; at < last && lack > 0; at++) gaps[at]! += lack / (last - first);
  }
}

/** Wraps a script's text, and finds how near its lifelines may stand. */
export function measure(
  script: Script,
  hasIcon: (part: ParticipantPart) => boolean,
  setting: Setting,
): Measured {
  const { participants } = script;
  const heads = measureHeads(participants, hasIcon, setting);
  const columnOf = new Map(participants.map(({ id }, column) => [id, column]));
  const gaps = heads.slice(1).map(({ size }, before) => {
    const groups = [participants[before]!.parent, participants[before + 1]!.parent];
    const walls = groups[0] === groups[1] ? 0 : groups.filter((id) => id !== undefined).length;
    return (size[0] + heads[before]!.size[0]) / 2 + (setting.isNarrow ? 0.25 : 0.7) + walls * GROUP_PADDING;
  });

  const texts = new Map<Step, Content>();
  const needs = allSteps(script.steps).flatMap((step) => {
    if (step.name !== 'Message' && step.name !== 'Note') return [];
    const ids = step.name === 'Note' ? step.props.target : [step.props.from, step.props.to];
    const [first, last] = spanOf(ids, columnOf);
    const room = gaps
      .slice(first, last)
      .reduce((sum, gap) => sum + Math.max(gap, setting.wrap), -LABEL_CLEARANCE);
    const overlies = setting.isNarrow && (step.name === 'Note' || first === last);
    const width = Math.max(room, overlies ? OVERLYING_WRAP : setting.wrap);
    const text = setText(step.name === 'Note' ? step.props.text : step.props.label, TEXT, width);
    texts.set(step, text);
    return overlies ? [] : needsOf(step, text.size, columnOf);
  });
  meet(needs, gaps);
  return { script, setting, heads, texts, columnOf, gaps };
}

/** The participants and their groups, placed. */
export interface Columns {
  readonly xs: readonly number[];
  readonly heads: readonly Box[];
  /** The sides and the heading of each group that holds a participant, by id. */
  readonly groups: ReadonlyMap<string, { readonly sides: Pair; readonly content: Content }>;
  readonly height: number;
}

/** Places the participants, with `spread` more room between each two than they need. */
export function placeColumns({ script, heads, gaps }: Measured, spread: number): Columns {
  const xs = [0];
  for (const gap of gaps) xs.push(xs.at(-1)! + gap + spread);
  const groups = new Map<string, { sides: Pair; content: Content }>();
  for (const { id, props } of script.groups) {
    const first = script.participants.findIndex(({ parent }) => parent === id);
    const last = script.participants.findLastIndex(({ parent }) => parent === id);
    if (first < 0) continue;
    const left = xs[first]! - heads[first]!.size[0] / 2 - GROUP_PADDING;
    const right = xs[last]! + heads[last]!.size[0] / 2 + GROUP_PADDING;
    const content = setText(props.label, STRONG, right - left - 2 * GROUP_PADDING, [GROUP_PADDING, 0.22]);
    groups.set(id, { sides: [left, right], content });
  }
  const top = Math.max(0, ...Array.from(groups.values(), ({ content }) => content.size[1] + 0.4));
  const height = top + Math.max(0, ...heads.map(({ size }) => size[1]));
  const boxes = heads.map(({ size }, column): Box => [xs[column]!, (top + height) / 2, ...size]);
  return { xs, heads: boxes, groups, height };
}
