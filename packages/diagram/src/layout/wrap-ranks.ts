import type { Axis } from '../box.ts';
import { ranksAcross } from './fold-ranks.ts';
import { axisOf, isReversed, PADDING } from './graph.ts';
import { regroup } from './regroup.ts';
import { bandsBy, type Part } from './tree.ts';

/** What each edge that a break cuts counts for, against the square of a line's length over the mean. */
const CUT_EDGE = 0.1;

/** About how long a block will be on an axis, before it is placed. */
function lengthOf({ children, size, arrangement }: Part, axis: Axis): number {
  const isAlong = axisOf(arrangement.direction ?? 'top-down') === axis;
  const rows = bandsBy(children, ({ rank }) => rank).map((row) => {
    const lengths = row.map((child) => lengthOf(child, axis) + arrangement.spacing[Number(isAlong)]!);
    return isAlong ? Math.max(...lengths) : lengths.reduce((sum, length) => sum + length);
  });
  const inner = isAlong ? rows.reduce((sum, row) => sum + row, 0) : Math.max(0, ...rows);
  return Math.max(size[axis], inner + PADDING);
}

/** The first rank of each of `count` lines that are of about one length, and have few edges between them. */
function breaksOf(appearances: readonly Part[], count: number): number[] {
  const { direction, spacing } = appearances.at(-1)!.arrangement;
  const ranks = ranksAcross(appearances);
  const numbers = ranks.map((blocks) => blocks[0]!.rank);
  const ends = [0];
  for (const blocks of ranks)
    ends.push(
      ends.at(-1)! + Math.max(...blocks.map((part) => lengthOf(part, axisOf(direction!)))) + spacing[1],
    );
  const cut = numbers.map((rank) =>
    Math.max(
      ...appearances.map(
        ({ childLinks }) =>
          childLinks.filter(({ branches: [a, b] }) => a.rank < rank !== b.rank < rank).length,
      ),
    ),
  );
  const mean = ends.at(-1)! / count;

  // For each end, the cheapest way to set the ranks before it in the lines so far.
  let best = ends.map((_, end) => ({ cost: end === 0 ? 0 : Infinity, starts: [] as number[] }));
  for (let line = 0; line < Math.min(count, ranks.length); line++) {
    const before = best;
    best = ends.map((reach, end) => {
      const costs = before
        .slice(0, end)
        .map(({ cost }, start) => cost + ((reach - ends[start]!) / mean) ** 2 + CUT_EDGE * cut[start]!);
      const cost = Math.min(...costs);
      // Of equals, the last: so earlier lines are the fuller, as in text.
      const start = costs.findLastIndex((other) => other <= cost + 1e-9);
      return { cost, starts: start < 0 ? [] : [...before[start]!.starts, numbers[start]!] };
    });
  }
  return best.at(-1)!.starts;
}

/** Wraps a container's ranks into `count` lines that all run the same way, as those of a text do. */
export function wrapRanks(appearances: readonly Part[], count: number): void {
  const starts = breaksOf(appearances, count);
  for (const container of appearances) {
    const { direction, spacing } = container.arrangement;
    const gutter = Math.max(spacing[1], spacing[0] * 1.8);
    const lines = regroup(container, 'line', ({ rank }) => starts.findLastIndex((start) => start <= rank), {
      kind: 'flow',
      direction: axisOf(direction!) === 0 ? 'top-down' : 'left-right',
      spacing: [gutter, gutter],
      flush: isReversed(direction!) ? 'end' : 'start',
    });
    for (const [number, line] of lines) line.rank = number;
  }
}
