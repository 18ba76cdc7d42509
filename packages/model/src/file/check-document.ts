import type { GltfAccessor, GltfJson, GltfPrimitive } from './gltf-json.ts';
import { checkSize } from './size-limit.ts';

/** Deeper than any rig, and shallow enough for code that recurses. */
const DEEPEST = 1000;

/** How many numbers make one element of an accessor, by its `type`. */
export const ACCESSOR_COMPONENTS: Readonly<Record<string, number>> = {
  SCALAR: 1,
  VEC2: 2,
  VEC3: 3,
  VEC4: 4,
  MAT2: 4,
  MAT3: 9,
  MAT4: 16,
};
/** By `componentType`. */
const BYTES: Readonly<Record<number, number>> = { 5120: 1, 5121: 1, 5122: 2, 5123: 2, 5125: 4, 5126: 4 };
const ATTRIBUTE_TYPES = { POSITION: 'VEC3', NORMAL: 'VEC3', JOINTS_0: 'VEC4', WEIGHTS_0: 'VEC4' };

/** Completes "could not be loaded: ...". */
export const damagedFileError = (what: string, cause?: unknown): Error =>
  new Error(`it is damaged: ${what}`, { cause });

export function itemOf<Item>(items: readonly Item[] | undefined, index: number, what: string): Item {
  const item = Number.isInteger(index) ? items?.[index] : undefined;
  if (!item) throw damagedFileError(`it refers to ${what} ${JSON.stringify(index)}, which it lacks`);
  return item;
}

/** Every node, in the scene or not: three's loader would wait for ever on one that is its own ancestor. */
function checkNodes({ nodes = [] }: GltfJson): void {
  const parents = new Map<number, number>();
  nodes.forEach(({ children = [] }, index) => {
    for (const child of children) {
      itemOf(nodes, child, 'node');
      if (parents.has(child)) throw damagedFileError(`node ${child} has two parents`);
      parents.set(child, index);
    }
  });
  for (const index of nodes.keys()) {
    let depth = 1;
    for (let above = parents.get(index); above !== undefined; above = parents.get(above)) {
      if (above === index) throw damagedFileError(`node ${index} is its own ancestor`);
      if (++depth > DEEPEST) throw new Error(`its nodes are nested more than ${DEEPEST} deep`);
    }
  }
}

function checkBuffers(json: GltfJson): void {
  for (const { uri, byteLength } of json.buffers ?? []) {
    if (typeof (uri ?? '') !== 'string' || !(byteLength >= 0))
      throw damagedFileError('a buffer has no valid uri or length');
  }
  for (const { buffer } of json.bufferViews ?? []) itemOf(json.buffers, buffer, 'buffer');
}

/** The bytes that an accessor takes once it is decoded. */
function checkAccessor({ bufferViews }: GltfJson, accessor: GltfAccessor, index: number): number {
  const { type, componentType, count, bufferView, byteOffset = 0 } = accessor;
  const size = ACCESSOR_COMPONENTS[type]! * BYTES[componentType]!;
  if (!size || !Number.isInteger(count) || count < 0)
    throw damagedFileError(`accessor ${index} has no valid type or count`);
  if (bufferView === undefined) return count * size;
  const { byteLength, byteStride } = itemOf(bufferViews, bufferView, 'buffer view');
  const stride = byteStride || size;
  const fits = stride >= size && byteOffset + (count - 1) * stride + size <= byteLength;
  if (!fits) throw damagedFileError(`accessor ${index} does not fit its data`);
  return 0;
}

function checkPrimitive({ accessors }: GltfJson, { attributes, indices, targets = [] }: GltfPrimitive): void {
  const wanted = [attributes, ...targets].flatMap((own) =>
    Object.entries(ATTRIBUTE_TYPES).map(([name, type]) => [name, own[name], type] as const),
  );
  for (const [name, index, type] of [...wanted, ['indices', indices, 'SCALAR'] as const]) {
    if (index !== undefined && itemOf(accessors, index, 'accessor').type !== type)
      throw damagedFileError(`accessor ${index} is not the ${type} that ${name} must be`);
  }
}

/** Refuses what three's loader would hang on, run out of memory on, or pass on to fail in the middle of a frame. */
export function checkDocument(json: GltfJson): void {
  checkNodes(json);
  json.images?.forEach((_, index) => itemOf(json.images, index, 'image'));
  checkBuffers(json);
  checkSize(
    (json.accessors ?? []).reduce((sum, accessor, index) => sum + checkAccessor(json, accessor, index), 0),
  );
  for (const { primitives } of json.meshes ?? [])
    for (const primitive of primitives) checkPrimitive(json, primitive);
}
