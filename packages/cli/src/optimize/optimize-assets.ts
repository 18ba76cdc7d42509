import type { Diagnostic } from '@scenewright/compiler';
import { COPIES_READER, type CopyTable } from '@scenewright/core/tooling';
import { availableParallelism } from 'node:os';
import type { ListedAsset, SceneAssets } from '../jobs/list-assets.ts';
import { count } from '../report.ts';
import { openCache, type ContentCache } from './cache.ts';
import { compressFile, type Copy, type FileToCompress, type Outcome } from './compress-file.ts';
import { fromRoot, urlOf, type SiteReader } from './site-reader.ts';

/** A file that a scene loads, and what is fetched for it. */
export interface SceneFile extends Outcome {
  /** The original's path in the site. */
  readonly path: string;
  /** What is fetched first, as a URL from the site's root: the light version, the copy, or else the original. */
  readonly firstUrl: string;
}

/** What compressing a story's files came to. */
export interface Optimized {
  /** The files to add to the site. */
  readonly copies: readonly Copy[];
  /** What the player is told, by way of `copyTableScript`. */
  readonly table: CopyTable['files'];
  readonly scenes: readonly { readonly id: string | undefined; readonly files: readonly SceneFile[] }[];
  /** What reading the table will import, and the decoders of the first scene's copies. */
  readonly imports: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface OptimizeOptions {
  /** Where the copies go, from the site's root. */
  readonly folder: string;
  /** With `false`, the files are only measured. */
  readonly compress?: boolean | undefined;
  readonly cache?: ContentCache | undefined;
}

/** A large texture takes hundreds of megabytes while it is encoded. */
const MAX_AT_ONCE = 4;

const queryOf = (url: string): string => /^[^?#]*(\?[^#]*)/.exec(url)?.[1] ?? '';

/** The per-file opt-out. A server ignores the query, so the same URL works in development. */
const wantsOriginal = (url: string): boolean => new URLSearchParams(queryOf(url)).has('original');

/** One warning for each cause, since all the frames of an image sequence may share it. */
function notesOf(
  files: readonly { readonly path: string; readonly note?: string | undefined }[],
): Diagnostic[] {
  const notes = new Set(files.flatMap(({ note }) => note ?? []));
  return [...notes].map((note) => {
    const [first, ...others] = files.filter((file) => file.note === note);
    const rest =
      others.length > 0
        ? ` So ${others.length === 1 ? 'is' : 'are'} ${count(others.length, 'other file')}.`
        : '';
    return {
      code: 'not-compressed',
      severity: 'warning',
      message: `"/${first!.path}" is shipped as it is, because it ${note}.${rest}`,
      fix: 'To ship it as it is without this note, add ?original to its URL.',
    };
  });
}

async function forEachAtOnce<Item>(
  items: Iterable<Item>,
  work: (item: Item) => Promise<unknown>,
): Promise<void> {
  const waiting = [...items];
  const worker = async () => {
    while (waiting.length > 0) await work(waiting.shift()!);
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), MAX_AT_ONCE) }, worker));
}

/** Compresses the site's own files among those that the scenes load. The originals are only read. */
export async function optimizeAssets(
  scenes: readonly SceneAssets[],
  site: SiteReader,
  { folder, compress = true, cache = openCache() }: OptimizeOptions,
): Promise<Optimized> {
  const jobs = new Map<string, FileToCompress>();

  /** A file that is used twice in one format is compressed once, for the use that needs more of it. */
  function plan({ url, format, maxSize, imports = [] }: ListedAsset) {
    const path = site.find(url);
    if (path === undefined) return [];
    const job = { path, folder, format: compress && !wantsOriginal(url) ? format : undefined, maxSize };
    const key = `${job.format} ${path}`;
    if ((jobs.get(key)?.maxSize ?? 0) <= (maxSize ?? Infinity)) jobs.set(key, job);
    return { key, url: `.${fromRoot(url, path)}`, imports, ...job };
  }

  const planned = scenes.map(({ id, assets }) => ({ id, uses: assets.flatMap(plan) }));
  const outcomes = new Map<string, Outcome>();
  await forEachAtOnce(jobs, async ([key, job]) =>
    outcomes.set(key, await compressFile(job, site.read, cache)),
  );

  const uses = planned.flatMap((scene) => scene.uses).map((use) => ({ ...use, ...outcomes.get(use.key)! }));
  const distinct = <Item>(items: Item[], keyOf: (item: Item) => string) => [
    ...new Map(items.map((item) => [keyOf(item), item])).values(),
  ];
  const table = uses.flatMap(({ url, format, full, light, sizes }) =>
    full
      ? {
          url,
          format: format!,
          full: urlOf(full.path),
          light: light && urlOf(light.path),
          sizes: sizes?.map(({ path, width }) => ({ url: urlOf(path), width })),
        }
      : [],
  );
  const opening = planned[0]?.uses.filter(({ key }) => outcomes.get(key)!.full) ?? [];
  return {
    copies: distinct(
      uses.flatMap(({ full, light, sizes = [] }) => [full ?? [], light ?? [], sizes].flat()),
      ({ path }) => path,
    ),
    table: distinct(table, ({ format, url }) => `${format} ${url}`),
    scenes: planned.map(({ id, uses: own }) => ({
      id,
      files: distinct(own, ({ key }) => key).map(({ key, path, url }) => {
        const outcome = outcomes.get(key)!;
        const first = outcome.light ?? outcome.full;
        return { ...outcome, path, firstUrl: first ? urlOf(first.path) : url };
      }),
    })),
    imports:
      table.length > 0 ? [...new Set([COPIES_READER, ...opening.flatMap(({ imports }) => imports)])] : [],
    diagnostics: notesOf(distinct(uses, ({ key }) => key)),
  };
}
