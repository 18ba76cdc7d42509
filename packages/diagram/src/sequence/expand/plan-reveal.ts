import { clamp, highOf, type Pair } from '../../box.ts';
import type { SequenceProps } from '../elements/sequence-diagram.ts';
import { MARGIN } from '../layout/fit-sequence.ts';
import type { PlacedProps, PlacedSequence } from './placed.ts';

type Extent = Pick<PlacedSequence, 'bounds' | 'height' | 'headHeight' | 'rows'>;

/** Under the newest row, so that it is clear of the fade at the bottom. */
const LOOK_AHEAD = 1;

/** How far a diagram can scroll. */
export const mostScrollOf = ({ bounds, height }: Extent): number =>
  Math.max(+(height + MARGIN - highOf(bounds, 1)).toFixed(6), 0);

/** The least scroll at which the first `count` rows have all come into view. It may be part way through a row. */
export function scrollFor(extent: Extent, count: number): number {
  const { rows, bounds } = extent;
  const row = rows[Math.ceil(count) - 1];
  if (!row) return 0;
  const bottom = row.bottom - (Math.ceil(count) - count) * (row.bottom - row.top);
  return clamp(bottom + LOOK_AHEAD + MARGIN - highOf(bounds, 1), 0, mostScrollOf(extent));
}

/** What a scene shows as it begins and once it has played. It goes on from the rows that `before` had shown. */
export function planReveal(
  extent: Extent,
  { reveal, upTo = Infinity }: SequenceProps,
  messages: readonly string[],
  before: PlacedProps | undefined,
): Pick<PlacedSequence, 'shown' | 'scroll'> {
  const { rows, headHeight } = extent;
  const firstHidden = messages[Math.floor(upTo)];
  const last = firstHidden === undefined ? rows.length : rows.findIndex(({ id }) => id === firstHidden);
  const seen = new Set(before?.placed.rows.slice(0, before.placed.shown[1]).map(({ id }) => id));
  const firstNew = rows.slice(0, last).findIndex(({ id }) => !seen.has(id));
  // Revealing what was simply there is going through it from the start.
  const first = firstNew >= 0 ? firstNew : reveal && !before?.reveal ? 0 : last;

  const end = scrollFor(extent, last);
  if (reveal) return { shown: [first, last], scroll: [scrollFor(extent, first), end] };
  // No row may scroll away before it has been seen.
  const start = first < last ? clamp(rows[first]!.top - headHeight - 0.1, 0, end) : end;
  const shown: Pair = [last, last];
  return { shown, scroll: [start, end] };
}
