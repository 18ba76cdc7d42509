import { describeError, type AssetCompression } from '@scenewright/compiler';
import { posix } from 'node:path';
import { isLocal } from '../jobs/local-files.ts';
import { hashOf, type ContentCache } from './cache.ts';
import type { Compressor } from './compressor.ts';
import { pathOf, type SiteReader } from './site-reader.ts';

type Format = AssetCompression['format'];

/** A file that is written into the site. Its name changes with its contents, so a host may cache it for good. */
export interface Copy {
  readonly path: string;
  readonly contents: Uint8Array;
}

export interface SizedCopy extends Copy {
  readonly width: number;
}

/** What became of one file. With no `full`, it is shipped as it is. */
export interface Outcome {
  /** Of the original and the files that it names. */
  readonly originalBytes: number;
  readonly full?: Copy;
  readonly light?: Copy | undefined;
  /** An image in text at several widths, of which `full` is the last. */
  readonly sizes?: readonly SizedCopy[] | undefined;
  /** Why it has no copy, where its author would want to know. */
  readonly note?: string | undefined;
}

export interface FileToCompress {
  readonly path: string;
  /** With none, the file is only measured. */
  readonly format: Format | undefined;
  /** Where its copies go. */
  readonly folder: string;
  readonly maxSize: number | undefined;
}

/** Each takes a while to import, and many stories need none. */
const COMPRESSORS: Record<Format, () => Promise<{ default: Compressor }>> = {
  environment: () => import('./compress-environment.ts'),
  image: () => import('./compress-image.ts'),
  model: () => import('./compress-model.ts'),
  video: () => import('./compress-video.ts'),
};

/** Raise it when a compressor's output changes, so that no cache holds the old one. */
const RECIPE = '2';

/** Below this, a copy would save less than its decoder costs. */
const MIN_BYTES = 20_000;
const MAX_BYTES = 500e6;
/** A copy of this size takes over a second on a slow phone, and so gets a light version, if that is under half of it. */
const HEAVY_BYTES = 250_000;
/** An image in text also comes in those of these widths that are well under its own. */
const WIDTHS = [640, 1280, 1920, 2560];

/** Compresses one file, or fetches the result from the cache. It never rejects for a fault of the file. */
export async function compressFile(
  { path, format, folder, maxSize }: FileToCompress,
  read: SiteReader['read'],
  cache: ContentCache,
): Promise<Outcome> {
  const bytes = read(path)!;
  const inputs = new Map([[path, bytes]]);
  const sizeOfInputs = () => [...inputs.values()].reduce((sum, { length }) => sum + length, 0);

  function readBeside(url: string): Uint8Array {
    if (!isLocal(url)) throw new Error(`it names "${url}", which is on another host`);
    const sidePath = pathOf(url, posix.dirname(path));
    const side = read(sidePath);
    if (!side) throw new Error(`it names "${url}", which is missing`);
    inputs.set(sidePath, side);
    return side;
  }

  // A .gltf may be small itself, and name much.
  const isGltf = /\.gltf$/i.test(path);
  if (!isGltf && (!format || bytes.length < MIN_BYTES)) return { originalBytes: bytes.length };
  try {
    if (bytes.length > MAX_BYTES) throw new Error(`it is over the limit of ${MAX_BYTES / 1e6} MB`);
    const { default: open } = await COMPRESSORS[format ?? 'model']();
    const compression = await open({ bytes, maxSize, readBeside });
    const originalBytes = sizeOfInputs();
    if (!format || !compression || originalBytes < MIN_BYTES) return { originalBytes };
    const key = [RECIPE, format, String(maxSize), hashOf([...inputs.values()])];

    const copy = async (version: string, make: () => Promise<Uint8Array>): Promise<Copy> => {
      const contents = await cache.get([...key, version], make);
      const name = posix
        .parse(path)
        .name.replace(/[^\w-]+/g, '_')
        .slice(0, 60);
      const hash = hashOf([contents]).slice(0, 10);
      return {
        path: posix.join(
          folder,
          `${name}${version === 'full' ? '' : `-${version}`}-${hash}.${compression.extensionOf(contents)}`,
        ),
        contents,
      };
    };

    const full = await copy('full', () => compression.compress('full'));
    const { length } = full.contents;
    if (Buffer.compare(full.contents, bytes) === 0) return { originalBytes };
    if (length >= originalBytes) return { originalBytes, note: 'came out no smaller' };
    if (compression.sizes) {
      const { width: fullWidth, compress } = compression.sizes;
      const sizes: SizedCopy[] = [];
      for (const width of WIDTHS.filter((width) => width <= fullWidth * 0.8)) {
        const narrower = await copy(`${width}w`, () => compress(width));
        if (narrower.contents.length < length) sizes.push({ ...narrower, width });
      }
      return {
        originalBytes,
        full,
        sizes: sizes.length > 0 ? [...sizes, { ...full, width: fullWidth }] : undefined,
      };
    }
    const light =
      compression.hasLight && length > HEAVY_BYTES
        ? await copy('light', () => compression.compress('light'))
        : undefined;
    return { originalBytes, full, light: light && light.contents.length < length / 2 ? light : undefined };
  } catch (error) {
    const cause = describeError(error)
      .split('\n')[0]!
      .replace(/[.:\s]+$/, '');
    return { originalBytes: sizeOfInputs(), note: format && `could not be compressed: ${cause}` };
  }
}
