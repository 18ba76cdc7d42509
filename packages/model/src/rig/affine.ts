import { POSITION, ROTATION, SCALE } from './rig-layout.ts';

// These run for every bone on every frame. Matrices are three's, by column, and their last row is 0, 0, 0, 1.

type Numbers = Record<number, number>;

/** Writes the matrix of the node whose numbers start at `at` in a pose. */
export function composeNode(pose: Float64Array, at: number, into: Numbers): void {
  const x = pose[at + ROTATION]!;
  const y = pose[at + ROTATION + 1]!;
  const z = pose[at + ROTATION + 2]!;
  const w = pose[at + ROTATION + 3]!;
  const scaleX = pose[at + SCALE]!;
  const scaleY = pose[at + SCALE + 1]!;
  const scaleZ = pose[at + SCALE + 2]!;
  into[0] = (1 - 2 * (y * y + z * z)) * scaleX;
  into[1] = 2 * (x * y + w * z) * scaleX;
  into[2] = 2 * (x * z - w * y) * scaleX;
  into[4] = 2 * (x * y - w * z) * scaleY;
  into[5] = (1 - 2 * (x * x + z * z)) * scaleY;
  into[6] = 2 * (y * z + w * x) * scaleY;
  into[8] = 2 * (x * z + w * y) * scaleZ;
  into[9] = 2 * (y * z - w * x) * scaleZ;
  into[10] = (1 - 2 * (x * x + y * y)) * scaleZ;
  into[12] = pose[at + POSITION]!;
  into[13] = pose[at + POSITION + 1]!;
  into[14] = pose[at + POSITION + 2]!;
}

/** Writes `a × b` at `at`. */
export function multiplyAffine(a: Numbers, b: Numbers, into: Float32Array, at: number): void {
  for (let column = 0; column < 16; column += 4) {
    const x = b[column]!;
    const y = b[column + 1]!;
    const z = b[column + 2]!;
    const w = column === 12 ? 1 : 0;
    into[at + column] = a[0]! * x + a[4]! * y + a[8]! * z + a[12]! * w;
    into[at + column + 1] = a[1]! * x + a[5]! * y + a[9]! * z + a[13]! * w;
    into[at + column + 2] = a[2]! * x + a[6]! * y + a[10]! * z + a[14]! * w;
    into[at + column + 3] = w;
  }
}
