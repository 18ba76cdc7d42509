/** 0 is x, rightwards; 1 is y, downwards. */
export type Axis = 0 | 1;

export type Pair = readonly [number, number];

/** A rectangle about its centre, in diagram units. */
export type Box = readonly [x: number, y: number, width: number, height: number];

export const AXES = [0, 1] as const;

export const otherAxis = (axis: Axis): Axis => (axis === 0 ? 1 : 0);
export const sizeOf = (box: Box, axis: Axis): number => box[axis + 2]!;
export const lowOf = (box: Box, axis: Axis): number => box[axis] - box[axis + 2]! / 2;
export const highOf = (box: Box, axis: Axis): number => box[axis] + box[axis + 2]! / 2;

export const lerp = (from: number, to: number, mix: number): number => from + (to - from) * mix;
export const clamp = (value: number, low: number, high: number): number =>
  value < low ? low : value > high ? high : value;

export function boxBetween(left: number, top: number, right: number, bottom: number): Box {
  return [(left + right) / 2, (top + bottom) / 2, right - left, bottom - top];
}

/** The box with other sides on one axis. */
export function withSides(box: Box, axis: Axis, low: number, high: number): Box {
  const [centre, size] = [(low + high) / 2, high - low];
  return axis === 0 ? [centre, box[1], size, box[3]] : [box[0], centre, box[2], size];
}

export const grow = ([x, y, width, height]: Box, by: number): Box => [x, y, width + 2 * by, height + 2 * by];

/** The smallest box round all of them. With none, a point at the origin. */
export function hullOf(boxes: Iterable<Box>): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const box of boxes) {
    left = Math.min(left, lowOf(box, 0));
    top = Math.min(top, lowOf(box, 1));
    right = Math.max(right, highOf(box, 0));
    bottom = Math.max(bottom, highOf(box, 1));
  }
  return left > right ? [0, 0, 0, 0] : boxBetween(left, top, right, bottom);
}

/** The clear space between two boxes on one axis; negative where they overlap. */
export const gapBetween = (a: Box, b: Box, axis: Axis): number =>
  Math.abs(a[axis] - b[axis]) - (sizeOf(a, axis) + sizeOf(b, axis)) / 2;

export const overlap = (a: Box, b: Box): boolean => gapBetween(a, b, 0) < 0 && gapBetween(a, b, 1) < 0;

/** An ease may overshoot, but a size never falls below zero. */
export function mixBoxes(from: Box, to: Box, mix: number): Box {
  if (mix === 0 || from === to) return from;
  return [
    lerp(from[0], to[0], mix),
    lerp(from[1], to[1], mix),
    Math.max(lerp(from[2], to[2], mix), 0),
    Math.max(lerp(from[3], to[3], mix), 0),
  ];
}
