import { sum } from 'd3-array';
import { STRIDE, type Solids } from '../layout/layout.ts';
import { pairSolidIds } from './pair-solids.ts';
import { lerp, phaseMix } from './transition.ts';

/**
 * Lets the slices of a re-sort pass each other, by changing their blend, and says whether any do. Those that move
 * clockwise take an outer lane and the rest an inner one. Each lane is filled, so the ring stays whole.
 */
export function overtakeSlices(from: Solids, to: Solids, { geometry }: Solids, mix: number): boolean {
  const solidIds = pairSolidIds(from.solidIds, to.solidIds);
  const shared = Array.from(solidIds.from, (first, index) => ({
    from: first,
    to: solidIds.to[index]!,
    at: index * STRIDE,
  })).filter((slice) => slice.from >= 0 && slice.to >= 0);
  const order = shared.toSorted((a, b) => a.to - b.to);
  const runs: (typeof shared)[] = [];
  let reach = -1;
  shared.forEach((slice, rank) => {
    if (rank > reach) runs.push([]);
    runs.at(-1)!.push(slice);
    reach = Math.max(reach, order.indexOf(slice));
  });
  const amount = phaseMix(Math.min(mix, 1 - mix), 0, 0.5);
  const sweepOf = ({ at }: { at: number }) => geometry[at + 5]! - geometry[at + 4]!;
  for (const run of runs.filter(({ length }) => length > 1)) {
    const first = order[shared.indexOf(run[0]!)]!;
    const start = lerp(from.geometry[run[0]!.from * STRIDE + 4]!, to.geometry[first.to * STRIDE + 4]!, mix);
    const whole = sum(run, sweepOf);
    for (const side of [2, 3]) {
      const lane = run.filter((slice) => order.indexOf(slice) > shared.indexOf(slice) === (side === 2));
      const stretch = whole / (sum(lane, sweepOf) || 1);
      let angle = start;
      for (const slice of lane) {
        const { at } = slice;
        const edge = lerp(geometry[at + 2]!, geometry[at + 3]!, 0.6) + (side === 2 ? 1 : -1);
        const ends = [angle, (angle += sweepOf(slice) * stretch)];
        geometry[at + side] = lerp(geometry[at + side]!, edge, amount);
        const rest =
          mix < 0.5 ? from.geometry.subarray(slice.from * STRIDE) : to.geometry.subarray(slice.to * STRIDE);
        geometry.set(
          ends.map((end, part) => lerp(rest[4 + part]!, end, amount)),
          at + 4,
        );
      }
    }
  }
  return runs.length < shared.length;
}
