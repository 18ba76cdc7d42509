import type { Port } from './find-path.ts';
import { simplify, type Path } from './segments.ts';

/** How far a path runs out of a port before it turns. */
const STUB = 0.8;

function stubOf({ point: [x, y], heading }: Port): [number, number] {
  const out = heading < 2 ? STUB : -STUB;
  return heading & 1 ? [x, y + out] : [x + out, y];
}

/** A right-angled path between the two nearest ports, with no regard for what lies between them. */
export function directPath(starts: readonly Port[], goals: readonly Port[]): Path['points'] {
  const pairs = starts.flatMap((start) =>
    goals.map((goal) => {
      const [a, b] = [stubOf(start), stubOf(goal)];
      const cost = Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + 4 * (start.cost + goal.cost);
      return { start, goal, a, b, cost };
    }),
  );
  const { start, goal, a, b } = pairs.reduce((best, pair) => (pair.cost < best.cost ? pair : best));
  return simplify([[...start.point], a, start.heading & 1 ? [b[0], a[1]] : [a[0], b[1]], b, [...goal.point]]);
}
