import {
  Clipper,
  ClipType,
  FillRule,
  PolyTree64,
  type Path64,
  type Paths64,
  type PolyPath64,
} from 'clipper2-ts';
import { Vector2 } from 'three';

/** Areas are worked out in whole numbers. This many make an em of text, or the longer side of a drawing. */
export const GRID = 2 ** 16;

/** A curve is followed to within this, in steps of the grid. */
const TOLERANCE = 12;

/** One connected area: its edge, anticlockwise, and its holes, clockwise. */
export interface Region {
  readonly edge: Vector2[];
  readonly holes: Vector2[][];
}

export const toGrid = (points: readonly Vector2[], scaleX: number, scaleY = scaleX): Path64 =>
  points.map(({ x, y }) => ({ x: Math.round(x * scaleX), y: Math.round(y * scaleY) }));

function childrenOf(parent: PolyPath64): PolyPath64[] {
  return Array.from({ length: parent.count }, (_, index) => parent.child(index));
}

const pointsOf = ({ polygon }: PolyPath64): Vector2[] => polygon!.map(({ x, y }) => new Vector2(x, y));

/** Merges outlines that overlap, as those of variable fonts and joined scripts do. */
export function regionsOf(outlines: Paths64): Region[] {
  const tree = new PolyTree64();
  const simple = Clipper.simplifyPaths(outlines, TOLERANCE);
  Clipper.booleanOpWithPolyTree(ClipType.Union, simple, null, tree, FillRule.NonZero);
  const under = (parent: PolyPath64): Region[] =>
    childrenOf(parent).flatMap((outer) => {
      const holes = childrenOf(outer);
      return [{ edge: pointsOf(outer), holes: holes.map(pointsOf) }, ...holes.flatMap(under)];
    });
  return under(tree);
}
