import { clamp, sizeOf, type Axis } from '../box.ts';
import { spreadLine } from './spread-line.ts';
import { shift, type Part } from './tree.ts';

/** A block in a row or, without a `part`, the room for an edge that passes through the row. */
interface RowItem {
  readonly part?: Part;
  readonly order: number;
  readonly size: number;
  readonly pulls: { readonly other: RowItem; readonly offset: number; readonly weight: number }[];
  position: number;
}

const SWEEPS = 60;
/** Fewer sweeps are made once row items × sweeps would pass this. */
const MAX_VISITS = 400_000;
/** How much broader than its broadest row a hierarchy may always be. */
const BREADTH_ALLOWANCE = 1.12;
const BETWEEN_PASSES = 0.4;
/** Long edges pull harder, as a kink in one costs two more bends. */
const PASS_WEIGHT = 2;
/** So does the only edge between two blocks: the edges of a fan bend anyway. */
const CHAIN_WEIGHT = 2;
/** An edge that leads a long way back goes round by the sides, so its ends need not line up with it. */
const BACK_WEIGHT = 0.05;

function rowItemsOf(container: Part, rows: readonly (readonly Part[])[], axis: Axis): RowItem[][] {
  const itemOf = new Map<Part, RowItem>();
  const rowOf = new Map(rows.map((row, index) => [row[0]!.rank, index]));
  const items = rows.map((row) =>
    row.map((part) => {
      const item: RowItem = { part, order: part.order, size: sizeOf(part.box, axis), pulls: [], position: 0 };
      itemOf.set(part, item);
      return item;
    }),
  );
  const degrees = [0, 1].map(() => new Map<Part, number>());
  for (const { ends } of container.childLinks)
    ends.forEach((end, at) => degrees[at]!.set(end, (degrees[at]!.get(end) ?? 0) + 1));
  for (const { ends, branches, passes } of container.childLinks) {
    const [first, last] = branches.map(({ rank }) => rowOf.get(rank)!) as [number, number];
    if (first === last) continue;
    const step = Math.sign(last - first);
    const leadsBack = branches[1].rank < branches[0].rank && Math.abs(last - first) > 1;
    const usual = ends.every((end, at) => degrees[at]!.get(end) === 1) ? CHAIN_WEIGHT : 1;
    let [item, offset] = [itemOf.get(branches[0])!, ends[0].box[axis] - branches[0].box[axis]];
    const join = (next: RowItem, nextOffset: number) => {
      const weight = item.part || next.part ? (leadsBack ? BACK_WEIGHT : usual) : PASS_WEIGHT;
      item.pulls.push({ other: next, offset: nextOffset - offset, weight });
      next.pulls.push({ other: item, offset: offset - nextOffset, weight });
      [item, offset] = [next, nextOffset];
    };
    for (let row = first + step; row !== last; row += step) {
      const order = passes[rows[row]![0]!.rank];
      if (order === undefined) continue;
      join({ order, size: 0, pulls: [], position: 0 }, 0);
      items[row]!.push(item);
    }
    join(itemOf.get(branches[1])!, ends[1].box[axis] - branches[1].box[axis]);
  }
  return items.map((row) => row.sort((a, b) => a.order - b.order));
}

/** The length of a row that is packed tight. */
const lengthOf = (row: readonly RowItem[], gaps: readonly number[]): number =>
  gaps.slice(1).reduce((sum, gap) => sum + gap, (row[0]!.size + row.at(-1)!.size) / 2);

/** Moves a row towards its edges' other ends. The `sharper`, the more it prefers one straight edge to two nearly so. */
function relax(row: readonly RowItem[], gaps: readonly number[], sharper: number, breadth: number): void {
  const weights: number[] = [];
  const wanted = row.map(({ pulls, position }) => {
    // A block with no edges drifts to the middle, and gives way to any other.
    let [sum, total] = [0, 1e-4];
    for (const { other, offset, weight } of pulls) {
      const target = other.position + offset;
      const strength = weight / (1 + sharper * Math.abs(target - position));
      sum += target * strength;
      total += strength;
    }
    weights.push(total);
    return sum / total;
  });
  let least = (row[0]!.size - breadth) / 2;
  const slack = breadth - lengthOf(row, gaps);
  spreadLine(wanted, weights, gaps).forEach((position, at) => {
    if (at > 0) least += gaps[at]!;
    row[at]!.position = clamp(position, least, least + slack);
  });
}

/**
 * Places the rows of a hierarchy across its direction, in their order, so that edges run as straight as they can
 * without making it much broader than `room`, past which its text would shrink.
 */
export function alignRows(
  container: Part,
  rows: readonly (readonly Part[])[],
  axis: Axis,
  room: number,
): void {
  const [spacing] = container.arrangement.spacing;
  const items = rowItemsOf(container, rows, axis);
  const gaps = items.map((row) =>
    row.map((item, at) => {
      const before = row[at - 1] ?? item;
      const clear =
        item.part && before.part
          ? spacing
          : item.part || before.part
            ? Math.max(spacing / 2, 0.6)
            : BETWEEN_PASSES;
      return (before.size + item.size) / 2 + clear;
    }),
  );
  items.forEach((row, index) => {
    const packed = spreadLine(
      row.map(() => 0),
      row.map(({ size }) => size + 0.1),
      gaps[index]!,
    );
    row.forEach((item, at) => (item.position = packed[at]!));
  });

  const breadth = items.reduce(
    (most, row, index) => Math.max(most, lengthOf(row, gaps[index]!) * BREADTH_ALLOWANCE),
    room,
  );
  const sweeps = Math.min(SWEEPS, Math.ceil(MAX_VISITS / items.flat().length));
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const sharper = sweep < sweeps / 2 ? 0 : 20;
    for (let step = 0; step < items.length; step++) {
      const index = sweep % 2 === 0 ? step : items.length - 1 - step;
      relax(items[index]!, gaps[index]!, sharper, breadth);
    }
  }
  for (const { part, position } of items.flat()) {
    const by = position - (part?.box[axis] ?? 0);
    if (part) shift(part, axis === 0 ? by : 0, axis === 1 ? by : 0);
  }
}
