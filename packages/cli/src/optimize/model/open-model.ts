import { ACCESSOR_COMPONENTS, readModel } from '@scenewright/model/server';
import { MeshoptDecoder } from 'meshoptimizer/decoder';
import sharp from 'sharp';
import type { SourceFile } from '../compressor.ts';
import { formatOf, MAX_IMAGE_SIZE } from '../encode-image.ts';
import { bytesOfArray, createArray, type Accessor, type GltfDocument, type Stream } from './gltf-document.ts';

/** A model with the files beside it. Its document is never changed. */
export interface OpenModel {
  readonly json: GltfDocument;
  /** Each image's file. */
  readonly images: readonly Uint8Array[];
  /** The longest side of its largest texture, which decides how fine its coordinates must be. */
  readonly textureSize: number;
  readonly readView: (index: number) => Uint8Array;
  readonly readAccessor: (index: number) => Stream;
}

function slice(bytes: Uint8Array | undefined, start: number, length: number): Uint8Array {
  if (!bytes || start + length > bytes.length) throw new Error('its data is cut short');
  return bytes.subarray(start, start + length);
}

/** A palette of a few pixels still has edges that coordinates must not cross. */
const MIN_TEXTURE_SIZE = 512;

/** sharp reads no KTX2, so that counts as the largest. */
async function sizeOf(image: Uint8Array): Promise<number> {
  if (formatOf(image) === 'ktx2') return MAX_IMAGE_SIZE;
  const { width, height } = await sharp(image).metadata();
  return Math.min(Math.max(width, height), MAX_IMAGE_SIZE);
}

export async function openModel(source: SourceFile): Promise<OpenModel> {
  const model = readModel(new Uint8Array(source.bytes).buffer);
  const json = model.json as GltfDocument;
  const readUri = async (uri: string) =>
    uri.startsWith('data:') ? new Uint8Array(await (await fetch(uri)).arrayBuffer()) : source.readBeside(uri);
  const buffers = await Promise.all(
    (json.buffers ?? []).map(async ({ uri, extensions }, index) => {
      if ((extensions?.EXT_meshopt_compression ?? extensions?.KHR_meshopt_compression)?.fallback)
        return undefined;
      return uri === undefined ? index === 0 && model.binary && new Uint8Array(model.binary) : readUri(uri);
    }),
  );
  await MeshoptDecoder.ready;
  const decoded = new Map<number, Uint8Array>();

  function readView(index: number): Uint8Array {
    const view = json.bufferViews![index]!;
    const packed = view.extensions?.EXT_meshopt_compression ?? view.extensions?.KHR_meshopt_compression;
    const { buffer, byteOffset = 0, byteLength } = packed ?? view;
    const bytes = slice(buffers[buffer] || undefined, byteOffset, byteLength);
    if (!packed) return bytes;
    if (!decoded.has(index)) {
      const { count, byteStride, mode, filter } = packed;
      const target = new Uint8Array(count * byteStride);
      MeshoptDecoder.decodeGltfBuffer(target, count, byteStride, bytes, mode, filter);
      decoded.set(index, target);
    }
    return decoded.get(index)!;
  }

  function readValues(
    { bufferView, byteOffset = 0, componentType, count }: Omit<Accessor, 'type'>,
    size: number,
  ) {
    const values = createArray(componentType, count * size);
    if (bufferView === undefined || count === 0) return values;
    const width = size * values.BYTES_PER_ELEMENT;
    const stride = json.bufferViews![bufferView]!.byteStride ?? width;
    const from = slice(readView(bufferView), byteOffset, stride * (count - 1) + width);
    const to = bytesOfArray(values);
    if (stride === width) to.set(from);
    else
      for (let at = 0; at < to.length; at++) to[at] = from[Math.floor(at / width) * stride + (at % width)]!;
    return values;
  }

  function readAccessor(index: number): Stream {
    const accessor = json.accessors![index]!;
    const { sparse, componentType } = accessor;
    const size = ACCESSOR_COMPONENTS[accessor.type]!;
    const values = readValues(accessor, size);
    if (sparse) {
      const { count } = sparse;
      const changes = readValues({ ...sparse.values, componentType, count }, size);
      for (const [at, element] of readValues({ ...sparse.indices, count }, 1).entries())
        values.set(changes.subarray(at * size, (at + 1) * size), element * size);
    }
    return { accessor, size, values };
  }

  const images = await Promise.all(
    (json.images ?? []).map(async ({ uri, bufferView }) =>
      uri === undefined ? readView(bufferView!) : readUri(uri),
    ),
  );
  const textureSize =
    images.length > 0
      ? Math.max(MIN_TEXTURE_SIZE, ...(await Promise.all(images.map(sizeOf))))
      : MAX_IMAGE_SIZE;
  return { json, images, textureSize, readView, readAccessor };
}
