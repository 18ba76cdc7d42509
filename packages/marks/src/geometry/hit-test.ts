import type { ArcMark, Drawing, Item, Mark, Point, Polygons, Rect } from '../marks.ts';
import { ANCHORS, measureText } from '../text/measure-text.ts';
import { mixDots } from './mix-dots.ts';
import { outlineOf } from './outline.ts';
import { lengthOf } from './polyline.ts';
import { tracePath } from './trace-path.ts';

const TURN = 2 * Math.PI;
/** Anything fainter is as good as gone. */
const FAINTEST = 0.05;

function isInPolygon(points: ArrayLike<number>, x: number, y: number): boolean {
  let inside = false;
  for (let at = 0, before = points.length - 2; at < points.length; before = at, at += 2) {
    const [x0, y0, x1, y1] = [points[before]!, points[before + 1]!, points[at]!, points[at + 1]!];
    if (y0 > y !== y1 > y && x < x0 + ((y - y0) / (y1 - y0)) * (x1 - x0)) inside = !inside;
  }
  return inside;
}

const isInRect = (rect: Rect | undefined, { x, y }: Point): boolean =>
  !rect || (x >= rect.x && x <= rect.x + rect.width && y >= rect.y && y <= rect.y + rect.height);

const isInPolygons = ({ bounds, parts }: Polygons, point: Point): boolean =>
  isInRect(bounds, point) &&
  parts.some((rings) => rings.filter((ring) => isInPolygon(ring, point.x, point.y)).length === 1);

function isNearLine(points: ArrayLike<number>, { x, y }: Point, reach: number): boolean {
  for (let at = 2; at < points.length; at += 2) {
    const [dx, dy] = [points[at]! - points[at - 2]!, points[at + 1]! - points[at - 1]!];
    const [px, py] = [x - points[at - 2]!, y - points[at - 1]!];
    const along = Math.min(Math.max((px * dx + py * dy) / (dx * dx + dy * dy || 1), 0), 1);
    if (lengthOf(px - dx * along, py - dy * along) <= reach) return true;
  }
  return false;
}

function isInArc(arc: ArcMark, x: number, y: number): boolean {
  const radius = lengthOf(x, y);
  const past = (((Math.atan2(x, -y) - arc.startAngle) % TURN) + TURN) % TURN;
  return radius >= arc.innerRadius && radius <= arc.outerRadius && past <= arc.endAngle - arc.startAngle;
}

function isInArea(points: ArrayLike<number>, { x, y }: Point): boolean {
  for (let at = 3; at < points.length; at += 3) {
    const along = (x - points[at - 3]!) / (points[at]! - points[at - 3]!);
    if (!(along >= 0 && along <= 1)) continue;
    const edge = (part: number) => points[at - 3 + part]! * (1 - along) + points[at + part]! * along;
    return (y - edge(1)) * (y - edge(2)) <= 0;
  }
  return false;
}

function isOnDot(points: ArrayLike<number>, { x, y }: Point): boolean {
  for (let at = 0; at < points.length; at += 3) {
    if (lengthOf(x - points[at]!, y - points[at + 1]!) <= points[at + 2]!) return true;
  }
  return false;
}

function covers(mark: Mark, point: Point, slack: number): boolean {
  if (mark.type === 'path') return isNearLine(tracePath(mark).line.toArray(), point, mark.width / 2 + slack);
  if (mark.type === 'area') return isInArea(mark.points, point);
  if (mark.type === 'dots') return isOnDot(mixDots(mark).points, point);
  const x = point.x - mark.x;
  const y = point.y - mark.y;
  if (mark.type === 'polygons')
    return (
      isInRect(mark.clip, point) && isInPolygons(mark.polygons, { x: x / mark.scale, y: y / mark.scale })
    );
  if (mark.type === 'arc') return isInArc(mark, x, y);
  if (mark.type === 'icon') return Math.max(Math.abs(x), Math.abs(y)) <= mark.size / 2;
  if (mark.type === 'box') {
    return (
      Math.abs(x) <= mark.width / 2 && Math.abs(y) <= mark.height / 2 && isInPolygon(outlineOf(mark), x, y)
    );
  }
  const [cos, sin] = [Math.cos(mark.rotation ?? 0), Math.sin(mark.rotation ?? 0)];
  if (Math.abs(y * cos - x * sin) > mark.size * 0.6) return false;
  const along = (x * cos + y * sin) / measureText(mark.text, mark) + ANCHORS[mark.anchor ?? 'middle'];
  return along >= 0 && along <= 1;
}

/** The frontmost item with a mark at `point`. A path counts from up to `slack` away. */
export function hitTest({ items }: Drawing, point: Point, slack = 0): Item | undefined {
  return items.findLast(({ marks, opacity = 1 }) =>
    marks.some((mark) => opacity * (mark.opacity ?? 1) > FAINTEST && covers(mark, point, slack)),
  );
}
