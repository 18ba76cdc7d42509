import { getOrCreate } from '../get-or-create.ts';

/** Between two circles, in pixels. */
const GAP = 0.6;

/** The offset nearest to zero that is in none of some open intervals. */
function nearestFree(blocked: [number, number][]): number {
  blocked.sort((a, b) => a[0] - b[0]);
  let [low, high] = [0, -Infinity];
  for (const [start, end] of blocked) {
    if (start >= high) {
      if (high > 0) break;
      low = start;
    }
    high = Math.max(high, end);
  }
  return low >= 0 || high <= 0 ? 0 : -low < high ? low : high;
}

/**
 * Moves circles off a line, each as little as keeps it clear of the others and within `reach` of the line. Their places
 * along it do not change. Equal circles go in order of place, and otherwise the largest first. Where one finds no
 * room the result is `undefined` or, if they `mayOverlap`, it lies over others.
 */
export function dodge(
  places: readonly number[],
  radii: readonly number[],
  reach: number,
  mayOverlap: boolean,
): number[] | undefined {
  const order = Array.from(places.keys()).sort((a, b) => radii[b]! - radii[a]! || places[a]! - places[b]!);
  const offsets = places.map(() => 0);
  /** The circles so far, under each stretch of the line that they cover. */
  const stretches = new Map<number, number[]>();
  const width = 2 * (radii[order[order.length >> 1]!] ?? 0) + GAP;
  for (const circle of order) {
    const [place, radius] = [places[circle]!, radii[circle]!];
    const [first, last] = [
      Math.floor((place - radius - GAP) / width),
      Math.floor((place + radius + GAP) / width),
    ];
    const blocked: [number, number][] = [];
    for (let stretch = first; stretch <= last; stretch++) {
      for (const other of stretches.get(stretch) ?? []) {
        const clear = Math.sqrt((radius + radii[other]! + GAP) ** 2 - (place - places[other]!) ** 2);
        if (clear > 0) blocked.push([offsets[other]! - clear, offsets[other]! + clear]);
      }
    }
    offsets[circle] = nearestFree(blocked);
    if (Math.abs(offsets[circle]) + radius > reach) {
      if (!mayOverlap) return undefined;
      // Steps of the golden ratio spread evenly however many there are.
      offsets[circle] = (((circle * 0.618034) % 1) * 2 - 1) * Math.max(reach - radius, 0);
      continue;
    }
    for (
      let stretch = Math.floor((place - radius) / width);
      stretch <= Math.floor((place + radius) / width);
      stretch++
    )
      getOrCreate(stretches, stretch, () => []).push(circle);
  }
  return offsets;
}
