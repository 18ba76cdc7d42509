import { OPACITY, STRIDE, type Direction, type Guide, type Layout, type Solids } from '../layout/layout.ts';
import { getOrCreate } from '../get-or-create.ts';
import { blendSolids } from './blend-solids.ts';
import { spread } from './spread.ts';
import { lerp, midway } from './transition.ts';

/** The share of their width that bars keep while they pass. */
const NARROWED = 0.6;

/** The bars of one category, which pass others together. */
interface BarGroup {
  /** Its centre in each layout. */
  from: number;
  to: number;
  readonly members: number[];
  readonly slot: number;
  length: number;
}

/** `start` and `end` are the two ends of a blend, in which a bar that comes or goes rides on its stack. */
function barGroupsOf(
  start: Solids,
  end: Solids,
  across: number,
  slotAt: (pixel: number) => number,
): BarGroup[] {
  const barGroups = new Map<number, BarGroup>();
  for (let index = 0, at = 0; index < end.fills.length; index++, at += STRIDE) {
    const [from, to] = [start.geometry[at + across]!, end.geometry[at + across]!];
    if (from === to && !(start.geometry[at + OPACITY]! * end.geometry[at + OPACITY]!)) continue;
    const barGroup = getOrCreate(barGroups, slotAt(to), () => ({
      from,
      to,
      members: [],
      slot: slotAt(to),
      length: 0,
    }));
    const weight = 1 / barGroup.members.push(index);
    barGroup.from = lerp(barGroup.from, from, weight);
    barGroup.to = lerp(barGroup.to, to, weight);
    barGroup.length += start.geometry[at + 3 - across]! + end.geometry[at + 3 - across]!;
  }
  return [...barGroups.values()];
}

/**
 * Lets the bars of a re-sort pass each other, by changing `blend`. They narrow, the shorter goes in front, and
 * halfway they stand side by side. Gives the bars, and how far the labels at a place in `to` must step aside.
 */
export function overtakeBars(from: Layout, to: Layout, blend: Solids, mix: number) {
  const direction: Direction = blend.base?.along === 'x' ? 'y' : 'x';
  const across = Number(direction === 'y');
  const scale = to.scales[direction];
  if (scale?.name !== 'band') return undefined;
  const slotAt = (pixel: number) => Math.round(scale.invert(pixel));
  // Of two that meet exactly, the one that ends first is already first.
  const halfway = (barGroup: BarGroup) => lerp(barGroup.from, barGroup.to, 0.5001);
  const blendAt = (at: number) => blendSolids(from.solids[0]!, to.solids[0]!, { mix: at }, { x: at, y: at });
  const barGroups = barGroupsOf(blendAt(0), blendAt(1), across, slotAt).filter((one, _, all) =>
    all.some((other) => (one.from - other.from) * (one.to - other.to) < 0),
  );
  if (barGroups.length === 0) return undefined;
  barGroups.sort((a, b) => halfway(a) - halfway(b));

  const step = (Math.abs(scale.step) + Math.abs(from.scales[direction]?.step ?? 0)) / 2;
  const places = spread(barGroups.map(halfway), step * NARROWED * 0.8);
  const longest = Math.max(...barGroups.map(({ length }) => length)) || 1;
  const [amount, { geometry }] = [midway(mix), blend];
  const squeeze = lerp(1, NARROWED, amount);
  const lifts = new Float64Array(blend.fills.length);
  const sidesteps = new Map<number, number>();
  barGroups.forEach((barGroup, rank) => {
    const centre = lerp(barGroup.from, barGroup.to, mix);
    const sidestep = (places[rank]! - halfway(barGroup)) * amount;
    sidesteps.set(barGroup.slot, sidestep);
    for (const index of barGroup.members) {
      const at = index * STRIDE + across;
      geometry[at] = centre + sidestep + (geometry[at]! - centre) * squeeze;
      geometry[at + 2]! *= squeeze;
      lifts[index] = amount * (1 - (0.3 * barGroup.length) / longest);
    }
  });
  function sidestepOf({ kind, along, marks: [mark] }: Guide): number | undefined {
    const follows = mark?.type === 'text' && (kind === 'label' || along === direction);
    return follows ? sidesteps.get(slotAt(mark[direction])) : undefined;
  }
  return { solids: { ...blend, lifts }, direction, sidestepOf };
}
