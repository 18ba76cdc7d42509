import type { BoxMark } from '@scenewright/marks';
import type { Pair } from '../box.ts';

/** The block that an arrow key leads to: the nearest that way, and the straighter the better. */
export function nextBlock(
  places: ReadonlyMap<string, Pick<BoxMark, 'x' | 'y'>>,
  from: string | undefined,
  [dx, dy]: Pair,
): string | undefined {
  const start = from === undefined ? undefined : places.get(from);
  let [best, least] = [start && from, Infinity];
  for (const [id, { x, y }] of places) {
    const [toX, toY] = [x - (start?.x ?? 0), y - (start?.y ?? 0)];
    const ahead = toX * dx + toY * dy;
    // The first press takes the block that is furthest back.
    const cost = !start ? ahead : ahead > 0.01 ? ahead + 2 * Math.abs(toX * dy - toY * dx) : Infinity;
    if (cost < least) [best, least] = [id, cost];
  }
  return best;
}
