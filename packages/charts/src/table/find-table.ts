import { describeError, describeValue, suggest } from '@scenewright/core';
import { ChartError } from '../chart-error.ts';
import type { Download, Sources } from '../chart-provider.tsx';
import { getOrCreate } from '../get-or-create.ts';
import { MAX_BYTES, tableOfRows, tooLarge, type FileOptions, type Table } from './table.ts';

type Load = (url: string, mostBytes: number) => Promise<ArrayBuffer>;

/** A page that cycles through many files keeps only the latest. */
const MAX_DOWNLOADS = 64;

const tablesOfRows = new WeakMap<readonly unknown[], Table>();

function startDownload(url: string, options: FileOptions, load: Load): Download {
  const table = load(url, MAX_BYTES).then(
    // Charts of rows never fetch the reader.
    async (bytes) => (await import('./read-table.ts')).readTable(bytes, options),
    (error: unknown) => {
      if (error instanceof Error && error.name === 'TooLargeError') throw tooLarge('100 MB');
      throw new ChartError(
        'asset-failed',
        `it could not be loaded: ${describeError(error)}.`,
        'Check its URL.',
      );
    },
  );
  const download = { table, settled: false };
  // Whoever awaits the table reports its failure.
  void Promise.allSettled([table]).then(() => (download.settled = true));
  return download;
}

/** The table of this name, and its URL if it has one. */
export function findTable(
  sources: Sources | undefined,
  name: string,
  options: FileOptions,
  load: Load,
): Download & { readonly url?: string } {
  const names = Object.keys(sources?.data ?? {});
  if (!sources || !names.includes(name)) {
    const known = names.length > 0 ? ` The tables are ${names.map((other) => `"${other}"`).join(', ')}.` : '';
    const fix = known
      ? suggest(name, names)
      : `Put <ChartProvider data={{ ${name}: rows }}> around the scenes.`;
    throw new ChartError('unknown-source', `source="${name}" names no table.${known}`, fix);
  }
  const given = sources.data[name];
  if (Array.isArray(given)) {
    return {
      table: Promise.resolve(getOrCreate(tablesOfRows, given, () => tableOfRows(given))),
      settled: true,
    };
  }
  if (typeof given !== 'string' && !(given instanceof URL)) {
    const message = `the table "${name}" is ${describeValue(given)}.`;
    throw new ChartError('bad-table', message, 'Give ChartProvider an array of rows or a URL for it.');
  }
  const { downloads } = sources;
  const url = String(given);
  const download = getOrCreate(downloads, `${JSON.stringify(options)} ${url}`, () =>
    startDownload(url, options, load),
  );
  if (downloads.size > MAX_DOWNLOADS) downloads.delete(downloads.keys().next().value!);
  return { ...download, url };
}
