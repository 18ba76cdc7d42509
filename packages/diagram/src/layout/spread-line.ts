/**
 * The positions nearest to `wanted`, by weighted least squares, at which each item is at least `gaps[i]` past the
 * one before it. Neighbours that would be too close are pooled, and move as one.
 */
export function spreadLine(
  wanted: readonly number[],
  weights: readonly number[],
  gaps: readonly number[],
): number[] {
  const offsets: number[] = [];
  const pools: { first: number; weight: number; position: number }[] = [];
  wanted.forEach((position, at) => {
    offsets.push(at === 0 ? 0 : offsets[at - 1]! + gaps[at]!);
    let pool = { first: at, weight: weights[at]!, position: position - offsets[at]! };
    while (pools.length > 0 && pools.at(-1)!.position > pool.position) {
      const last = pools.pop()!;
      const weight = last.weight + pool.weight;
      pool = {
        first: last.first,
        weight,
        position: (last.position * last.weight + pool.position * pool.weight) / weight,
      };
    }
    pools.push(pool);
  });
  let current = 0;
  return offsets.map((offset, at) => {
    if (pools[current + 1]?.first === at) current++;
    return pools[current]!.position + offset;
  });
}
