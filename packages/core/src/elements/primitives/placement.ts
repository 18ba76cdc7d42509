import type { ElementDefinition } from '@scenewright/compiler';
import { Box, Cone, Cylinder, Group, Icosahedron, Plane, Sphere, Torus } from './primitives.ts';

/** The three rows of an affine matrix. */
export const MATRIX_SIZE = 12;

const { slots } = Group.definition;

/** Writes the matrix of the primitive or group at `offset` in `values`. */
export function writeLocalMatrix(values: Float64Array, offset: number, into: Float64Array): void {
  const sx = values[offset + slots.scale]!;
  const sy = values[offset + slots.scale + 1]!;
  const sz = values[offset + slots.scale + 2]!;
  const x = values[offset + slots.rotation]!;
  const y = values[offset + slots.rotation + 1]!;
  const z = values[offset + slots.rotation + 2]!;
  const sinX = Math.sin(x);
  const cosX = Math.cos(x);
  const sinY = Math.sin(y);
  const cosY = Math.cos(y);
  const sinZ = Math.sin(z);
  const cosZ = Math.cos(z);
  into[0] = cosY * cosZ * sx;
  into[1] = -cosY * sinZ * sy;
  into[2] = sinY * sz;
  into[3] = values[offset + slots.position]!;
  into[4] = (cosX * sinZ + sinX * sinY * cosZ) * sx;
  into[5] = (cosX * cosZ - sinX * sinY * sinZ) * sy;
  into[6] = -sinX * cosY * sz;
  into[7] = values[offset + slots.position + 1]!;
  into[8] = (sinX * sinZ - cosX * sinY * cosZ) * sx;
  into[9] = (sinX * cosZ + cosX * sinY * sinZ) * sy;
  into[10] = cosX * cosY * sz;
  into[11] = values[offset + slots.position + 2]!;
}

/** Replaces `matrix` with `parent × matrix`. */
export function applyParent(parent: Float64Array, matrix: Float64Array): void {
  for (let column = 0; column < 4; column++) {
    const x = matrix[column]!;
    const y = matrix[column + 4]!;
    const z = matrix[column + 8]!;
    for (let row = 0; row < MATRIX_SIZE; row += 4) {
      matrix[row + column] =
        parent[row]! * x +
        parent[row + 1]! * y +
        parent[row + 2]! * z +
        (column === 3 ? parent[row + 3]! : 0);
    }
  }
}

/** Writes a shape's extents along x, y and z, and its rounding. See `ShapeMesh`. */
export type SizeWriter = (values: Float64Array, offset: number, into: Float64Array) => void;

const positive = (value: number | undefined): number => (value! > 0 ? value! : 0);

function writeSize(into: Float64Array, x: number, y: number, z: number, rounding: number): void {
  into[0] = x;
  into[1] = y;
  into[2] = z;
  into[3] = rounding;
}

/** Half sizes `x`, `y` and `z`, with edges rounded by `bevel` of the smallest side. */
function writeBevelled(into: Float64Array, x: number, y: number, z: number, bevel: number): void {
  const rounding = Math.min(x, y, z) * Math.min(2 * bevel, 1);
  writeSize(into, x - rounding, y - rounding, z - rounding, rounding);
}

const box = Box.definition.slots;
const cylinder = Cylinder.definition.slots;
const cone = Cone.definition.slots;
const torus = Torus.definition.slots;
const plane = Plane.definition.slots;
const sphere = Sphere.definition.slots;

const icosahedron = Icosahedron.definition.slots;

export type ExtrudedSlots = Record<'size' | 'depth' | 'bevel', number>;

/** Its x and y are those of an outline that is two units each way: `Piece` scales them to the real one. */
export function extrudedSize(slots: ExtrudedSlots): SizeWriter {
  return (values, offset, into) => {
    const size = positive(values[offset + slots.size]);
    const half = (positive(values[offset + slots.depth]) * size) / 2;
    // Never none: the normals of a shape with no rounding would be stretched with its extents.
    const rounding = Math.max(Math.min(values[offset + slots.bevel]! * size, half), size * 1e-6);
    writeSize(into, size, size, positive(half - rounding), rounding);
  };
}

export const sizeWriters = new Map<ElementDefinition, SizeWriter>([
  [
    Icosahedron.definition,
    (values, offset, into) => {
      const radius = positive(values[offset + icosahedron.radius]);
      writeSize(into, radius, radius, radius, 0);
    },
  ],
  [
    Box.definition,
    (values, offset, into) => {
      const at = offset + box.size;
      writeBevelled(
        into,
        positive(values[at]) / 2,
        positive(values[at + 1]) / 2,
        positive(values[at + 2]) / 2,
        positive(values[offset + box.bevel]),
      );
    },
  ],
  [
    Cylinder.definition,
    (values, offset, into) => {
      const radius = positive(values[offset + cylinder.radius]);
      writeBevelled(
        into,
        radius,
        positive(values[offset + cylinder.height]) / 2,
        radius,
        positive(values[offset + cylinder.bevel]),
      );
    },
  ],
  [
    Cone.definition,
    (values, offset, into) => {
      const radius = positive(values[offset + cone.radius]);
      writeSize(into, radius, positive(values[offset + cone.height]) / 2, radius, 0);
    },
  ],
  [
    Torus.definition,
    (values, offset, into) => {
      const radius = positive(values[offset + torus.radius]);
      writeSize(into, radius, radius, 0, positive(values[offset + torus.tube]));
    },
  ],
  [
    Plane.definition,
    (values, offset, into) =>
      writeSize(
        into,
        positive(values[offset + plane.size]) / 2,
        positive(values[offset + plane.size + 1]) / 2,
        0,
        0,
      ),
  ],
  [
    Sphere.definition,
    (values, offset, into) => writeSize(into, 0, 0, 0, positive(values[offset + sphere.radius])),
  ],
]);
