import { suggest } from '@scenewright/core';
import { ChartError } from '../chart-error.ts';
import { getOrCreate } from '../get-or-create.ts';
import type { Atlas } from './atlas.ts';
import { plainName } from './plain-name.ts';
import type { GeoLayer } from './read-geo.ts';

/** One way of naming the regions of a layer. */
export interface Naming {
  readonly layer: GeoLayer;
  /** The property that it reads. A built-in map's reads them all, and has none. */
  readonly key: string | undefined;
  /** The regions of each plain name. */
  readonly regions: ReadonlyMap<string, readonly number[]>;
  /** The names as the map writes them. */
  readonly names: readonly string[];
}

/** More than a census file has. Later properties are still read when `geoKey` names them. */
const MAX_KEYS = 200;

const namings = new WeakMap<GeoLayer, Map<string | undefined, Naming>>();

function namingOf({ aliases }: Atlas, layer: GeoLayer, key: string | undefined): Naming {
  const known = getOrCreate(namings, layer, () => new Map<string | undefined, Naming>());
  return getOrCreate(known, key, () => {
    const regions = new Map<string, number[]>();
    const lists =
      key === undefined ? (aliases ?? []) : [layer.regions.map(({ names }) => [names.get(key) ?? ''])];
    for (const list of lists) {
      list.forEach((names, region) => {
        for (const plain of names.map(plainName).filter(Boolean)) {
          const named = getOrCreate(regions, plain, () => []);
          if (key !== undefined || named.length === 0) named.push(region);
        }
      });
    }
    return { layer, key, regions, names: lists.slice(0, 2).flat(2).filter(Boolean) };
  });
}

function keysOf({ regions }: GeoLayer): string[] {
  const keys = new Set<string>();
  for (const { names } of regions) for (const key of names.keys()) keys.add(key);
  return [...keys];
}

function unknown(prop: string, value: string, what: string, known: readonly string[]): ChartError {
  const list = known.slice(0, 20).map((name) => `"${name}"`);
  const message = `${prop}="${value}" names no ${what} of the map, which has ${list.join(', ') || 'none'}.`;
  return new ChartError('unknown-map', message, suggest(value, known));
}

/** Every way of naming regions that an author's `geoLayer` and `geoKey` leave open. There is at least one. */
export function namingsOf(atlas: Atlas, geoLayer?: string, geoKey?: string): Naming[] {
  const layers = atlas.layers.filter(({ name }) => name === (geoLayer ?? name));
  if (layers.length === 0)
    throw unknown('geoLayer', geoLayer!, 'object', atlas.layers.map(({ name }) => name).filter(Boolean));
  const found = layers.flatMap((layer) => {
    const keys = keysOf(layer);
    if (geoKey !== undefined) return keys.includes(geoKey) ? namingOf(atlas, layer, geoKey) : [];
    const open = atlas.aliases || keys.length === 0 ? [undefined] : keys.slice(0, MAX_KEYS);
    return open.map((key) => namingOf(atlas, layer, key));
  });
  if (found.length === 0) throw unknown('geoKey', geoKey!, 'property', [...new Set(layers.flatMap(keysOf))]);
  return found;
}

/** The naming that knows the most of these plain names, and of two that know as many, the less ambiguous. */
export function bestNaming(all: readonly Naming[], names: readonly string[]): Naming {
  const scores = all.map(({ regions }) =>
    names.reduce((sum, name) => sum + (regions.has(name) ? 1 + 0.5 / regions.get(name)!.length : 0), 0),
  );
  return all[scores.reduce((best, score, index) => (score > scores[best]! ? index : best), 0)]!;
}
