import { boxBetween, type Box } from '../../box.ts';
import type { Part } from '../expand/read-script.ts';

const BAR_WIDTH = 0.34;
/** How far each activation stands to the right of the one that it is inside. */
const NESTING = 0.17;
const SHORTEST = 0.45;

/** The activations of a diagram, while its rows are placed from the top down. */
export interface Activations {
  /** The bars of those that have ended, by the id of what started each. */
  readonly bars: ReadonlyMap<string, Box>;
  /** The steps that ended an activation where there was none. */
  readonly unmatched: readonly Part[];
  start(by: Part, column: number, y: number): void;
  end(by: Part, column: number, y: number): void;
  endAll(column: number, y: number): void;
  /** Where a message meets a lifeline or its bars, from the left (-1) or the right (1). */
  sideOf(column: number, side: number): number;
}

export function createActivations(xs: readonly number[]): Activations {
  const open = xs.map((): { id: string; top: number }[] => []);
  const bars = new Map<string, Box>();
  const unmatched: Part[] = [];

  function endLatest(column: number, y: number): boolean {
    const bar = open[column]!.pop();
    if (!bar) return false;
    const left = xs[column]! + open[column]!.length * NESTING - BAR_WIDTH / 2;
    bars.set(bar.id, boxBetween(left, bar.top, left + BAR_WIDTH, Math.max(y, bar.top + SHORTEST)));
    return true;
  }

  return {
    bars,
    unmatched,
    start: ({ id }, column, top) => void open[column]!.push({ id, top }),
    end(by, column, y) {
      if (!endLatest(column, y)) unmatched.push(by);
    },
    endAll(column, y) {
      while (open[column]!.length > 0) endLatest(column, y);
    },
    sideOf(column, side) {
      const depth = open[column]!.length;
      if (depth === 0) return xs[column]!;
      return xs[column]! + (side * BAR_WIDTH) / 2 + (side > 0 ? (depth - 1) * NESTING : 0);
    },
  };
}
