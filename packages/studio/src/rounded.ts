/** A number as it is written to source: short, and never -0. */
export const rounded = (value: number, digits: number): number => Number(value.toFixed(digits)) || 0;
