import type { Problem } from '../diagnostics.ts';

/** What `parse` returns for a value that the kind refuses. */
export const INVALID: unique symbol = Symbol.for('scenewright.invalid');

declare global {
  /** The platform's own, which this merges with: the compiler is checked without the DOM's types or Node's. */
  interface AbortSignal {
    readonly aborted: boolean;
  }
}

/** How a build may compress a loader's files. `bytes` then gives the compressed copy, which `load` must read too. */
export interface AssetCompression {
  /** An `image` becomes WebP or AVIF, a `model` a .glb with meshopt, and a `video` H.264 with many key frames. */
  readonly format: 'environment' | 'image' | 'model' | 'video';
  /** What `load` will `import()` for a compressed copy, besides its `imports`. */
  readonly imports?: readonly string[];
  /** The longest side, in pixels, that an element with these props has any use for. */
  maxSize?(props: Readonly<Record<string, unknown>>): number;
}

/** Turns a URL into something that a view can use. `bytes` is the one shared download of that URL. */
export interface AssetLoader<Value = unknown> {
  /** `signal` aborts when nothing wants the file any more: pass it to further downloads. */
  load(url: string, bytes: () => Promise<ArrayBuffer>, signal?: AbortSignal): Promise<Value>;
  /** A longer file is refused, and the rest of it is not downloaded. */
  readonly mostBytes?: number;
  /** What `load` will `import()` for this URL, as the specifiers are written, so that a build can preload it. */
  imports?(url: string): readonly string[];
  /** Without it, the loader is always given the file as it is. */
  readonly compression?: AssetCompression;
  dispose?(value: Value): void;
}

/** How a value maps to the numbers that the sampler interpolates. */
export interface NumericCodec<Value> {
  readonly width: number;
  encode(value: Value, into: Float64Array, at: number): void;
  decode(values: Float64Array, at: number): Value;
}

/** Where the ids in a prop count from. */
export interface ReferenceHint {
  /** The name of an element: ids count from the nearest one, which may be the prop's own. Default: full ids. */
  readonly within?: string | undefined;
}

/** Ranges and choices, for editors, generated documentation and "did you mean". */
export interface EditorHint {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly unit?: 'radians' | 'degrees' | 'seconds' | 'milliseconds' | undefined;
  readonly options?: readonly string[] | undefined;
  readonly suggestions?: readonly string[] | undefined;
  readonly extensions?: readonly string[] | undefined;
  /** Present when the value is an id, or a list of ids. */
  readonly reference?: ReferenceHint | undefined;
}

/** One prop's default, validation, interpolation and description. `Input` is what authors write. */
export interface PropKind<Input = unknown, Value = unknown, Required extends boolean = boolean> {
  readonly kind: string;
  readonly about: string;
  /** Completes the sentence "expected ...". */
  readonly expected: string;
  readonly default: Value;
  readonly required: Required;
  readonly hint: EditorHint;
  /** A function is this prop's value, rather than a function of the snapshot context. */
  readonly callable?: boolean;
  /** Absent for a discrete value, which crossfades instead of interpolating. */
  readonly codec?: NumericCodec<Value>;
  /** Present when the value is a URL, or a list of URLs, to load ahead of its scene. */
  readonly loader?: AssetLoader;
  parse(value: unknown): Value | typeof INVALID;
  /** For a value with parts, once `parse` has refused it: reports each wrong part of the prop `name`, and gives the rest. */
  salvage?(value: unknown, name: string, report: (problem: Problem) => void): Value | typeof INVALID;
  /** Never set: it only carries the type. */
  readonly input?: Input;
}

/** What every kind takes. */
export interface KindOptions<Input> {
  readonly about: string;
  readonly default?: Input;
  readonly required?: boolean;
  /** Values for an editor to offer. Others are valid too. */
  readonly suggestions?: readonly string[];
  /** An editor offers the files in `public/` that end in one of these, such as `'.glb'`. */
  readonly extensions?: readonly string[];
}

/** The kind that results from its options: the value is optional unless it is required or has a default. */
export type KindOf<Input, Value, Options> = PropKind<
  Input,
  Options extends { default: unknown } | { required: true } ? Value : Value | undefined,
  Options extends { required: true } ? true : false
>;

/** The behaviour of a kind, apart from the options of one prop. */
export type KindSpec<Value> = Pick<
  PropKind<unknown, Value>,
  'kind' | 'expected' | 'parse' | 'salvage' | 'callable' | 'codec' | 'loader'
> & { readonly hint?: EditorHint };

/** Makes a prop kind. The built-in kinds are all made this way. */
export function defineKind<Input, Value, Options extends KindOptions<Input>>(
  spec: KindSpec<Value>,
  options: Options,
): KindOf<Input, Value, Options> {
  const fallback = options.default === undefined ? undefined : spec.parse(options.default);
  if (fallback === INVALID) {
    throw new TypeError(`The default of the prop "${options.about}" is not ${spec.expected}.`);
  }
  const { about, required = false, suggestions, extensions } = options;
  const hint = { ...spec.hint, ...(suggestions && { suggestions }), ...(extensions && { extensions }) };
  const kind = { ...spec, hint, about, required };
  return { ...kind, default: fallback } as KindOf<Input, Value, Options>;
}
