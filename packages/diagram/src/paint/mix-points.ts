import { lerp } from '../box.ts';

type Points = readonly number[];

/** How far along a line each of its points is, from 0 to 1. */
function sharesOf(points: Points): number[] {
  const lengths = [0];
  for (let at = 2; at < points.length; at += 2) {
    lengths.push(
      lengths.at(-1)! + Math.hypot(points[at]! - points[at - 2]!, points[at + 1]! - points[at - 1]!),
    );
  }
  return lengths.map((length, at) => (lengths.at(-1) ? length / lengths.at(-1)! : at / (lengths.length - 1)));
}

function resample(points: Points, wanted: readonly number[]): number[] {
  const shares = sharesOf(points);
  let at = 0;
  return wanted.flatMap((share) => {
    while (at < shares.length - 2 && shares[at + 1]! < share) at++;
    const mix = (share - shares[at]!) / (shares[at + 1]! - shares[at]! || 1);
    return [0, 1].map((axis) => lerp(points[2 * at + axis]!, points[2 * at + 2 + axis]!, mix));
  });
}

/** Whether a right-angled line starts upright; `undefined` for any other line. */
function startsUpright(points: Points): boolean | undefined {
  for (let at = 2; at < points.length; at += 2) {
    if (points[at] !== points[at - 2] && points[at + 1] !== points[at - 1]) return undefined;
  }
  return points[0] === points[2];
}

/** A right-angled line with more points: pieces of no length, so that it turns as often as `other` does. */
function padded(points: Points, upright: boolean, other: Points, otherUpright: boolean): number[] {
  const result = [...points];
  if (upright !== otherUpright && points.length <= other.length) result.unshift(points[0]!, points[1]!);
  if ((other.length - result.length) % 4 !== 0 && result.length < other.length)
    result.push(...points.slice(-2));
  while (result.length < other.length) {
    const at = 2 * Math.floor((result.length / 2 - 1) / 2);
    const middle = [lerp(result[at]!, result[at + 2]!, 0.5), lerp(result[at + 1]!, result[at + 3]!, 0.5)];
    result.splice(at + 2, 0, ...middle, ...middle);
  }
  return result;
}

/** Two lines with as many points as each other. Right-angled ones are paired so that every blend is so too. */
export function pairPoints(from: Points, to: Points): readonly [Points, Points] {
  const [fromUpright, toUpright] = [startsUpright(from), startsUpright(to)];
  if (fromUpright !== undefined && toUpright !== undefined) {
    if (from.length > to.length) return pairPoints(to, from).toReversed() as [Points, Points];
    const start = padded(from, fromUpright, to, toUpright);
    return [start, start.length > to.length ? [...to, ...to.slice(-2)] : to];
  }
  if (from.length === to.length) return [from, to];
  const shares = [...new Set([...sharesOf(from), ...sharesOf(to)])].sort((a, b) => a - b);
  return [resample(from, shares), resample(to, shares)];
}

/** A line on its way to becoming another. */
export function mixPoints(from: Points, to: Points, mix: number): Points {
  if (mix === 0 || from === to) return from;
  const [start, end] = pairPoints(from, to);
  return start.map((value, at) => lerp(value, end[at]!, mix));
}
