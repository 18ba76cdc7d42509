/** The parts of a glTF document that are read here. three's loader reads the rest. */
export interface GltfJson {
  readonly asset?: { readonly version?: string };
  readonly extensionsUsed?: readonly string[];
  readonly extensionsRequired?: readonly string[];
  readonly extensions?: { readonly KHR_materials_variants?: { readonly variants?: readonly Named[] } };
  readonly scene?: number;
  readonly scenes?: readonly { readonly nodes?: readonly number[] }[];
  readonly nodes?: readonly GltfNode[];
  readonly meshes?: readonly GltfMesh[];
  readonly materials?: readonly GltfMaterial[];
  readonly textures?: readonly {
    readonly source?: number;
    readonly extensions?: Readonly<Record<string, { readonly source?: number } | undefined>>;
  }[];
  readonly skins?: readonly { readonly joints: readonly number[] }[];
  readonly animations?: readonly GltfAnimation[];
  readonly accessors?: readonly GltfAccessor[];
  readonly bufferViews?: readonly {
    readonly buffer: number;
    readonly byteOffset?: number;
    readonly byteLength: number;
    readonly byteStride?: number;
  }[];
  readonly buffers?: readonly {
    readonly uri?: string;
    readonly byteLength: number;
    readonly extensions?: Readonly<Record<string, { readonly fallback?: boolean } | undefined>>;
  }[];
  readonly images?: readonly (Named & { readonly uri?: string; readonly bufferView?: number })[];
}

interface Named {
  readonly name?: string;
}

export interface GltfAccessor {
  readonly type: string;
  readonly componentType: number;
  readonly count: number;
  readonly bufferView?: number;
  readonly byteOffset?: number;
  readonly max?: readonly number[];
}

/** Accessors, by names such as `POSITION`. */
type Attributes = Readonly<Record<string, number>>;

export interface GltfNode extends Named {
  readonly children?: readonly number[];
  readonly mesh?: number;
  readonly skin?: number;
  readonly extensions?: Readonly<Record<string, unknown>>;
}

export interface GltfPrimitive {
  readonly attributes: Attributes;
  readonly indices?: number;
  readonly material?: number;
  readonly mode?: number;
  readonly targets?: readonly Attributes[];
  readonly extensions?: {
    readonly KHR_materials_variants?: {
      readonly mappings: readonly { readonly material: number; readonly variants: readonly number[] }[];
    };
  };
}

interface GltfMesh extends Named {
  readonly primitives: readonly GltfPrimitive[];
  readonly extras?: { readonly targetNames?: readonly string[] };
}

interface GltfAnimation extends Named {
  readonly samplers: readonly { readonly input: number }[];
  readonly channels: readonly GltfChannel[];
}

export interface GltfChannel {
  readonly target: {
    readonly node?: number;
    readonly path: string;
    readonly extensions?: { readonly KHR_animation_pointer?: { readonly pointer?: unknown } };
  };
}

export interface GltfMaterial extends Named {
  readonly extensions?: {
    readonly KHR_materials_pbrSpecularGlossiness?: {
      readonly diffuseFactor?: unknown;
      readonly diffuseTexture?: unknown;
      readonly specularFactor?: unknown;
      readonly glossinessFactor?: number;
      readonly specularGlossinessTexture?: unknown;
    };
  };
}
