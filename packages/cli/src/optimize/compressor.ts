/** `light` is shown while `full` is on its way. */
export type Quality = 'full' | 'light';

export interface SourceFile {
  readonly bytes: Uint8Array;
  /** The longest side, in pixels, that the story has any use for. It is `Infinity` for an image in text. */
  readonly maxSize: number | undefined;
  /** Reads a file that this one names by a relative URL. It throws if there is none. */
  readBeside(url: string): Uint8Array;
}

/** A file that has been opened, with all that it names, and is ready to be compressed. */
export interface Compression {
  readonly extensionOf: (copy: Uint8Array) => string;
  /** Whether a heavy file may also have a light version. */
  readonly hasLight: boolean;
  compress(quality: Quality): Promise<Uint8Array>;
  /** For an image that a browser may take in several sizes: the full copy's width, and a copy of a lesser one. */
  readonly sizes?:
    { readonly width: number; readonly compress: (width: number) => Promise<Uint8Array> } | undefined;
}

/**
 * The default export of each `compress-*.ts`. It gives `undefined` for a kind of file that is best left alone, such
 * as SVG. Its errors, and those of `compress`, complete the sentence "could not be compressed: ...".
 */
export type Compressor = (source: SourceFile) => Promise<Compression | undefined>;
