import { gapBetween, grow, hullOf, lerp, overlap, type Box, type Pair } from '../box.ts';
import type { Link } from '../layout/graph.ts';
import { boxAround, BoxIndex, crosses, type Obstacles } from './obstacles.ts';

const CANDIDATES = 31;
/** What a label's place is marked down for. Areas are in square units. */
const PENALTIES = { area: 40, ownEnd: 6, line: 2, border: 1.5, corner: 1, offCentre: 1, aside: 3 };

const sharedArea = (a: Box, b: Box): number =>
  Math.max(-gapBetween(a, b, 0), 0) * Math.max(-gapBetween(a, b, 1), 0);

/** Evenly spaced points along a line, without its ends. */
function pointsAlong(line: readonly Pair[], count: number): Pair[] {
  const lengths = line
    .slice(1)
    .map(([x, y], at) => Math.sqrt((x - line[at]![0]) ** 2 + (y - line[at]![1]) ** 2));
  const total = lengths.reduce((sum, length) => sum + length, 0);
  return Array.from({ length: count }, (_, index) => {
    let [left, at] = [(total * (index + 1)) / (count + 1), 0];
    while (at < lengths.length - 1 && left > lengths[at]!) left -= lengths[at++]!;
    const [a, b, mix] = [line[at]!, line[at + 1]!, left / (lengths[at]! || 1)];
    return [lerp(a[0], b[0], mix), lerp(a[1], b[1], mix)];
  });
}

export const middleOf = (line: readonly Pair[]): Pair => pointsAlong(line, 1)[0]!;

/** The centre of each link's label: on its line and near the middle, but first of all clear of everything else. */
export async function placeLabels(
  links: readonly Link[],
  lines: readonly (readonly Pair[])[],
  obstacles: Obstacles,
  yieldToPage: () => Promise<void>,
): Promise<(Pair | undefined)[]> {
  if (!links.some(({ label }) => label)) return [];
  const pieces = new BoxIndex(
    lines.flatMap((line) =>
      line.slice(1).map((b, at) => ({ line, a: line[at]!, b, box: boxAround(line[at]!, b) })),
    ),
  );
  const taken: Box[] = [];

  function penaltyOf(box: Box, line: readonly Pair[], neighbours: readonly Box[]): number {
    const padded = grow(box, 0.1);
    let penalty = 0;
    for (const { kind, box: other } of obstacles.touching(padded)) {
      if (kind !== 'group') penalty += PENALTIES.area * sharedArea(padded, other);
      else if (gapBetween(box, other, 0) > -box[2] || gapBetween(box, other, 1) > -box[3])
        penalty += PENALTIES.border;
    }
    for (const other of neighbours) penalty += PENALTIES.area * sharedArea(padded, other);
    for (const { line: owner, a, b } of pieces.touching(padded)) {
      if (owner !== line && crosses(a, b, padded)) penalty += PENALTIES.line / Math.ceil(owner.length / 8);
    }
    line.forEach(([x, y], at) => {
      const end = at === 0 || at === line.length - 1;
      if (sharedArea(box, [x, y, end ? 1.1 : 0.5, end ? 1.1 : 0.5]) === 0) return;
      penalty += end ? PENALTIES.ownEnd : line.length < 8 ? PENALTIES.corner : 0;
    });
    return penalty;
  }

  function place(label: Pair, line: readonly Pair[]): Pair {
    const along = pointsAlong(line, CANDIDATES);
    const reach = grow(hullOf(along.map((point) => boxAround(point, point))), label[0] + label[1]);
    const neighbours = taken.filter((other) => overlap(reach, other));
    const [wide, tall] = [label[0] / 2 + 0.1, label[1] / 2 + 0.1];
    let best = { penalty: Infinity, box: [0, 0, 0, 0] as Box };
    for (const [dx, dy] of [
      [0, 0],
      [0, -tall],
      [wide, 0],
      [0, tall],
      [-wide, 0],
    ] as const) {
      const aside = dx === 0 && dy === 0 ? 0 : PENALTIES.aside;
      if (best.penalty <= aside) break;
      along.forEach(([x, y], at) => {
        const box: Box = [x + dx, y + dy, ...label];
        const offCentre = PENALTIES.offCentre * Math.abs((at + 1) / (CANDIDATES + 1) - 0.5);
        const penalty = aside + offCentre + penaltyOf(box, line, neighbours);
        if (penalty < best.penalty) best = { penalty, box };
      });
    }
    taken.push(best.box);
    return [best.box[0], best.box[1]];
  }

  const centres: (Pair | undefined)[] = [];
  for (const [index, { label }] of links.entries()) {
    await yieldToPage();
    centres.push(label && place(label, lines[index]!));
  }
  return centres;
}
