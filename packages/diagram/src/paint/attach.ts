import { outlineOf, type ShapeName } from '@scenewright/marks';
import { clamp, lerp, type Box, type Pair } from '../box.ts';

/** What an edge ends on, as it is in one frame. */
export interface Terminal {
  readonly box: Box;
  readonly shape: ShapeName;
  readonly radius: number;
}

/** Moves a line's ends by two offsets, and all between in proportion. Level and upright pieces stay so. */
export function stretch(points: number[], start: Pair, end: Pair): void {
  const last = points.length - 2;
  for (const axis of [0, 1] as const) {
    if (start[axis] === 0 && end[axis] === 0) continue;
    const first = points[axis]!;
    const span = points[last + axis]! - points[axis]!;
    for (let at = 0; at <= last; at += 2) {
      const share =
        Math.abs(span) > 1e-3 ? clamp((points[at + axis]! - first) / span, 0, 1) : Number(at > last / 2);
      points[at + axis]! += lerp(start[axis], end[axis], share);
    }
  }
}

/** Where the line from `a` through `b` first meets an outline, as a multiple of the way from `a` to `b`. */
function firstHit(outline: readonly number[], ax: number, ay: number, bx: number, by: number): number {
  const dx = bx - ax;
  const dy = by - ay;
  let nearest = Infinity;
  for (let at = 0, before = outline.length - 2; at < outline.length; before = at, at += 2) {
    const px = outline[before]! - ax;
    const py = outline[before + 1]! - ay;
    const ex = outline[at]! - outline[before]!;
    const ey = outline[at + 1]! - outline[before + 1]!;
    const cross = dx * ey - dy * ex;
    const along = (px * ey - py * ex) / cross;
    const on = (px * dy - py * dx) / cross;
    if (along >= 0 && on >= -1e-9 && on <= 1 + 1e-9) nearest = Math.min(nearest, along);
  }
  return nearest;
}

function isOnFlatSide({ box, shape, radius }: Terminal, points: readonly number[], at: number): boolean {
  const inX = box[2] / 2 - Math.abs(points[at]! - box[0]);
  const inY = box[3] / 2 - Math.abs(points[at + 1]! - box[1]);
  const boxy = shape === 'rectangle' || shape === 'subroutine';
  return boxy && Math.abs(Math.min(inX, inY)) < 1e-3 && Math.max(inX, inY) >= radius;
}

/** Makes a line end on an outline: it is cut where it first comes to it, or else carried on until it does. */
function attachEnd(points: number[], { box, shape, radius }: Terminal): void {
  const [x, y, width, height] = box;
  const outline = outlineOf({ shape, width, height, radius });
  const hit = (at: number, toX: number, toY: number) =>
    firstHit(outline, points[at]! - x, points[at + 1]! - y, toX - x, toY - y);

  function endAt(at: number, toX: number, toY: number, share: number): void {
    points.splice(at + 2, Infinity, lerp(points[at]!, toX, share), lerp(points[at + 1]!, toY, share));
  }

  const inBox = (at: number) =>
    Math.abs(points[at]! - x) < width / 2 && Math.abs(points[at + 1]! - y) < height / 2;
  let at = points.length - 4;
  while (at > 0 && (inBox(at) || (points[at] === points.at(-2) && points[at + 1] === points.at(-1)))) at -= 2;
  for (; at < points.length - 2; at += 2) {
    const toX = points[at + 2]!;
    const toY = points[at + 3]!;
    const share = hit(at, toX, toY);
    if (share <= 1 || (share < Infinity && at === points.length - 4)) return endAt(at, toX, toY, share);
  }
  const share = hit(at, x, y);
  if (share < Infinity) endAt(at, x, y, share);
}

/** Turns a line round, in place. */
function reverse(points: number[]): void {
  points.reverse();
  for (let at = 0; at < points.length; at += 2) [points[at], points[at + 1]] = [points[at + 1]!, points[at]!];
}

/** Makes a line start on one outline and end on another. Most already do. */
export function attach(points: number[], source: Terminal, target: Terminal): void {
  if (!isOnFlatSide(target, points, points.length - 2)) attachEnd(points, target);
  if (isOnFlatSide(source, points, 0)) return;
  reverse(points);
  attachEnd(points, source);
  reverse(points);
}
