import { FINEST_DETAIL, thinRings } from '../geometry/thin-rings.ts';
import type { Polygons, PolygonsMark } from '../marks.ts';
import { cssOf, setStroke, type Pen } from './pen.ts';

/** The path that was last drawn, with the power of two that it is detailed enough for. */
const paths = new WeakMap<Polygons, { readonly level: number; readonly path: Path2D }>();

function pathOf(polygons: Polygons, pixelsPerUnit: number): Path2D {
  const level = 2 ** Math.round(Math.log2(pixelsPerUnit));
  const known = paths.get(polygons);
  if (known?.level === level) return known.path;
  const path = new Path2D();
  for (const ring of thinRings(polygons, FINEST_DETAIL / level)) {
    path.moveTo(ring[0]!, ring[1]!);
    for (let at = 2; at < ring.length; at += 2) path.lineTo(ring[at]!, ring[at + 1]!);
    path.closePath();
  }
  paths.set(polygons, { level, path });
  return path;
}

export function drawPolygons(pen: Pen, mark: PolygonsMark): void {
  const { context, space } = pen;
  const { unit } = space;
  const { scale, clip } = mark;
  const path = pathOf(mark.polygons, scale * unit * pen.pixelRatio);
  context.save();
  if (clip) {
    context.beginPath();
    context.rect(space.x(clip.x), space.y(clip.y), clip.width * unit, clip.height * unit);
    context.clip();
  }
  context.transform(scale * unit, 0, 0, scale * unit, space.x(mark.x), space.y(mark.y));
  context.fillStyle = cssOf(mark.fill);
  context.fill(path, 'evenodd');
  setStroke(pen, mark.stroke, mark.strokeWidth / scale);
  if (mark.strokeWidth > 0) context.stroke(path);
  context.restore();
}
