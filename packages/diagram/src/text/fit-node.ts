import type { ShapeName } from '@scenewright/marks';
import type { Pair } from '../box.ts';
import { roomIn, layOutNodeText, transform, type Content, type NodeText } from './content.ts';

const MIN_SIZE: Pair = [4, 2];
const COMPACT_SHAPES: ReadonlySet<ShapeName> = new Set(['circle', 'diamond', 'triangle', 'cloud']);

const scaleToFit = ({ size }: Content, room: Pair): number =>
  Math.min(room[0] / (size[0] || 1), room[1] / (size[1] || 1), 1);

/** A node's usual arrangement of icon and text. Portrait screens and compact shapes are short of width. */
export function usualContent(nodeText: NodeText, shape: ShapeName, portrait: boolean): Content {
  const narrow = portrait || COMPACT_SHAPES.has(shape);
  return layOutNodeText(nodeText, narrow, narrow ? 3.4 : 5.2);
}

/** The smallest size, from `least` up, at which a shape holds its content. */
export function sizeToContain({ size }: Content, shape: ShapeName, least: Pair = MIN_SIZE): Pair {
  if (shape === 'circle') {
    const diameter = Math.max(...least, Math.hypot(...size) + 0.4);
    return [diameter, diameter];
  }
  let [width, height] = [Math.max(least[0], size[0]), Math.max(least[1], size[1])];
  // The room in a slanted or rounded shape depends on both of its sides.
  for (let round = 0; round < 40; round++) {
    const room = roomIn(shape, [width, height]).size;
    const [wider, taller] = [size[0] - room[0], size[1] - room[1]];
    if (wider <= 0 && taller <= 0) break;
    if (wider > 0) width += wider + 0.01;
    if (taller > 0) height += taller + 0.01;
  }
  return [width, height];
}

/** Content in a node that was sized to hold it. In a card that grew to match its row, icons line up at the left. */
export function settleContent(content: Content, shape: ShapeName, size: Pair): Content {
  const room = roomIn(shape, size);
  const aligned = shape === 'rectangle' && content.lines[0]?.anchor === 'start';
  // A pill that grew one way has a little less room the other way.
  const scale = shape === 'circle' ? 1 : scaleToFit(content, room.size);
  return transform(content, scale, [aligned ? (content.size[0] * scale - room.size[0]) / 2 : 0, room.down]);
}

/** The arrangement of icon and text that gives the largest text in a node whose size is fixed. */
export function fitContent(nodeText: NodeText, shape: ShapeName, size: Pair): Content {
  const room = roomIn(shape, size);
  const scaleOf = (content: Content) => scaleToFit(content, room.size);
  const best = [20, 9, 5.2, 3.4, 2.4]
    .flatMap((width) => [layOutNodeText(nodeText, false, width), layOutNodeText(nodeText, true, width)])
    .reduce((kept, other) => (scaleOf(other) > scaleOf(kept) * 1.05 ? other : kept));
  return transform(best, scaleOf(best), [0, room.down]);
}
