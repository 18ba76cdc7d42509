import type { Arrowhead, LineStyle, PathMark } from '../marks.ts';

/** An arrowhead: its tip, the unit vector that it points along, and its length. */
export interface Head {
  readonly kind: Exclude<Arrowhead, 'none'>;
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  readonly size: number;
}

/** A path as it is drawn. */
export interface Trace {
  /** From tip to tip, with its corners rounded and its undrawn part gone. */
  readonly points: ArrayLike<number>;
  readonly length: number;
  /** How much of each end is left to an arrowhead, so that nothing is painted twice while it fades. */
  readonly startInset: number;
  readonly endInset: number;
  readonly heads: readonly Head[];
}

/** A dash's length and period, in line widths. Round caps add to the dash. */
export const DASHES: Record<Exclude<LineStyle, 'solid'>, readonly [dash: number, period: number]> = {
  dashed: [3, 7],
  dotted: [0, 3],
};

/** An arrowhead's width, over its length. */
export const HEAD_BREADTH = { open: 1, filled: 0.9, diamond: 0.7, circle: 1 } as const;

const MOST_CORNER_STEPS = 5;

/** How many chords keep within a tenth of a pixel of a corner that reaches this many pixels. */
const stepsFor = (pixels: number): number => Math.min(Math.ceil(Math.sqrt(3.5 * pixels)), MOST_CORNER_STEPS);

/** `Math.hypot` is several times slower. */
export const lengthOf = (x: number, y: number): number => Math.sqrt(x * x + y * y);

function roundCorners(points: ArrayLike<number>, radius: number, density: number): number[] {
  const rounded = [points[0]!, points[1]!];
  for (let at = 2; at < points.length - 2; at += 2) {
    const x = points[at]!;
    const y = points[at + 1]!;
    const backX = points[at - 2]! - x;
    const backY = points[at - 1]! - y;
    const onX = points[at + 2]! - x;
    const onY = points[at + 3]! - y;
    const back = lengthOf(backX, backY);
    const on = lengthOf(onX, onY);
    const reach = Math.min(radius, back / 2, on / 2);
    if (reach === 0 || backX * onX + backY * onY < -0.98 * back * on) {
      rounded.push(x, y);
      continue;
    }
    const steps = stepsFor(reach * density);
    for (let step = 0; step <= steps; step++) {
      const t = step / steps;
      const before = ((1 - t) * (1 - t) * reach) / back;
      const after = (t * t * reach) / on;
      rounded.push(x + backX * before + onX * after, y + backY * before + onY * after);
    }
  }
  rounded.push(points[points.length - 2]!, points[points.length - 1]!);
  return rounded;
}

function measure(points: ArrayLike<number>): number {
  let length = 0;
  for (let at = 2; at < points.length; at += 2) {
    length += lengthOf(points[at]! - points[at - 2]!, points[at + 1]! - points[at - 1]!);
  }
  return length;
}

/** The part of a line between two distances along it, without repeated points. */
export function slicePath(points: ArrayLike<number>, start: number, end: number): number[] {
  const slice: number[] = [];
  for (let at = 2, passed = 0; at < points.length && passed < end && start < end; at += 2) {
    const x = points[at - 2]!;
    const y = points[at - 1]!;
    const dx = points[at]! - x;
    const dy = points[at + 1]! - y;
    const length = lengthOf(dx, dy);
    if (length > 1e-9 && passed + length > start) {
      const first = Math.max(start - passed, 0) / length;
      const last = Math.min((end - passed) / length, 1);
      if (slice.length === 0) slice.push(x + dx * first, y + dy * first);
      slice.push(x + dx * last, y + dy * last);
    }
    passed += length;
  }
  return slice;
}

/** The head at one end of a line: it points along the chord of the last `size` of the line. */
function headOn(kind: Head['kind'], size: number, points: ArrayLike<number>, atEnd: boolean): Head {
  const tip = atEnd ? points.length - 2 : 0;
  const step = atEnd ? -2 : 2;
  const x = points[tip]!;
  const y = points[tip + 1]!;
  let dx = 0;
  let dy = 0;
  for (let at = tip + step, left = size; left > 0 && at >= 0 && at < points.length; at += step) {
    const alongX = points[at - step]! - points[at]!;
    const alongY = points[at - step + 1]! - points[at + 1]!;
    const length = lengthOf(alongX, alongY);
    const share = length > left ? left / length : 1;
    dx += alongX * share;
    dy += alongY * share;
    left -= length;
  }
  const length = lengthOf(dx, dy) || 1;
  return { kind, size, x, y, dx: dx / length, dy: dy / length };
}

/** Works out a path's corners, drawn part and arrowheads, for both back ends. `density` is in pixels for each unit. */
export function tracePath(path: PathMark, density = Infinity): Trace {
  const { width, cornerRadius, drawn = 1, arrowStart = 'none', arrowEnd = 'none' } = path;
  const whole =
    cornerRadius && path.points.length > 4 ? roundCorners(path.points, cornerRadius, density) : path.points;
  const length = measure(whole) * Math.min(Math.max(drawn, 0), 1);
  const points = drawn < 1 ? slicePath(whole, 0, length) : whole;
  const heads: Head[] = [];

  function addHead(kind: Arrowhead, atEnd: boolean): number {
    if (kind === 'none' || !(length > 1e-6)) return 0;
    const full = (path.arrowSize ?? width * 5) * (kind === 'diamond' ? 1.3 : kind === 'filled' ? 1 : 0.8);
    const size = Math.min(full, length / 2);
    if (size > 0) heads.push(headOn(kind, size, points, atEnd));
    return kind === 'open' ? width : size + width * (kind === 'diamond' ? -0.3 : 0.2);
  }

  return { points, length, startInset: addHead(arrowStart, false), endInset: addHead(arrowEnd, true), heads };
}

/** The three points of an open arrowhead, drawn back so that a line of `width` through them ends on the tip. */
export function barbsOf({ x, y, dx, dy, size }: Head, width: number): number[] {
  const [tipX, tipY] = [x - (dx * width) / 2, y - (dy * width) / 2];
  const [backX, backY] = [tipX - dx * size * 0.8, tipY - dy * size * 0.8];
  const spread = size * 0.6;
  return [backX - dy * spread, backY + dx * spread, tipX, tipY, backX + dy * spread, backY - dx * spread];
}
