import type { Point, Polygons, Rect } from '@scenewright/marks';
import { geoStream } from 'd3-geo';
import { ChartError } from '../chart-error.ts';
import { getOrCreate } from '../get-or-create.ts';
import { projectorFor, rewind, type ProjectionName, type Projector } from './projections.ts';
import type { GeoLayer, Region } from './read-geo.ts';
import { boundsOf, centreOf, isInRing, signedArea, unite, type FlatRing } from './rings.ts';

/** A region on the plane. One that the projection has no place for has no area. */
export interface Shape extends Polygons {
  readonly name: string;
  readonly area: number;
  /** A point well inside its largest part. */
  readonly centre: Point;
  /** Its bounds without its distant islands. */
  readonly mainland: Rect;
}

/** A layer, projected once. Every scene that shows it only moves and scales it. */
export interface Geography {
  readonly regions: readonly Shape[];
  readonly bounds: Rect;
  /** Where a position of the map's own coordinates is, or NaN. */
  place(x: number, y: number): Point;
}

/** The longer side of every geography, so that 32 bits hold its coordinates well. */
const SIZE = 1000;

const geographies = new WeakMap<GeoLayer, Map<ProjectionName | undefined, Geography>>();

/** A region's parts, projected. A part that is cut at the map's edge becomes several. */
function project({ parts }: Region, { projection, isSpherical }: Projector): FlatRing[][] {
  return parts.flatMap((part) => {
    const rings: FlatRing[] = [];
    const ignore = () => undefined;
    geoStream(
      { type: 'Polygon', coordinates: isSpherical ? rewind(part) : part },
      projection.stream({
        lineStart: () => rings.push([]),
        point: (x, y) => rings.at(-1)!.push(x, y),
        lineEnd: ignore,
        polygonStart: ignore,
        polygonEnd: ignore,
      }),
    );
    if (!isSpherical) return [rings];
    const holes = rings.filter((ring) => signedArea(ring) < 0);
    const outers = rings.filter((ring) => signedArea(ring) > 0);
    return outers.map((outer) => [
      outer,
      ...holes.filter((hole) => outers.length === 1 || isInRing(outer, hole[0]!, hole[1]!)),
    ]);
  });
}

const gapBetween = (a: Rect, b: Rect): number =>
  Math.hypot(
    Math.max(a.x - b.x - b.width, b.x - a.x - a.width, 0),
    Math.max(a.y - b.y - b.height, b.y - a.y - a.height, 0),
  );

function shapeOf({ names }: Region, parts: FlatRing[][], set: readonly Shape[], index: number): Shape {
  const areas = parts.map(([outer]) => Math.abs(signedArea(outer!)));
  const boxes = parts.map(([outer]) => boundsOf(outer!));
  const largest = areas.reduce((best, area, at) => (area > areas[best]! ? at : best), 0);
  const main = boxes[largest]!;
  const isMain = (box: Rect, at: number) =>
    areas[at]! > areas[largest]! / 4 || gapBetween(box, main) < Math.hypot(main.width, main.height) / 6;
  return {
    name: names.get('name') ?? names.get('id') ?? String(index + 1),
    parts,
    set,
    index,
    area: areas.reduce((sum, area) => sum + area, 0),
    bounds: unite(boxes),
    mainland: unite(boxes.filter(isMain)),
    centre: (parts[largest] && centreOf(parts[largest], main)) ?? { x: 0, y: 0 },
  };
}

function projectLayer(layer: GeoLayer, name: ProjectionName | undefined): Geography {
  const projector = projectorFor(layer, name);
  const projected = layer.regions.map((region) => project(region, projector));
  const rings = projected.flat(2);
  const whole = unite(rings.map(boundsOf));
  const scale = SIZE / Math.max(whole.width, whole.height);
  if (!(whole.width > 0 && whole.height > 0 && scale > 0)) {
    const message = 'no region of the map has an area in its projection.';
    throw new ChartError('bad-map', message, 'Check its coordinates, or use another projection.');
  }
  for (const ring of rings)
    ring.forEach((value, at) => (ring[at] = (value - (at % 2 ? whole.y : whole.x)) * scale));
  const regions: Shape[] = [];
  layer.regions.forEach((region, index) => regions.push(shapeOf(region, projected[index]!, regions, index)));
  return {
    regions,
    bounds: { x: 0, y: 0, width: whole.width * scale, height: whole.height * scale },
    place(x, y) {
      const isOnGlobe = !projector.isSpherical || (Math.abs(x) <= 360 && Math.abs(y) <= 90);
      const [across, down] = (isOnGlobe && projector.projection([x, y])) || [NaN, NaN];
      return { x: (across - whole.x) * scale, y: (down - whole.y) * scale };
    },
  };
}

export const geographyOf = (layer: GeoLayer, projection: ProjectionName | undefined): Geography =>
  getOrCreate(
    getOrCreate(geographies, layer, () => new Map<ProjectionName | undefined, Geography>()),
    projection,
    () => projectLayer(layer, projection),
  );
