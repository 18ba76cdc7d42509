import type { Column } from '../table/columns.ts';

/** What a pie calls the slices past its `limit`. */
export const OTHER = 'Other';

/** The value that stands for "Other" in a column. Among numbers and dates, it is one that no cell can have. */
export function otherIn({ type, labels }: Column): number {
  if (type !== 'text') return Infinity;
  return labels.includes(OTHER) ? labels.indexOf(OTHER) : labels.length;
}

/** A column in which every row that is not `staying` is "Other". */
export function gatherOther(column: Column, staying: Uint8Array): Column {
  const other = otherIn(column);
  return {
    type: column.type,
    labels: other === column.labels.length ? [...column.labels, OTHER] : column.labels,
    values: column.values.map((value, row) => (staying[row] ? value : other)),
  };
}
