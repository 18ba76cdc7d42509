import { clamp, lerp, type Pair } from '../box.ts';

/** x, y, x, y and so on, as points, of which no two in a row are the same. */
export function pointsOf(flat: ArrayLike<number>): Pair[] {
  const points: Pair[] = [];
  for (let at = 0; at < flat.length; at += 2) {
    const [x, y] = [flat[at]!, flat[at + 1]!];
    const last = points.at(-1);
    if (!last || Math.hypot(x - last[0], y - last[1]) > 1e-6) points.push([x, y]);
  }
  return points;
}

const distance = (a: Pair, b: Pair): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

export const lengthOf = (line: readonly Pair[]): number =>
  line.slice(1).reduce((sum, point, at) => sum + distance(line[at]!, point), 0);

/** The unit vector to the right of one who walks from `a` to `b`, with y down. */
function rightOf(a: Pair, b: Pair): Pair {
  const length = distance(a, b) || 1;
  return [(a[1] - b[1]) / length, (b[0] - a[0]) / length];
}

/** The place at a share of a line's length, and `aside` to the right of it. */
export function pointAlong(line: readonly Pair[], share: number, aside = 0): Pair {
  const lengths = line.slice(1).map((point, at) => distance(line[at]!, point));
  let left = lengthOf(line) * clamp(share, 0, 1);
  let at = 0;
  while (at < lengths.length - 1 && left > lengths[at]!) left -= lengths[at++]!;
  const [a = [0, 0], b = a] = [line[at], line[at + 1]];
  const [right, part] = [rightOf(a, b), left / (lengths[at] ?? 1)];
  return [lerp(a[0], b[0], part) + right[0] * aside, lerp(a[1], b[1], part) + right[1] * aside];
}

/** The line that runs beside this one, `aside` to its right. */
export function parallelTo(line: readonly Pair[], aside: number): readonly Pair[] {
  if (aside === 0) return line;
  return line.map((point, at) => {
    const before = at > 0 ? rightOf(line[at - 1]!, point) : rightOf(point, line[1] ?? point);
    const after = at < line.length - 1 ? rightOf(point, line[at + 1]!) : before;
    const mitre = aside / Math.max(1 + before[0] * after[0] + before[1] * after[1], 0.5);
    return [point[0] + (before[0] + after[0]) * mitre, point[1] + (before[1] + after[1]) * mitre];
  });
}
