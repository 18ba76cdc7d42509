/** Beyond this, taking off whole half turns loses too many digits. */
const LARGEST_ANGLE = 1e6;

/**
 * Writes the sine and the cosine of three angles, in pairs. The series are good to 1e-8, finer than the GPU's floats,
 * and take a fraction of the time of `Math.sin` and `Math.cos`, which were half the cost of a turning box.
 */
export function writeSines(angles: Float64Array, at: number, into: Float64Array): void {
  for (let axis = 0; axis < 3; axis++) {
    let angle = angles[at + axis]!;
    if (Math.abs(angle) > LARGEST_ANGLE) angle %= 2 * Math.PI;
    const halfTurns = Math.floor(angle * (1 / Math.PI) + 0.5);
    const sign = 1 - 2 * (halfTurns & 1);
    const x = angle - halfTurns * Math.PI;
    const xx = x * x;
    const sineTail = 1 / 362_880 - xx * (1 / 39_916_800 - xx * (1 / 6_227_020_800));
    const cosineTail = 1 / 40_320 - xx * (1 / 3_628_800 - xx * (1 / 479_001_600));
    into[2 * axis] = sign * x * (1 - xx * (1 / 6 - xx * (1 / 120 - xx * (1 / 5040 - xx * sineTail))));
    into[2 * axis + 1] = sign * (1 - xx * (1 / 2 - xx * (1 / 24 - xx * (1 / 720 - xx * cosineTail))));
  }
}
