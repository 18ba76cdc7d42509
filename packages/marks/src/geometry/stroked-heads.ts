import type { Arrowhead } from '../marks.ts';

/** The arrowheads that are drawn as lines, as wide as their path. */
export type StrokedKind = Exclude<Arrowhead, 'none' | 'filled' | 'diamond' | 'circle'>;

/** An arrowhead made of lines. */
export interface StrokedHead {
  /** Its length, as a multiple of its path's `arrowSize`. The rest is in that length. */
  readonly size: number;
  /** How far before the tip its path stops. */
  readonly inset: number;
  /** Each line's points: back from the tip, across, back, across and so on. */
  readonly lines: readonly (readonly number[])[];
}

const ring = (back: number, radius: number): number[] =>
  Array.from({ length: 17 }, (_, step) => (step * Math.PI) / 8).flatMap((angle) => [
    back + radius * Math.cos(angle),
    radius * Math.sin(angle),
  ]);

const bar = (back: number): number[] => [back, -0.27, back, 0.27];
const FOOT = [0, -0.3, 0.5, 0, 0, 0.3];
/** Unbroken, even where its path is dashed. */
const STEM = [0, 0, 0.6, 0];
const ZERO = ring(0.8, 0.2);

export const STROKED_HEADS: Record<StrokedKind, StrokedHead> = {
  open: { size: 0.8, inset: 0, lines: [[0.8, 0.6, 0, 0, 0.8, -0.6]] },
  cross: {
    size: 1.1,
    inset: 0.6,
    lines: [
      [0.2, -0.4, 1, 0.4],
      [0.2, 0.4, 1, -0.4],
    ],
  },
  'hollow-triangle': { size: 1.25, inset: 1, lines: [[0, 0, 1, 0.43, 1, -0.43, 0, 0]] },
  'hollow-diamond': { size: 1.6, inset: 1, lines: [[0, 0, 0.5, 0.32, 1, 0, 0.5, -0.32, 0, 0]] },
  'hollow-circle': { size: 1.1, inset: 1, lines: [ring(0.5, 0.5)] },
  one: { size: 2, inset: 0.6, lines: [bar(0.28), STEM, bar(0.5)] },
  'zero-or-one': { size: 2, inset: 1, lines: [bar(0.3), STEM, ZERO] },
  'one-or-more': { size: 2, inset: 0.6, lines: [FOOT, STEM, bar(0.6)] },
  'zero-or-more': { size: 2, inset: 1, lines: [FOOT, STEM, ZERO] },
};

export const isStroked = (kind: Arrowhead): kind is StrokedKind => kind in STROKED_HEADS;
