import { describeError, describeValue } from '@scenewright/core';
import { feature } from 'topojson-client';
import type { GeometryObject, Topology } from 'topojson-specification';
import { ChartError } from '../chart-error.ts';
import { isRecord } from '../kinds.ts';
import { decodeText } from '../table/decode-text.ts';

/** A closed ring of x, y or longitude, latitude. */
export type Ring = [number, number][];

/** One feature that has an area. */
export interface Region {
  /** Its properties that are text or numbers, and its `id`. */
  readonly names: ReadonlyMap<string, string>;
  /** For each part, its outer ring and then its holes. */
  readonly parts: readonly Ring[][];
}

/** A feature collection, or one object of a topology. */
export interface GeoLayer {
  readonly name: string;
  readonly regions: readonly Region[];
}

export const MAX_GEO_BYTES = 50_000_000;
const MAX_REGIONS = 50_000;
const MAX_POINTS = 2_000_000;
/** How far collections may lie inside each other. */
const MAX_DEPTH = 8;

export const tooLarge = (what: string): ChartError =>
  new ChartError('limit-exceeded', `the map has more than ${what}.`, 'Simplify it, as mapshaper does.');

const badMap = (message: string, fix = 'Give geo a GeoJSON or TopoJSON file of polygons.'): ChartError =>
  new ChartError('bad-map', message, fix);

const listOf = (value: unknown, what: string): unknown[] => {
  if (Array.isArray(value)) return value;
  throw badMap(`the map has ${describeValue(value)} where a list of ${what} is expected.`);
};

/** Some exporters write their numbers as text. */
const numberOf = (value: unknown): number =>
  typeof value === 'number' ? value : typeof value === 'string' && value.trim() ? Number(value) : NaN;

function readRing(given: unknown, count: (points: number) => void): Ring {
  const positions = listOf(given, 'positions');
  count(positions.length);
  const ring = positions.map((position): Ring[number] => {
    const [x, y] = listOf(position, 'coordinates');
    const point: Ring[number] = [numberOf(x), numberOf(y)];
    if (point.every(Number.isFinite)) return point;
    throw badMap(`the map has the position ${describeValue(position)}, which is not two numbers.`);
  });
  return ring[0] && String(ring[0]) !== String(ring.at(-1)) ? [...ring, ring[0]] : ring;
}

/** The polygons of a geometry. Points and lines have none. */
function polygonsOf(geometry: unknown, depth = 0): unknown[] {
  if (!isRecord(geometry) || depth > MAX_DEPTH) return [];
  const { type, coordinates, geometries } = geometry;
  if (type === 'GeometryCollection')
    return listOf(geometries, 'geometries').flatMap((one) => polygonsOf(one, depth + 1));
  return type === 'Polygon' ? [coordinates] : type === 'MultiPolygon' ? listOf(coordinates, 'polygons') : [];
}

function readRegions(json: unknown, count: (points: number) => void): Region[] {
  const features = listOf(isRecord(json) ? (json.features ?? [json]) : json, 'features');
  if (features.length > MAX_REGIONS) throw tooLarge('50,000 regions');
  return features.flatMap((one) => {
    if (!isRecord(one)) return [];
    const parts = polygonsOf('geometry' in one ? one.geometry : one)
      .map((polygon) => listOf(polygon, 'rings').map((ring) => readRing(ring, count)))
      .filter(([outer = []]) => outer.length > 3)
      .map((rings) => rings.filter((ring) => ring.length > 3));
    const properties = [['id', one.id], ...Object.entries(isRecord(one.properties) ? one.properties : {})];
    const names = properties.flatMap(([name, value]) =>
      typeof value === 'string' || typeof value === 'number' ? [[String(name), String(value)] as const] : [],
    );
    return parts.length > 0 ? { names: new Map(names), parts } : [];
  });
}

/** How many points an object stands for. A small file can name one long arc a great many times. */
function pointsOf(object: unknown, arcs: unknown[], depth = 0): number {
  if (typeof object === 'number')
    return listOf(arcs[object < 0 ? ~object : object], 'points of an arc').length;
  const inner = isRecord(object) ? (object.geometries ?? object.arcs) : object;
  if (!Array.isArray(inner) || depth > MAX_DEPTH * 2) return 0;
  return inner.reduce((sum: number, one) => sum + pointsOf(one, arcs, depth + 1), 0);
}

function collectionsOf(json: unknown): [name: string, collection: unknown][] {
  if (!isRecord(json) || json.type !== 'Topology') return [['', json]];
  const objects = Object.entries(isRecord(json.objects) ? json.objects : {});
  const arcs = listOf(json.arcs, 'arcs');
  if (objects.reduce((sum, [, object]) => sum + pointsOf(object, arcs), 0) > MAX_POINTS)
    throw tooLarge('2,000,000 points');
  return objects.map(([name, object]) => {
    try {
      return [name, feature(json as unknown as Topology, object as GeometryObject)];
    } catch (error) {
      throw badMap(`the map's object "${name}" is not valid TopoJSON: ${describeError(error)}.`);
    }
  });
}

/** The layers of parsed GeoJSON or TopoJSON that have regions. There is at least one. */
export function readGeo(json: unknown): GeoLayer[] {
  let points = 0;
  function count(more: number): void {
    if ((points += more) > MAX_POINTS) throw tooLarge('2,000,000 points');
  }
  const layers = collectionsOf(json)
    .map(([name, collection]) => ({ name, regions: readRegions(collection, count) }))
    .filter(({ regions }) => regions.length > 0);
  if (layers.length === 0) throw badMap('the map has no polygons.');
  return layers;
}

/** The same, from a file's bytes. */
export function readGeoFile(bytes: ArrayBuffer): GeoLayer[] {
  let json: unknown;
  try {
    json = JSON.parse(decodeText(bytes));
  } catch (error) {
    const reason = describeError(error).replace(/\.$/, '');
    throw badMap(`the map is not JSON: ${reason}.`, 'Convert it to GeoJSON or TopoJSON, as mapshaper does.');
  }
  return readGeo(json);
}
