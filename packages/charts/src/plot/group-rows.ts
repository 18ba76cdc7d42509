import type { Sort } from '../kinds.ts';
import { columnOf, type Column, type Source } from '../table/columns.ts';
import { aggregate, type Grouping } from './aggregate.ts';

/** A grouping, with the first row of each group. */
export interface Groups extends Grouping {
  readonly firstRows: readonly number[];
}

/** Gathers the kept rows that agree in all of `columns`. With no columns, each row is a group. */
export function groupRows(keep: Uint8Array, columns: readonly Column[]): Groups {
  const groupOfRow = new Int32Array(keep.length);
  let firstRows: number[] = [];
  for (let row = 0; row < keep.length; row++) {
    groupOfRow[row] = keep[row] === 0 ? -1 : columns.length > 0 ? 0 : firstRows.push(row) - 1;
  }
  // Each column divides the groups so far.
  for (const { values } of new Set(columns)) {
    const divided: Map<number, number>[] = [];
    firstRows = [];
    for (let row = 0; row < keep.length; row++) {
      if (groupOfRow[row]! < 0) continue;
      const parts = (divided[groupOfRow[row]!] ??= new Map());
      let group = parts.get(values[row]!);
      if (group === undefined) parts.set(values[row]!, (group = firstRows.push(row) - 1));
      groupOfRow[row] = group;
    }
  }
  return { groupOfRow, groupCount: firstRows.length, firstRows };
}

/** A number for each group to sort it by, from a field. Text goes by its place in the alphabet. */
export function ranksBy(groups: Groups, source: Source, field: string): Float64Array {
  const { type, values, labels } = columnOf(source, field);
  if (type !== 'text') return aggregate(groups, values, 'mean');
  const alphabet = labels.toSorted(new Intl.Collator('en', { numeric: true }).compare);
  const places = new Map(alphabet.map((label, place) => [label, place]));
  return Float64Array.from(groups.firstRows, (row) => places.get(labels[values[row]!]!) ?? NaN);
}

/** The groups in order of their ranks, with gaps last. */
export function orderGroups(ranks: Float64Array, order: Sort['order']): number[] {
  const sign = order === 'descending' ? -1 : 1;
  const signed = ranks.map((rank) => (Number.isNaN(rank) ? Number.MAX_VALUE : rank * sign));
  return Array.from(ranks.keys()).sort((a, b) => signed[a]! - signed[b]!);
}
