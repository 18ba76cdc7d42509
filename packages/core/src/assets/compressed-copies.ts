import type { AssetCompression } from '@scenewright/compiler';
import { array, literal, number, object, optional, string, type infer as Infer } from 'zod/mini';
import { parseUrl } from '../base/parse-url.ts';
import { COPY_TABLES } from '../base/page-data.ts';

const copyTable = object({
  version: literal(1),
  /** The site's root, as seen from the page. The URLs below are relative to it. */
  base: string(),
  files: array(
    object({
      url: string(),
      format: string(),
      full: string(),
      light: optional(string()),
      sizes: optional(array(object({ url: string(), width: number() }))),
    }),
  ),
});

/** What a build fetches in place of each file: the text of `<script type="application/json" data-scenewright-assets>`. */
export type CopyTable = Infer<typeof copyTable>;

/** The addresses of a file's compressed copy, and of a light version that is shown until that has come. */
export interface Copies {
  readonly full: string;
  readonly light: string | undefined;
  /** An image at several widths, narrowest first. */
  readonly sizes: readonly { readonly url: string; readonly width: number }[] | undefined;
}

const tables = new WeakMap<Element, Map<string, Copies>>();

/** A table that is damaged or of another version lists nothing, and the originals are loaded. */
function readTable(text: string): Map<string, Copies> {
  try {
    const { base, files } = copyTable.parse(JSON.parse(text));
    const locate = (url: string) => new URL(url, new URL(base, document.baseURI)).href;
    return new Map(
      files.map(({ url, format, full, light, sizes }) => [
        `${format} ${locate(url)}`,
        {
          full: locate(full),
          light: light && locate(light),
          sizes: sizes?.map(({ url, width }) => ({ url: locate(url), width })),
        },
      ]),
    );
  } catch {
    console.warn('The page’s list of compressed files cannot be read, so the originals are loaded.');
    return new Map();
  }
}

/** The copies that the page lists for a file, if any. */
export function findCopies(address: string, format: AssetCompression['format']): Copies | undefined {
  if (typeof document === 'undefined') return undefined;
  for (const script of document.querySelectorAll(COPY_TABLES)) {
    const url = parseUrl(address, document.baseURI);
    if (!url) break;
    if (!tables.has(script)) tables.set(script, readTable(script.textContent));
    const copies = tables.get(script)!.get(`${format} ${url.href}`);
    if (copies) return copies;
  }
  return undefined;
}
