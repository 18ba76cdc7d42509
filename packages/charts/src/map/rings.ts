import type { Point, Rect } from '@scenewright/marks';

/** x, y, x, y and so on. It closes by itself. */
export type FlatRing = number[];

/** How many heights are tried in looking for a region's middle. */
const SCANS = 15;

/** Above zero for a ring that runs clockwise on the screen. */
export function signedArea(ring: FlatRing): number {
  let twice = 0;
  for (let at = 0, before = ring.length - 2; at < ring.length; before = at, at += 2)
    twice += (ring[before]! - ring[at]!) * (ring[before + 1]! + ring[at + 1]!);
  return twice / 2;
}

export function boundsOf(points: ArrayLike<number>): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < points.length; at += 2) {
    left = Math.min(left, points[at]!);
    right = Math.max(right, points[at]!);
    top = Math.min(top, points[at + 1]!);
    bottom = Math.max(bottom, points[at + 1]!);
  }
  return left <= right
    ? { x: left, y: top, width: right - left, height: bottom - top }
    : { x: 0, y: 0, width: 0, height: 0 };
}

export const unite = (rects: readonly Rect[]): Rect =>
  boundsOf(rects.flatMap(({ x, y, width, height }) => [x, y, x + width, y + height]));

/** The x of each place where a ring crosses this height. */
function crossingsOf(ring: ArrayLike<number>, y: number): number[] {
  const crossings = [];
  for (let at = 0, before = ring.length - 2; at < ring.length; before = at, at += 2) {
    const start = ring[before + 1]!;
    const end = ring[at + 1]!;
    if (start > y !== end > y)
      crossings.push(ring[before]! + ((y - start) / (end - start)) * (ring[at]! - ring[before]!));
  }
  return crossings;
}

export const isInRing = (ring: FlatRing, x: number, y: number): boolean =>
  crossingsOf(ring, y).filter((crossing) => crossing > x).length % 2 === 1;

/** The middle of the widest stretch inside some rings and a rectangle, favouring its middle height. */
export function centreOf(
  rings: readonly ArrayLike<number>[],
  { x, y, width, height }: Rect,
): Point | undefined {
  let best: Point | undefined;
  let most = 0;
  for (let scan = 0; scan < SCANS; scan++) {
    const share = (scan + 0.5) / SCANS;
    const crossings = rings.flatMap((ring) => crossingsOf(ring, y + height * share)).sort((a, b) => a - b);
    for (let at = 1; at < crossings.length; at += 2) {
      const [left, right] = [Math.max(crossings[at - 1]!, x), Math.min(crossings[at]!, x + width)];
      const score = (right - left) * (share * (1 - share)) ** 2;
      if (score > most) [most, best] = [score, { x: (left + right) / 2, y: y + height * share }];
    }
  }
  return best;
}
