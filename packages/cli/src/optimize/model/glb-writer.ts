import { MeshoptEncoder } from 'meshoptimizer/encoder';
import {
  bytesOfArray,
  UNSIGNED_INT,
  UNSIGNED_SHORT,
  type Accessor,
  type BufferView,
  type GltfDocument,
  type Stream,
} from './gltf-document.ts';

const MESHOPT = 'EXT_meshopt_compression';

const padded = (length: number): number => Math.ceil(length / 4) * 4;

/** How values are stored, where that is not as they are read. */
export interface Filtered {
  readonly filter: 'EXPONENTIAL' | 'OCTAHEDRAL';
  readonly bytes: Uint8Array;
}

/** The elements of a vertex attribute must start at multiples of four bytes. */
function alignElements({ values, size }: Stream): Uint8Array {
  const bytes = bytesOfArray(values);
  const width = size * values.BYTES_PER_ELEMENT;
  const stride = padded(width);
  if (stride === width) return bytes;
  const aligned = new Uint8Array((bytes.length / width) * stride);
  for (let at = 0; at < bytes.length; at++)
    aligned[Math.floor(at / width) * stride + (at % width)] = bytes[at]!;
  return aligned;
}

function chunk(type: string, bytes: Uint8Array, fill: number): Buffer {
  const whole = Buffer.alloc(8 + padded(bytes.length), fill);
  whole.writeUInt32LE(whole.length - 8);
  whole.write(type, 4);
  whole.set(bytes, 8);
  return whole;
}

/** Gathers a model's data, compressed with meshopt. Each `add` returns the index of what it added. */
export function createGlbWriter() {
  const accessors: Accessor[] = [];
  const bufferViews: BufferView[] = [];
  const parts: Uint8Array[] = [];
  const required = new Set<string>();
  let storedLength = 0;
  let decodedLength = 0;

  function store(bytes: Uint8Array): BufferView {
    const view = { buffer: 0, byteOffset: storedLength, byteLength: bytes.length };
    parts.push(bytes, new Uint8Array(padded(bytes.length) - bytes.length));
    storedLength += padded(bytes.length);
    return view;
  }

  const addBytes = (bytes: Uint8Array): number => bufferViews.push(store(bytes)) - 1;

  function addEncoded(
    bytes: Uint8Array,
    count: number,
    mode: string,
    isStrided: boolean,
    filter?: string,
  ): number {
    const byteStride = bytes.length / count;
    const encoded = store(MeshoptEncoder.encodeGltfBuffer(bytes, count, byteStride, mode));
    required.add(MESHOPT);
    bufferViews.push({
      buffer: 1,
      byteOffset: decodedLength,
      byteLength: bytes.length,
      byteStride: isStrided ? byteStride : undefined,
      extensions: { [MESHOPT]: { ...encoded, byteStride, count, mode, filter } },
    });
    decodedLength += padded(bytes.length);
    return bufferViews.length - 1;
  }

  const addAccessor = (accessor: Accessor, bufferView?: number): number =>
    accessors.push({ ...accessor, bufferView, byteOffset: undefined, sparse: undefined }) - 1;

  return {
    addBytes,
    addAccessor,
    require: (extension: string): void => void required.add(extension),

    addAttribute(stream: Stream, filtered?: Filtered): number {
      const { accessor } = stream;
      const bytes = filtered?.bytes ?? alignElements(stream);
      return addAccessor(accessor, addEncoded(bytes, accessor.count, 'ATTRIBUTES', true, filtered?.filter));
    },

    /** Adds values that are no vertex attribute, such as keyframes, with no loss. */
    addExact({ accessor, values }: Stream): number {
      const bytes = bytesOfArray(values);
      const isEncodable = (bytes.length / accessor.count) % 4 === 0;
      return addAccessor(
        accessor,
        isEncodable ? addEncoded(bytes, accessor.count, 'ATTRIBUTES', false) : addBytes(bytes),
      );
    },

    addIndices(indices: Uint32Array, vertexCount: number, areTriangles: boolean): number {
      const isShort = vertexCount < 0xffff;
      const bytes = bytesOfArray(isShort ? Uint16Array.from(indices) : indices);
      const count = indices.length;
      return addAccessor(
        { type: 'SCALAR', componentType: isShort ? UNSIGNED_SHORT : UNSIGNED_INT, count },
        addEncoded(bytes, count, areTriangles ? 'TRIANGLES' : 'INDICES', false),
      );
    },

    /** The .glb of a document that refers to what has been added. */
    finish(document: GltfDocument): Buffer {
      const listed = (names: readonly string[] = []) => [
        ...new Set([...names.filter((name) => !name.endsWith('_meshopt_compression')), ...required]),
      ];
      const fallback = { byteLength: decodedLength, extensions: { [MESHOPT]: { fallback: true } } };
      const buffers = [{ byteLength: storedLength }, fallback].filter(({ byteLength }) => byteLength > 0);
      const { extensionsUsed, extensionsRequired } = document;
      const lists = Object.entries({
        accessors,
        bufferViews,
        buffers,
        extensionsUsed: listed(extensionsUsed),
        extensionsRequired: listed(extensionsRequired),
      });
      // glTF forbids an empty list.
      const json = {
        ...document,
        ...Object.fromEntries(lists.map(([name, list]) => [name, list.length > 0 ? list : undefined])),
      };
      const glb = Buffer.concat([
        Buffer.alloc(12, 'glTF'),
        chunk('JSON', Buffer.from(JSON.stringify(json)), 0x20),
        chunk('BIN\0', Buffer.concat(parts), 0),
      ]);
      glb.writeUInt32LE(2, 4);
      glb.writeUInt32LE(glb.length, 8);
      return glb;
    },
  };
}

export type GlbWriter = ReturnType<typeof createGlbWriter>;
