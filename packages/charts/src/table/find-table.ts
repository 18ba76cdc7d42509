import { describeError, describeValue, suggest } from '@scenewright/core';
import { ChartError } from '../chart-error.ts';
import type { Downloads, Sources } from '../chart-provider.tsx';
import { getOrCreate } from '../get-or-create.ts';
import { MAX_BYTES, tableOfRows, tooLarge, type FileOptions, type Table } from './table.ts';

type Load = (url: string, mostBytes: number) => Promise<ArrayBuffer>;

/** A table on its way, or arrived. */
interface Reading {
  readonly table: Promise<Table>;
  settled: boolean;
}

/** A page that cycles through many files keeps only the latest. */
const MAX_DOWNLOADS = 64;

const tablesOfRows = new WeakMap<readonly unknown[], Table>();
/** A player gives the same promise for a URL on every compilation, so a file is read once for each set of options. */
const readings = new WeakMap<Promise<ArrayBuffer>, Map<string, Reading>>();

function startReading(download: Promise<ArrayBuffer>, options: FileOptions): Reading {
  const table = download.then(
    // Charts of rows never fetch the reader.
    async (bytes) => (await import('./read-table.ts')).readFile(bytes, options),
    (error: unknown) => {
      if (error instanceof Error && error.name === 'TooLargeError') throw tooLarge('100 MB');
      throw new ChartError(
        'asset-failed',
        `it could not be loaded: ${describeError(error)}.`,
        'Check its URL.',
      );
    },
  );
  const reading = { table, settled: false };
  // Whoever awaits the table reports its failure.
  void Promise.allSettled([table]).then(() => (reading.settled = true));
  return reading;
}

/** The rows or the URL that a provider has under this name. */
export function findSource(sources: Sources | undefined, name: string): string | readonly unknown[] {
  const names = Object.keys(sources?.data ?? {});
  if (!sources || !names.includes(name)) {
    const known = names.length > 0 ? ` The tables are ${names.map((other) => `"${other}"`).join(', ')}.` : '';
    const fix = known
      ? suggest(name, names)
      : `Put <ChartProvider data={{ ${name}: rows }}> around the scenes.`;
    throw new ChartError('unknown-source', `source="${name}" names no table.${known}`, fix);
  }
  const given = sources.data[name];
  if (Array.isArray(given)) return given as unknown[];
  if (typeof given === 'string' || given instanceof URL) return String(given);
  const message = `the table "${name}" is ${describeValue(given)}.`;
  throw new ChartError('bad-table', message, 'Give ChartProvider an array of rows or a URL for it.');
}

/** The table of these rows, or at this URL. */
export function findTable(
  given: string | readonly unknown[] | undefined,
  options: FileOptions,
  downloads: Downloads,
  load: Load,
): Reading {
  if (given === undefined) {
    const fix = 'Give it data, or put <ChartData source="name" /> directly under it.';
    throw new ChartError('missing-data', 'it has no data, and no ChartData with a source.', fix);
  }
  if (typeof given !== 'string')
    return {
      table: Promise.resolve(getOrCreate(tablesOfRows, given, () => tableOfRows(given))),
      settled: true,
    };
  const download = getOrCreate(downloads, given, () => load(given, MAX_BYTES));
  if (downloads.size > MAX_DOWNLOADS) downloads.delete(downloads.keys().next().value!);
  const known = getOrCreate(readings, download, () => new Map<string, Reading>());
  return getOrCreate(known, JSON.stringify(options), () => startReading(download, options));
}
