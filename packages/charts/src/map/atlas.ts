import { describeError, suggest } from '@scenewright/core';
import { ChartError } from '../chart-error.ts';
import type { FormContext } from '../forms/form.ts';
import { getOrCreate } from '../get-or-create.ts';
import { MAX_GEO_BYTES, readGeo, readGeoFile, tooLarge, type GeoLayer } from './read-geo.ts';

/** West, south, east and north. */
export type Box = readonly [number, number, number, number];

/** Regions, and what else is known of them. */
export interface Atlas {
  readonly layers: readonly GeoLayer[];
  /** For each region of its one layer, all that it is called. Of two that share a name, the earlier list has it. */
  readonly aliases?: readonly (readonly (readonly string[])[])[];
  /** Places to focus on that are not regions. */
  readonly views?: Readonly<Record<string, Box>>;
}

const BUILT_IN = new Map<string, () => Promise<{ readonly atlas: Atlas }>>([
  ['world', () => import('./world.ts')],
  ['us-states', () => import('./us-states.ts')],
]);

const ofObjects = new WeakMap<object, Atlas>();
const ofFiles = new WeakMap<Promise<ArrayBuffer>, Promise<Atlas>>();

async function readFile(url: string, bytes: Promise<ArrayBuffer>): Promise<Atlas> {
  try {
    return { layers: readGeoFile(await bytes) };
  } catch (error) {
    if (error instanceof ChartError) throw error;
    if (error instanceof Error && error.name === 'TooLargeError') throw tooLarge('50 MB');
    const message = `the map "${url.slice(0, 200)}" could not be loaded: ${describeError(error)}.`;
    throw new ChartError('map-failed', message, 'Check its URL.');
  }
}

/** What a chart's `geo` stands for. It is the same object for the same file. */
export async function loadAtlas(geo: string | object, download: FormContext['download']): Promise<Atlas> {
  if (typeof geo !== 'string') return getOrCreate(ofObjects, geo, () => ({ layers: readGeo(geo) }));
  const builtIn = BUILT_IN.get(geo);
  if (builtIn) return (await builtIn()).atlas;
  if (!/[./:]/.test(geo)) {
    const message = `geo="${geo}" is not "world", "us-states" or the URL of a file.`;
    throw new ChartError('unknown-map', message, suggest(geo, [...BUILT_IN.keys()]));
  }
  const bytes = download(geo, MAX_GEO_BYTES);
  return getOrCreate(ofFiles, bytes, () => readFile(geo, bytes));
}
