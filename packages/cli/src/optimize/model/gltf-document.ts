// The parts of a glTF document that say where its data lies. All the rest is carried over untouched.

export interface MeshoptView {
  buffer: number;
  byteOffset?: number;
  byteLength: number;
  byteStride: number;
  count: number;
  mode: string;
  filter?: string | undefined;
}

export interface BufferView {
  buffer: number;
  byteOffset?: number;
  byteLength: number;
  byteStride?: number | undefined;
  extensions?: { EXT_meshopt_compression?: MeshoptView; KHR_meshopt_compression?: MeshoptView };
}

interface Stored {
  bufferView?: number | undefined;
  byteOffset?: number | undefined;
}

export interface Accessor extends Stored {
  type: string;
  componentType: number;
  count: number;
  normalized?: boolean | undefined;
  min?: number[] | undefined;
  max?: number[] | undefined;
  sparse?: { count: number; indices: Stored & { componentType: number }; values: Stored } | undefined;
}

/** Accessors, by names such as `POSITION`. */
export type Attributes = Record<string, number>;

export interface Primitive {
  attributes: Attributes;
  targets?: Attributes[] | undefined;
  indices?: number | undefined;
  mode?: number;
  material?: number;
  extensions?: {
    KHR_draco_mesh_compression?: { bufferView: number };
    KHR_materials_variants?: { mappings: { material: number }[] };
  };
}

export interface Image {
  uri?: string | undefined;
  bufferView?: number;
  mimeType?: string | undefined;
}

export interface Texture {
  source?: number | undefined;
  sampler?: number;
  extensions?: Record<string, { source?: number } | undefined>;
}

export interface GltfDocument {
  extensionsUsed?: string[];
  extensionsRequired?: string[];
  buffers?: {
    uri?: string;
    byteLength: number;
    extensions?: Partial<Record<string, { fallback?: boolean }>>;
  }[];
  bufferViews?: BufferView[];
  accessors?: Accessor[];
  meshes?: { primitives: Primitive[] }[];
  materials?: { alphaMode?: string }[];
  nodes?: { extensions?: { EXT_mesh_gpu_instancing?: { attributes: Attributes } } }[];
  skins?: { inverseBindMatrices?: number }[];
  animations?: { samplers: { input: number; output: number }[] }[];
  images?: Image[];
  textures?: Texture[];
  samplers?: { magFilter?: number }[];
}

export const COMPONENT_ARRAYS = {
  5120: Int8Array,
  5121: Uint8Array,
  5122: Int16Array,
  5123: Uint16Array,
  5125: Uint32Array,
  5126: Float32Array,
} as const;

export const [BYTE, SHORT, UNSIGNED_SHORT, UNSIGNED_INT, FLOAT] = [5120, 5122, 5123, 5125, 5126];

export type ComponentArray = Int8Array | Uint8Array | Int16Array | Uint16Array | Uint32Array | Float32Array;

/** An accessor's values, `size` to an element, with nothing between them. */
export interface Stream {
  readonly accessor: Accessor;
  readonly size: number;
  readonly values: ComponentArray;
}

export const createArray = (componentType: number, length: number): ComponentArray =>
  new COMPONENT_ARRAYS[componentType as keyof typeof COMPONENT_ARRAYS](length);

export const bytesOfArray = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

export const mapAttributes = <From, To>(
  attributes: Readonly<Record<string, From>>,
  change: (value: From, name: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name, change(value, name)]));
