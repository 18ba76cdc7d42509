import type { ShapeName } from '@scenewright/marks';
import type { Pair } from '../box.ts';
import { roomIn, layOutNodeText, transform, type Content, type NodeText } from './content.ts';
import { PLAIN, type Typesetting } from './typesetting.ts';

const MIN_SIZE: Pair = [4, 2];
const WIDTHS = [20, 13, 9, 7, 5.2, 3.4, 2.4];
/** What an icon beside the text takes of the width. */
const ICON_ROOM = 1.5;
/** Text is not wrapped more for less than this gain in size. */
const TOLERANCE = 1.05;
const COMPACT_SHAPES: ReadonlySet<ShapeName> = new Set([
  'circle',
  'diamond',
  'triangle',
  'cloud',
  'square',
  'pentagon',
  'person',
]);

const scaleToFit = ({ size }: Content, room: Pair): number =>
  Math.min(room[0] / (size[0] || 1), room[1] / (size[1] || 1), 1);

/** A node's usual arrangement of icon and text. Portrait screens and compact shapes are short of width. */
export function usualContent(
  nodeText: NodeText,
  shape: ShapeName,
  portrait: boolean,
  { scale, width }: Typesetting = PLAIN,
): Content {
  const narrow = portrait || COMPACT_SHAPES.has(shape);
  return transform(layOutNodeText(nodeText, narrow, narrow ? 3.4 : 5.2, width), scale, [0, 0]);
}

/** Every way of setting a node's content, the widest first. */
const arrangementsOf = (nodeText: NodeText, room: Pair): Content[] =>
  [1, 0.8]
    .flatMap((share) => [room[0], room[0] - ICON_ROOM].map((width) => width * share))
    .concat(WIDTHS)
    .filter((width) => width > 0)
    .sort((a, b) => b - a)
    .flatMap((width) => [layOutNodeText(nodeText, false, width), layOutNodeText(nodeText, true, width)]);

/** The content of a node that was given a least `size`: the usual, unless another makes the node grow less. */
export function contentForSize(usual: Content, nodeText: NodeText, shape: ShapeName, size: Pair): Content {
  const room = roomIn(shape, size).size;
  const fitsAcross = (content: Content) => content.size[0] <= Math.max(room[0], usual.size[0]);
  const overflowOf = (content: Content) =>
    Math.max(content.size[0] / room[0], 1) * Math.max(content.size[1] / room[1], 1);
  const isBetter = (other: Content, kept: Content) =>
    overflowOf(other) < overflowOf(kept) ||
    (overflowOf(other) === overflowOf(kept) &&
      other.lines.length < kept.lines.length &&
      other.size[1] < kept.size[1]);
  return arrangementsOf(nodeText, room)
    .filter((content) => fitsAcross(content) && content.size[1] <= Math.max(room[1], usual.size[1]))
    .reduce((kept, other) => (isBetter(other, kept) ? other : kept), usual);
}

/** The smallest size, from `least` up, at which a shape holds its content. */
export function sizeToContain({ size }: Content, shape: ShapeName, least: Pair = MIN_SIZE): Pair {
  if (shape === 'circle') {
    const diameter = Math.max(...least, Math.hypot(...size) + 0.4);
    return [diameter, diameter];
  }
  let [width, height] = [Math.max(least[0], size[0]), Math.max(least[1], size[1])];
  const isRegular = shape === 'square' || shape === 'pentagon';
  // The room in a slanted or rounded shape depends on both of its sides.
  for (let round = 0; round < 40; round++) {
    if (isRegular) width = height = Math.max(width, height);
    const room = roomIn(shape, [width, height]).size;
    const [wider, taller] = [size[0] - room[0], size[1] - room[1]];
    if (wider <= 0 && taller <= 0) break;
    if (wider > 0) width += wider + 0.01;
    if (taller > 0) height += taller + 0.01;
  }
  return [width, shape === 'person' ? Math.max(height, Math.min(width * 0.8, 3.4)) : height];
}

/** Content in a node that was sized to hold it. In a card that grew to match its row, icons line up at the left. */
export function settleContent(content: Content, shape: ShapeName, size: Pair): Content {
  const room = roomIn(shape, size);
  const aligned = shape === 'rectangle' && content.lines[0]?.anchor === 'start';
  // A pill that grew one way has a little less room the other way.
  const scale = shape === 'circle' ? 1 : scaleToFit(content, room.size);
  return transform(content, scale, [aligned ? (content.size[0] * scale - room.size[0]) / 2 : 0, room.down]);
}

/** The contents of nodes that all have one fixed size, in the largest text that fits every one of them. */
export function fitContents(nodeTexts: readonly NodeText[], shape: ShapeName, size: Pair): Content[] {
  const room = roomIn(shape, size);
  const scaleOf = (content: Content) => scaleToFit(content, room.size);
  const choices = nodeTexts.map((nodeText) => arrangementsOf(nodeText, room.size));
  const scale = choices.reduce((least, own) => Math.min(least, Math.max(...own.map(scaleOf)) / TOLERANCE), 1);
  const fitting = choices.map((own) => own.filter((content) => scaleOf(content) >= scale));
  // An icon stands beside its text where it can.
  const chosen = fitting.map((own) => own.find(({ lines }) => lines[0]?.anchor === 'start') ?? own[0]!);
  const shared = chosen.reduce((least, content) => Math.min(least, scaleOf(content)), 1);
  return chosen.map((content) => transform(content, shared, [0, room.down]));
}
