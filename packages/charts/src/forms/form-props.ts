import { choice, defineKind, flag, INVALID, text } from '@scenewright/core';
import { isRecord, type About } from '../kinds.ts';

/** A kind for a list of at least `least` values that pass a test. One value is a list of one. */
const listKind = <Value, Given = readonly Value[]>(
  expected: string,
  least: number,
  test: (value: unknown, index: number, all: unknown[]) => boolean,
  about: string,
) =>
  defineKind<Given, readonly Value[], About>(
    {
      kind: 'values',
      expected,
      parse(given) {
        const list = [given].flat();
        return list.length >= least && list.every(test) ? (list as Value[]) : INVALID;
      },
    },
    { about },
  );

export const rangeFieldsKind = listKind<string>(
  'two fields',
  2,
  (value, index) => typeof value === 'string' && index < 2,
  'The fields of the two ends of each dot’s range.',
);

/** The props that only a map has. */
export const mapProps = {
  geo: defineKind<string | URL | object, string | object, About & { extensions: string[] }>(
    {
      kind: 'geo',
      expected: '"world", "us-states", or GeoJSON or TopoJSON or its URL',
      parse: (given) =>
        given instanceof URL ? given.href : typeof given === 'string' || isRecord(given) ? given : INVALID,
    },
    {
      about: 'A map’s regions: `world` (the default), `us-states`, or GeoJSON or TopoJSON or its URL.',
      extensions: ['.json', '.geojson', '.topojson'],
    },
  ),
  geoLayer: text({ about: 'The object of a TopoJSON file to draw. Default: the one that matches best.' }),
  geoKey: text({ about: 'The property that names a region, or `id`. Default: the one that matches best.' }),
  projection: choice(['equal-earth', 'mercator', 'albers-usa', 'azimuthal', 'planar', 'screen'], {
    about: 'Default: what suits the map.',
  }),
  focus: listKind<string | number, string | number | readonly (string | number)[]>(
    'a place, a list of places, or [west, south, east, north]',
    1,
    (value) => typeof value === 'string' || Number.isFinite(value),
    'The places that fill a map. It flies from one scene’s to the next’s.',
  ),
  longitudeField: text({ about: 'With `latitudeField`, places a symbol for each row on a map.' }),
  latitudeField: text({ about: 'With `longitudeField`, places a symbol for each row on a map.' }),
  colorBreaks: listKind<number>(
    'numbers in ascending order',
    1,
    (value, index, all) => Number.isFinite(value) && !((value as number) <= (all[index - 1] as number)),
    'The values at which a map’s colour steps. Default: it has no steps.',
  ),
  colorRamp: listKind<string>(
    'two or more colours',
    2,
    (value) => typeof value === 'string',
    'A map’s colours, from low to high. Default: the theme’s.',
  ),
  ignoreUnmatched: flag({ default: false, about: 'Gives no warning of names that are not on a map.' }),
};
