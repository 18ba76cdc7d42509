import type { DataProps } from '../parts.tsx';

/** Which rows make up which groups. */
export interface Grouping {
  /** For each row, its group, or -1. */
  readonly groupOfRow: Int32Array;
  readonly groupCount: number;
}

function medians(
  { groupOfRow, groupCount }: Grouping,
  values: Float64Array,
  keep?: Uint8Array,
): Float64Array {
  const lists = Array.from({ length: groupCount }, (): number[] => []);
  groupOfRow.forEach(
    (group, row) => keep?.[row] !== 0 && !Number.isNaN(values[row]) && lists[group]?.push(values[row]!),
  );
  return Float64Array.from(lists, (list) => {
    const sorted = Float64Array.from(list).sort();
    return (sorted[(list.length - 1) >> 1]! + sorted[list.length >> 1]!) / 2;
  });
}

/**
 * One value for each group, from the rows in `keep`. Gaps are skipped, and a group of nothing but gaps is a gap.
 * With no `values`, it counts rows.
 */
export function aggregate(
  grouping: Grouping,
  values: Float64Array | undefined,
  how: DataProps['aggregate'] = 'sum',
  keep?: Uint8Array,
): Float64Array {
  if (values && how === 'median') return medians(grouping, values, keep);
  const { groupOfRow, groupCount } = grouping;
  const counts = new Float64Array(groupCount);
  const results = new Float64Array(groupCount).fill(how === 'min' ? Infinity : how === 'max' ? -Infinity : 0);
  const pick = how === 'min' ? Math.min : how === 'max' ? Math.max : undefined;
  for (let row = 0; row < groupOfRow.length; row++) {
    if (keep !== undefined && keep[row] === 0) continue;
    const group = groupOfRow[row]!;
    const value = values === undefined ? 1 : values[row]!;
    if (group < 0 || Number.isNaN(value)) continue;
    counts[group]!++;
    results[group] = pick ? pick(results[group]!, value) : results[group]! + value;
  }
  if (how === 'count') return counts;
  return results.map((result, group) =>
    counts[group] === 0 ? NaN : how === 'mean' ? result / counts[group]! : result,
  );
}
