import {
  geoAlbersUsa,
  geoArea,
  geoAzimuthalEqualArea,
  geoCentroid,
  geoDistance,
  geoEqualEarth,
  geoIdentity,
  geoMercator,
  type GeoStreamWrapper,
} from 'd3-geo';
import { ChartError } from '../chart-error.ts';
import type { ChartProps } from '../chart-props.ts';
import type { GeoLayer, Ring } from './read-geo.ts';

export type ProjectionName = NonNullable<ChartProps['projection']>;

export interface Projection extends GeoStreamWrapper {
  (point: [number, number]): [number, number] | null;
}

/** A projection, and whether what it takes is longitude and latitude. */
export interface Projector {
  readonly projection: Projection;
  readonly isSpherical: boolean;
}

/** Regions within this angle of their middle, in radians, are drawn about that middle. */
const REGIONAL = 1.2;

/** A map drawn for a screen has no coordinate beyond this. Those of a surveyor's grid are metres or feet. */
const LARGEST_SCREEN = 5000;

/**
 * d3 takes the inside of a ring from its direction, and GeoJSON files run either way. No region is larger than a
 * hemisphere, so that settles it.
 */
export const rewind = (rings: readonly Ring[]): Ring[] =>
  rings.map((ring, index) => {
    const isLarge = geoArea({ type: 'Polygon', coordinates: [ring] }) > 2 * Math.PI;
    return isLarge === index > 0 ? ring : ring.toReversed();
  });

/** The United States: nearly all of it has a place in their projection, and some is in Alaska and some in the east. */
function isUnitedStates(points: Ring): boolean {
  const projection = geoAlbersUsa();
  const placed = points.filter((point) => projection(point));
  const spans = placed.some(([x, y]) => x < -130 && y > 51) && placed.some(([x, y]) => x > -90 && y < 40);
  return spans && placed.length > points.length * 0.85;
}

/** The projection that was asked for, or the one that suits these regions. */
export function projectorFor({ regions }: GeoLayer, asked: ProjectionName | undefined): Projector {
  const points = regions.flatMap(({ parts }) => parts.flatMap(([outer]) => outer!));
  const offGlobe = points.find(([x, y]) => Math.abs(x) > 360.01 || Math.abs(y) > 90.01);
  if (asked === 'planar' || asked === 'screen' || (offGlobe && !asked)) {
    const isScreen = asked ? asked === 'screen' : points.every(([x, y]) => Math.hypot(x, y) < LARGEST_SCREEN);
    return { projection: geoIdentity().reflectY(!isScreen), isSpherical: false };
  }
  if (offGlobe) {
    const message = `the map has the position [${offGlobe.join(', ')}], which is not a longitude and a latitude.`;
    throw new ChartError('bad-map', message, 'It is projected already, so remove projection.');
  }
  const sample = points.filter((_, index) => index % Math.ceil(points.length / 5000) === 0);
  const middle = geoCentroid({ type: 'MultiPoint', coordinates: sample });
  const isRegional = sample.every((point) => geoDistance(point, middle) < REGIONAL);
  const name = asked ?? (isUnitedStates(sample) ? 'albers-usa' : isRegional ? 'azimuthal' : 'equal-earth');
  // The world is cut in the Bering Strait, where that divides no continent.
  const turn: [number, number] = [isRegional ? -middle[0] : -11, 0];
  const projections = {
    'albers-usa': () => geoAlbersUsa(),
    azimuthal: () => geoAzimuthalEqualArea().rotate([-middle[0] || 0, -middle[1] || 0]),
    'equal-earth': () => geoEqualEarth().rotate(turn),
    mercator: () => geoMercator().rotate(turn),
  };
  return { projection: projections[name]().precision(0.05), isSpherical: true };
}
