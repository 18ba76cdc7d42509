import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { MeshoptSimplifier, type Flags } from 'meshoptimizer/simplifier';
import type { Quality } from '../compressor.ts';
import type { GlbWriter } from './glb-writer.ts';
import {
  BYTE,
  bytesOfArray,
  FLOAT,
  mapAttributes,
  SHORT,
  type Primitive,
  type Stream,
} from './gltf-document.ts';
import type { OpenModel } from './open-model.ts';
import { asFloats, boundsOf, extentOf, remapStream, simplify, weld } from './vertices.ts';

/** The bits that are kept: of a mesh's extent, of a direction, and of the fraction of a colour or other value. */
const BITS = {
  full: { position: 14, normal: 9, tangent: 6, other: 12 },
  light: { position: 11, normal: 6, tangent: 4, other: 9 },
};

/** `error` is how far a surface may stray, as a share of its mesh's extent. A locked border opens no cracks. */
const SIMPLIFYING: Record<Quality, { error: number; minTriangles: number; flags: Flags[] }> = {
  full: { error: 0.0004, minTriangles: 5000, flags: ['LockBorder'] },
  light: { error: 0.004, minTriangles: 300, flags: [] },
};
/** The attributes whose changes simplifying must follow. */
const GUIDES = /^(NORMAL|COLOR_0|TEXCOORD_[0-3])$/;

const STEPS_PER_TEXEL = 4;
const TRIANGLES = 4;

/**
 * Stores floats as multiples of a power of two that is at most `precision`. They are floats again once decoded,
 * so no node needs a new transform, and poses, skins and attachments are as they were.
 */
function addRounded(writer: GlbWriter, stream: Stream, precision: number, needsBounds: boolean): number {
  const exponent = Math.floor(Math.log2(precision));
  const step = 2 ** exponent;
  // A mantissa has 24 bits, which a small part far from the origin would overflow.
  const fits =
    Math.abs(exponent) < 100 && stream.values.every((value) => Math.abs(value) < step * (2 ** 23 - 1));
  const values = fits ? stream.values.map((value) => Math.round(value / step) * step) : stream.values;
  const bounds = needsBounds ? boundsOf({ ...stream, values }) : { min: undefined, max: undefined };
  const rounded = { ...stream, values, accessor: { ...stream.accessor, ...bounds } };
  if (!fits) return writer.addAttribute(rounded);
  const words = Int32Array.from(values, (value) => (exponent << 24) | ((value / step) & 0xffffff));
  return writer.addAttribute(rounded, { filter: 'EXPONENTIAL', bytes: bytesOfArray(words) });
}

function addDirections(writer: GlbWriter, stream: Stream, bits: number): number {
  const { accessor, values, size } = stream;
  const wide = new Float32Array(accessor.count * 4);
  values.forEach((value, at) => (wide[Math.floor(at / size) * 4 + (at % size)] = value));
  const bytes = MeshoptEncoder.encodeFilterOct(wide, accessor.count, bits > 8 ? 8 : 4, bits);
  const stored = { componentType: bits > 8 ? SHORT : BYTE, normalized: true, min: undefined, max: undefined };
  writer.require('KHR_mesh_quantization');
  return writer.addAttribute(
    { ...stream, accessor: { ...accessor, ...stored } },
    { filter: 'OCTAHEDRAL', bytes },
  );
}

/** Draco has done better than meshopt would, and is left as it is. */
function copyDraco(model: OpenModel, writer: GlbWriter, primitive: Primitive): void {
  const draco = primitive.extensions!.KHR_draco_mesh_compression!;
  const copy = (index: number) => {
    const accessor = model.json.accessors![index]!;
    const isInDraco = accessor.bufferView === undefined && !accessor.sparse;
    return isInDraco ? writer.addAccessor(accessor) : writer.addAttribute(model.readAccessor(index));
  };
  draco.bufferView = writer.addBytes(model.readView(draco.bufferView));
  primitive.attributes = mapAttributes(primitive.attributes, copy);
  primitive.targets = primitive.targets?.map((target) => mapAttributes(target, copy));
  if (primitive.indices !== undefined)
    primitive.indices = writer.addAccessor(model.json.accessors![primitive.indices]!);
}

/** Whether the order of its triangles shows, since they are blended in that order. */
function isBlended({ json }: OpenModel, { material, extensions }: Primitive): boolean {
  const variants = extensions?.KHR_materials_variants?.mappings.map((mapping) => mapping.material) ?? [];
  return [material, ...variants].some(
    (index) => index !== undefined && json.materials?.[index]?.alphaMode === 'BLEND',
  );
}

function compressPrimitive(
  model: OpenModel,
  writer: GlbWriter,
  primitive: Primitive,
  extent: number,
  quality: Quality,
): void {
  const attributes = mapAttributes(primitive.attributes, model.readAccessor);
  const targets = primitive.targets?.map((target) => mapAttributes(target, model.readAccessor));
  const streams = [attributes, ...(targets ?? [])].flatMap((set) => Object.values(set));
  const { POSITION } = attributes;
  if (!POSITION) throw new Error('one of its meshes has no positions');
  const { count } = POSITION.accessor;
  const positions = Float32Array.from(POSITION.values);
  let indices: Uint32Array =
    primitive.indices === undefined
      ? new Uint32Array(count).map((_, vertex) => vertex)
      : Uint32Array.from(model.readAccessor(primitive.indices).values);
  if (
    indices.length === 0 ||
    indices.some((vertex) => vertex >= count) ||
    streams.some(({ accessor }) => accessor.count !== count)
  )
    throw new Error('one of its meshes names vertices that it lacks');

  const areTriangles = (primitive.mode ?? TRIANGLES) === TRIANGLES && indices.length % 3 === 0;
  indices = weld(indices, positions, streams);
  const { error, minTriangles, flags } = SIMPLIFYING[quality];
  // Morph targets and bones bend what is flat at rest, so only a light version gives up some of a skin.
  const isRigid = !targets && !attributes.JOINTS_0;
  if (areTriangles && indices.length > minTriangles * 3 && (isRigid || (quality === 'light' && !targets))) {
    const guides = Object.entries(attributes).flatMap(([name, stream]) =>
      GUIDES.test(name) ? asFloats(stream) : [],
    );
    indices = simplify(indices, positions, guides, (extent * error) / (isRigid ? 1 : 4), flags);
  }
  const [remap, kept] = MeshoptEncoder.reorderMesh(
    indices,
    areTriangles && !isBlended(model, primitive),
    true,
  );

  const bits = BITS[quality];
  function add(source: Stream, name: string, isTarget: boolean): number {
    const stream = remapStream(source, remap, kept);
    if (stream.accessor.componentType !== FLOAT || name.startsWith('_'))
      return addRounded(writer, stream, 0, name === 'POSITION');
    if (name === 'POSITION') return addRounded(writer, stream, extent / 2 ** bits.position, true);
    if (!isTarget && name === 'NORMAL') return addDirections(writer, stream, bits.normal);
    if (!isTarget && name === 'TANGENT') return addDirections(writer, stream, bits.tangent);
    // Weights must still come to 1.
    if (name.startsWith('WEIGHTS_')) return writer.addAttribute(stream);
    if (!name.startsWith('TEXCOORD_')) return addRounded(writer, stream, 1 / 2 ** bits.other, false);
    // A texture transform may stretch a small range over the whole texture.
    const range = model.json.extensionsUsed?.includes('KHR_texture_transform') ? extentOf(stream) / 4 : 1;
    const size = quality === 'light' ? Math.min(model.textureSize / 2, 512) : model.textureSize;
    return addRounded(writer, stream, Math.min(range, 1) / (size * STEPS_PER_TEXEL), false);
  }
  primitive.attributes = mapAttributes(attributes, (stream, name) => add(stream, name, false));
  primitive.targets = targets?.map((target) =>
    mapAttributes(target, (stream, name) => add(stream, name, true)),
  );
  primitive.indices = writer.addIndices(indices, kept, areTriangles);
}

/** Writes every mesh's data, and points its primitives at it. Primitives that shared all their data still do. */
export async function compressMeshes(
  model: OpenModel,
  writer: GlbWriter,
  meshes: readonly { primitives: Primitive[] }[],
  quality: Quality,
): Promise<void> {
  await Promise.all([MeshoptEncoder.ready, MeshoptSimplifier.ready]);
  const written = new Map<string, Primitive>();
  for (const { primitives } of meshes) {
    const plain = primitives.filter(({ extensions }) => !extensions?.KHR_draco_mesh_compression);
    // One grid for all of a mesh's primitives, or cracks would open between them.
    const positions = new Set(plain.flatMap(({ attributes }) => attributes.POSITION ?? []));
    const extent = Math.max(0, ...[...positions].map((index) => extentOf(model.readAccessor(index))));
    for (const primitive of primitives) {
      if (!plain.includes(primitive)) {
        copyDraco(model, writer, primitive);
        continue;
      }
      const key = JSON.stringify([
        primitive.attributes,
        primitive.targets,
        primitive.indices,
        primitive.mode,
        isBlended(model, primitive),
      ]);
      const same = written.get(key);
      if (same)
        Object.assign(primitive, {
          attributes: same.attributes,
          targets: same.targets,
          indices: same.indices,
        });
      else compressPrimitive(model, writer, primitive, extent, quality);
      written.set(key, primitive);
    }
  }
}
