import { clamp, sizeOf, type Axis } from '../box.ts';
import { spreadLine } from './spread-line.ts';
import { shift, type Part } from './tree.ts';

/** A block in a row or, without a `part`, the room for an edge that passes through the row. */
interface Seat {
  readonly part?: Part;
  readonly order: number;
  readonly size: number;
  readonly pulls: { readonly other: Seat; readonly offset: number; readonly weight: number }[];
  position: number;
}

const SWEEPS = 60;
/** Fewer sweeps are made once seats × sweeps would pass this. */
const MOST_VISITS = 400_000;
/** How much broader than its broadest row a hierarchy may always be. */
const LEEWAY = 1.12;
const BETWEEN_PASSES = 0.4;
/** Long edges pull harder, as a kink in one costs two more bends. */
const PASS_WEIGHT = 2;
/** An edge that leads a long way back goes round by the sides, so its ends need not line up with it. */
const BACK_WEIGHT = 0.05;

function seatsOf(container: Part, rows: readonly (readonly Part[])[], axis: Axis): Seat[][] {
  const seatOf = new Map<Part, Seat>();
  const rowOf = new Map(rows.map((row, index) => [row[0]!.rank, index]));
  const seats = rows.map((row) =>
    row.map((part) => {
      const seat: Seat = { part, order: part.order, size: sizeOf(part.box, axis), pulls: [], position: 0 };
      seatOf.set(part, seat);
      return seat;
    }),
  );
  for (const { ends, branches, passes } of container.ties) {
    const [first, last] = branches.map(({ rank }) => rowOf.get(rank)!) as [number, number];
    if (first === last) continue;
    const step = Math.sign(last - first);
    const leadsBack = branches[1].rank < branches[0].rank && Math.abs(last - first) > 1;
    let [seat, offset] = [seatOf.get(branches[0])!, ends[0].box[axis] - branches[0].box[axis]];
    const join = (next: Seat, nextOffset: number) => {
      const weight = seat.part || next.part ? (leadsBack ? BACK_WEIGHT : 1) : PASS_WEIGHT;
      seat.pulls.push({ other: next, offset: nextOffset - offset, weight });
      next.pulls.push({ other: seat, offset: offset - nextOffset, weight });
      [seat, offset] = [next, nextOffset];
    };
    for (let row = first + step; row !== last; row += step) {
      const order = passes[rows[row]![0]!.rank];
      if (order === undefined) continue;
      join({ order, size: 0, pulls: [], position: 0 }, 0);
      seats[row]!.push(seat);
    }
    join(seatOf.get(branches[1])!, ends[1].box[axis] - branches[1].box[axis]);
  }
  return seats.map((row) => row.sort((a, b) => a.order - b.order));
}

/** The length of a row that is packed tight. */
const lengthOf = (row: readonly Seat[], gaps: readonly number[]): number =>
  gaps.slice(1).reduce((sum, gap) => sum + gap, (row[0]!.size + row.at(-1)!.size) / 2);

/** Moves a row towards its edges' other ends. The `sharper`, the more it prefers one straight edge to two nearly so. */
function relax(row: readonly Seat[], gaps: readonly number[], sharper: number, breadth: number): void {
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
  const seats = seatsOf(container, rows, axis);
  const gaps = seats.map((row) =>
    row.map((seat, at) => {
      const before = row[at - 1] ?? seat;
      const clear =
        seat.part && before.part
          ? spacing
          : seat.part || before.part
            ? Math.max(spacing / 2, 0.6)
            : BETWEEN_PASSES;
      return (before.size + seat.size) / 2 + clear;
    }),
  );
  seats.forEach((row, index) => {
    const packed = spreadLine(
      row.map(() => 0),
      row.map(({ size }) => size + 0.1),
      gaps[index]!,
    );
    row.forEach((seat, at) => (seat.position = packed[at]!));
  });

  const breadth = seats.reduce(
    (most, row, index) => Math.max(most, lengthOf(row, gaps[index]!) * LEEWAY),
    room,
  );
  const sweeps = Math.min(SWEEPS, Math.ceil(MOST_VISITS / seats.flat().length));
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const sharper = sweep < sweeps / 2 ? 0 : 20;
    for (let step = 0; step < seats.length; step++) {
      const index = sweep % 2 === 0 ? step : seats.length - 1 - step;
      relax(seats[index]!, gaps[index]!, sharper, breadth);
    }
  }
  for (const { part, position } of seats.flat()) {
    const by = position - (part?.box[axis] ?? 0);
    if (part) shift(part, axis === 0 ? by : 0, axis === 1 ? by : 0);
  }
}
