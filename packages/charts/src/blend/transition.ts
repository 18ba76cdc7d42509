import { clamp01 } from '@scenewright/core';
import type { Direction } from '../layout/layout.ts';

/** A move from one layout to another. */
export interface LayoutTransition {
  /** From 0 to 1, though an ease may overshoot. */
  readonly mix: number;
  /** The presence of a datum that only one side has, if the story gives it one. */
  readonly presenceOf?: ((id: string) => number | undefined) | undefined;
  /** Whether it answers the viewer or new data, so that figures must show their new values at once. */
  readonly isLive?: boolean;
}

/** How far a move has come in each direction, since one may go before the other. */
export type AxisMix = Readonly<Record<Direction, number>>;

export const lerp = (from: number, to: number, mix: number): number => from + (to - from) * mix;

/** The share of a move's time that has passed. It undoes the default ease, under which the middle would rush. */
export const timeOf = (mix: number): number => Math.acos(1 - 2 * clamp01(mix)) / Math.PI;

/** How far along one phase of a move is, eased. It lasts from `start` to `end`, as shares of the move's time. */
export const phaseMix = (mix: number, start: number, end: number): number =>
  (1 - Math.cos(Math.PI * clamp01((timeOf(mix) - start) / (end - start)))) / 2;

/** 0 at both ends of a move, and 1 through its middle. */
export const midway = (mix: number): number => phaseMix(Math.min(mix, 1 - mix), 0, 0.36);
