/** Limits a number to between 0 and 1, as a weight needs after an ease that overshoots. */
export const clamp01 = (value: number): number => (value < 0 ? 0 : value > 1 ? 1 : value);
