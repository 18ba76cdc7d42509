import { MeshoptSimplifier, type Flags } from 'meshoptimizer/simplifier';
import { createArray, type Stream } from './gltf-document.ts';

/** Marks a vertex that no index names. */
const UNUSED = 0xffffffff;
/** A vertex is compared with at most this many others at its position. */
const MAX_TWINS = 32;

/** The least and greatest of each component. */
export function boundsOf({ values, size }: Stream): { min: number[]; max: number[] } {
  const min = new Array<number>(size).fill(Infinity);
  const max = new Array<number>(size).fill(-Infinity);
  for (let at = 0; at < values.length; at++) {
    min[at % size] = Math.min(min[at % size]!, values[at]!);
    max[at % size] = Math.max(max[at % size]!, values[at]!);
  }
  return { min, max };
}

/** The longest side of the box round the values. */
export function extentOf(stream: Stream): number {
  const { min, max } = boundsOf(stream);
  return Math.max(...max.map((most, axis) => most - min[axis]!));
}

/** The stream with its integers as the fractions that they stand for. */
export function asFloats(stream: Stream): Stream {
  const { values, accessor } = stream;
  if (values instanceof Float32Array) return stream;
  const isSigned = values instanceof Int8Array || values instanceof Int16Array;
  const greatest = accessor.normalized ? 2 ** (values.BYTES_PER_ELEMENT * 8 - Number(isSigned)) - 1 : 1;
  return { ...stream, values: Float32Array.from(values, (value) => value / greatest) };
}

/** Points the indices of vertices that are alike in every stream at one of them. */
export function weld(indices: Uint32Array, positions: Float32Array, streams: readonly Stream[]): Uint32Array {
  const areAlike = (a: number, b: number) =>
    streams.every(({ values, size }) => {
      for (let at = 0; at < size; at++) if (values[a * size + at] !== values[b * size + at]) return false;
      return true;
    });
  const twins = new Map<number, number[]>();
  const welded = MeshoptSimplifier.generatePositionRemap(positions, 3).map((first, vertex) => {
    if (first === vertex) return vertex;
    const others = twins.get(first) ?? [first];
    const alike = others.find((other) => areAlike(other, vertex));
    if (alike === undefined && others.length < MAX_TWINS) twins.set(first, [...others, vertex]);
    return alike ?? vertex;
  });
  return indices.map((vertex) => welded[vertex]!);
}

/** The stream with each vertex moved to the place that `remap` gives it. */
export function remapStream({ accessor, size, values }: Stream, remap: Uint32Array, count: number): Stream {
  const moved = createArray(accessor.componentType, count * size);
  remap.forEach((to, from) => {
    if (to !== UNUSED) for (let at = 0; at < size; at++) moved[to * size + at] = values[from * size + at]!;
  });
  return { accessor: { ...accessor, count }, size, values: moved };
}

/** How much a change of normal or colour counts beside one of shape. With less, flat faces take on the shading of their bevels. */
const GUIDE_WEIGHT = 0.5;

const STEPS = [-1, 0, 1];
const DIRECTIONS = STEPS.flatMap((x) => STEPS.flatMap((y) => STEPS.map((z) => [x, y, z] as const)));

/** The outermost vertices, by which a model is fitted to its place. If they moved, it would jump as it sharpens. */
function lockOutermost(indices: Uint32Array, positions: Float32Array): Uint8Array {
  const locks = new Uint8Array(positions.length / 3);
  for (const [x, y, z] of DIRECTIONS) {
    let [outermost, reach] = [0, -Infinity];
    for (const vertex of indices) {
      const own =
        x * positions[vertex * 3]! + y * positions[vertex * 3 + 1]! + z * positions[vertex * 3 + 2]!;
      if (own > reach) [outermost, reach] = [vertex, own];
    }
    locks[outermost] = 1;
  }
  return locks;
}

/** Fewer triangles, which stray from these by about `error` at most, and keep the shading of `guides` in mind. */
export function simplify(
  indices: Uint32Array,
  positions: Float32Array,
  guides: readonly Stream[],
  error: number,
  flags: readonly Flags[],
): Uint32Array {
  const stride = guides.reduce((sum, { size }) => sum + size, 0);
  const count = positions.length / 3;
  const attributes = new Float32Array(count * stride);
  let offset = 0;
  for (const { values, size } of guides) {
    values.forEach(
      (value, at) => (attributes[Math.floor(at / size) * stride + offset + (at % size)] = value),
    );
    offset += size;
  }
  const weights = new Array<number>(stride).fill(GUIDE_WEIGHT);
  const locks = lockOutermost(indices, positions);
  const [fewer] = MeshoptSimplifier.simplifyWithAttributes(
    indices,
    positions,
    3,
    attributes,
    stride,
    weights,
    locks,
    0,
    error,
    ['ErrorAbsolute', ...flags],
  );
  return fewer.length > 0 ? fewer : indices;
}
