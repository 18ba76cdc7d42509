import { Clipper, EndType, JoinType, PointInPolygonResult, type Path64, type Paths64 } from 'clipper2-ts';
import { Vector2 } from 'three';

/** Areas are worked out in whole numbers. This many make an em of text, or the longer side of a drawing. */
export const GRID = 2 ** 16;

/** A curve is followed to within this, in steps of the grid. */
const TOLERANCE = 12;
const HAIR = 2;

/** One connected area: its edge, anticlockwise, and its holes, clockwise. */
export interface Region {
  readonly edge: Vector2[];
  readonly holes: Vector2[][];
}

export const toGrid = (points: readonly Vector2[], scaleX: number, scaleY = scaleX): Path64 =>
  points.map(({ x, y }) => ({ x: Math.round(x * scaleX), y: Math.round(y * scaleY) }));

const pointsOf = (loop: Path64): Vector2[] => loop.map(({ x, y }) => new Vector2(x, y));

/** `outlines` run anticlockwise, and their holes clockwise. Those that meet are merged. */
export function regionsOf(outlines: Paths64): Region[] {
  // Grown by a hair, nothing merely touches. Where it does, both merging and triangulating can lose a hole.
  const loops = Clipper.inflatePaths(
    Clipper.simplifyPaths(outlines, TOLERANCE),
    HAIR,
    JoinType.Miter,
    EndType.Polygon,
  );
  const smallestFirst = loops.filter(Clipper.isPositive).sort((a, b) => Clipper.area(a) - Clipper.area(b));
  const regions = smallestFirst.map((loop): Region => ({ edge: pointsOf(loop), holes: [] }));
  for (const hole of loops.filter((loop) => !Clipper.isPositive(loop))) {
    const owner = smallestFirst.findIndex(
      (edge) => Clipper.pointInPolygon(hole[0]!, edge) !== PointInPolygonResult.IsOutside,
    );
    regions[owner]?.holes.push(pointsOf(hole));
  }
  return regions;
}
