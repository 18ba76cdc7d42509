import { clamp01 } from '@scenewright/core';
import type { Box } from './lay-out-labels.ts';

/** Text that labels keep off. */
export interface Obstacle extends Readonly<Box> {
  readonly opacity: number;
}

/** The least and the most that a coordinate of a label's middle may be. */
export type Range = readonly [low: number, high: number];

type Axis = 'x' | 'y';
type Point = Readonly<Record<Axis, number>>;

const SPACING = 8;
/** A label starts to make way this many pixels before it has to, so that it does not jump. */
const APPROACH = 12;

const sizeOf = (box: Box, axis: Axis): number => (axis === 'x' ? box.width : box.height);

/** How far apart the middles of a label and some text must be. */
const reachOf = (box: Box, text: Obstacle, axis: Axis): number =>
  (sizeOf(box, axis) + sizeOf(text, axis)) / 2 + SPACING;

/** How far a point is outside the text on one axis. */
const clearanceOf = (point: Point, text: Obstacle, axis: Axis): number =>
  Math.abs(point[axis] - text[axis]) - sizeOf(text, axis) / 2;

/** From 0, for a label that passes the text on `axis`, to 1. Text that is fading in claims its room by degrees. */
function claimOf(box: Box, text: Obstacle, axis: Axis): number {
  const apart = Math.abs(box[axis] - text[axis]) - reachOf(box, text, axis);
  return clamp01(1 - apart / APPROACH) * clamp01(text.opacity * 4);
}

/** The `x` of a label, drawn back from any text that stands beside its anchor, if there is room in `range`. */
export function keepBeside(box: Box, anchor: Point, texts: readonly Obstacle[], [low, high]: Range): number {
  return texts.reduce((x, text) => {
    const way = Math.sign(anchor.x - text.x);
    const limit = text.x + way * (reachOf(box, text, 'x') + APPROACH);
    const isBeside = clearanceOf(anchor, text, 'x') > Math.max(clearanceOf(anchor, text, 'y'), 0);
    if (!isBeside || limit < low || limit > high || (x - limit) * way > 0) return x;
    return x + (limit - x) * claimOf(box, text, 'y');
  }, box.x);
}

/** What is left of `range` for a label's `y`, above or below the text in its column: on its anchor's side if it fits. */
export function heightsClearOf(box: Box, anchor: Point, texts: readonly Obstacle[], range: Range): Range {
  return texts.reduce(([low, high], text): Range => {
    const claim = claimOf(box, text, 'x');
    const preferred = (clearanceOf(anchor, text, 'y') > 0 ? anchor : box).y < text.y ? -1 : 1;
    const limitOf = (way: number) => text.y + way * reachOf(box, text, 'y');
    const way = [preferred, -preferred].find((one) => (one > 0 ? limitOf(1) <= high : limitOf(-1) >= low));
    if (claim === 0 || way === undefined) return [low, high];
    const limit = limitOf(way) - way * (1 - claim) * Math.max((limitOf(way) - box.y) * way, box.height);
    return way > 0 ? [Math.max(low, limit), high] : [low, Math.min(high, limit)];
  }, range);
}
