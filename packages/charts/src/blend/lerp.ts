export const lerp = (from: number, to: number, mix: number): number => from + (to - from) * mix;

export const clamp01 = (value: number): number => Math.min(Math.max(value, 0), 1);

/** A move from one layout to another. */
export interface Passage {
  /** From 0 to 1, though an ease may overshoot. */
  readonly mix: number;
  /** The presence of a datum that only one side has, if the story gives it one. */
  readonly presenceOf?: ((id: string) => number | undefined) | undefined;
}
