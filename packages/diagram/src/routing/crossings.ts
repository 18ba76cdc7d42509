import { grow, type Box, type Pair } from '../box.ts';
import type { Link, Route } from '../layout/graph.ts';
import { crosses } from './obstacles.ts';

type Line = readonly Pair[];

/** x, y, x, y and so on, as points. */
const pairsOf = (flat: readonly number[]): Pair[] =>
  Array.from({ length: flat.length / 2 }, (_, at) => [flat[2 * at]!, flat[2 * at + 1]!]);

/** Which side of the line from `a` to `b` a point is on: -1, 1, or 0 on it. */
function sideOf(a: Pair, b: Pair, point: Pair): number {
  const area = (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]);
  return Math.abs(area) < 1e-7 ? 0 : Math.sign(area);
}

/** How often two lines cross. Touching is not crossing. */
export function crossingsBetween(one: Line, other: Line): number {
  let count = 0;
  for (let at = 1; at < one.length; at++) {
    const a = one[at - 1]!;
    const b = one[at]!;
    for (let on = 1; on < other.length; on++) {
      const c = other[on - 1]!;
      const d = other[on]!;
      if (sideOf(a, b, c) * sideOf(a, b, d) < 0 && sideOf(c, d, a) * sideOf(c, d, b) < 0) count++;
    }
  }
  return count;
}

/** How often routes cross, plus how many labels lie on another edge or stand off their own. */
export function countFaults(links: readonly Link[], routes: readonly Route[]): number {
  const lines = routes.map(({ points }) => pairsOf(points));
  const touches = (line: Line, box: Box) => line.slice(1).some((b, at) => crosses(line[at]!, b, box));
  let count = 0;
  routes.forEach(({ label }, index) => {
    for (let other = 0; other < index; other++) count += crossingsBetween(lines[index]!, lines[other]!);
    const box = label && grow([...label, ...links[index]!.label!], -0.05);
    if (box && lines.some((line, other) => touches(line, box) !== (other === index))) count++;
  });
  return count;
}
