import {
  emptyTracedPath,
  GLOW_REACH,
  HEAD_BREADTH,
  strokesOf,
  tracePath,
  type Head,
  type TracedPath,
} from '../geometry/trace-path.ts';
import { POINT, type Polyline } from '../geometry/polyline.ts';
import { isStroked } from '../geometry/stroked-heads.ts';
import { lineStyles, type AreaMark, type PathMark } from '../marks.ts';
import { Kind, type QuadBuffer } from './quad-buffer.ts';
import { Family } from './shape-shader.ts';

const DIRECTIONS = { forward: 1, backward: 2, bidirectional: 3 };

const trace = emptyTracedPath();
const headTrace = emptyTracedPath();

/** Each segment paints up to the mitres that it shares with its neighbours, so a joint is painted once. */
function encodeSegments(quads: QuadBuffer, { line, start, end }: TracedPath, path: PathMark): void {
  const { width, flow, glow = 0 } = path;
  const { data, first, last } = line;
  const style = path.style ? lineStyles.indexOf(path.style) : 0;
  const reach = flow || glow > 0 ? width * GLOW_REACH : 0;
  const total = start.inset + line.length + end.inset;
  let beforeX = 0;
  let beforeY = 0;
  let cos = 0;
  let sin = 0;
  // Each point but the first ends a segment, whose mitre there needs the direction of the next.
  for (let at = first; at <= last; at += POINT) {
    const next = at < last ? data[at + POINT + 2]! - data[at + 2]! : 0;
    const nextCos = at < last ? (data[at + POINT]! - data[at]!) / next : -cos;
    const nextSin = at < last ? (data[at + POINT + 1]! - data[at + 1]!) / next : -sin;
    if (at > first) {
      const half = (data[at + 2]! - data[at - 1]!) / 2;
      const afterX = cos + nextCos;
      const afterY = sin + nextSin;
      quads
        .add(Kind.segment, data[at]! - cos * half, data[at + 1]! - sin * half, half, width / 2, cos, sin)
        .paint(path.stroke, flow?.color)
        .set(
          3,
          beforeX * cos + beforeY * sin,
          beforeY * cos - beforeX * sin,
          afterX * cos + afterY * sin,
          afterY * cos - afterX * sin,
        )
        .set(4, data[at - 1]! - data[first + 2]!, style, flow?.spacing ?? 1, flow?.speed ?? 0)
        .set(5, width / 2 + reach, glow, flow ? DIRECTIONS[flow.direction] : 0, total);
      beforeX = afterX;
      beforeY = afterY;
    }
    cos = nextCos;
    sin = nextSin;
  }
}

function encodeSides(
  quads: QuadBuffer,
  { data, first, last }: Polyline,
  { width, stroke, depth = 0 }: PathMark,
): void {
  for (let at = first + POINT; at <= last; at += POINT) {
    const dx = data[at]! - data[at - POINT]!;
    const dy = data[at + 1]! - data[at - POINT + 1]!;
    const length = data[at + 2]! - data[at - 1]!;
    quads
      .add(
        Kind.side,
        data[at]! - dx / 2,
        data[at + 1]! - dy / 2,
        (length + width) / 2,
        width / 2,
        dx / length,
        dy / length,
      )
      .paint(stroke)
      .set(3, Family.box, width / 2, 0, 0)
      .set(5, 0, depth, 0, 0);
  }
}

function encodeHead(quads: QuadBuffer, head: Head, { stroke, width }: PathMark): void {
  const { kind, size, dx, dy } = head;
  if (kind === 'none') return;
  if (isStroked(kind)) {
    for (const points of strokesOf(head, kind, width)) {
      const part: PathMark = { type: 'path', points, stroke, width };
      encodeSegments(quads, tracePath(part, 1, headTrace), part);
    }
    return;
  }
  const half = size / 2;
  const breadth = half * HEAD_BREADTH[kind];
  // The outlines of the shapes `circle`, `triangle` and `diamond`.
  quads
    .add(Kind.face, head.x - dx * half, head.y - dy * half, breadth, half, -dy, dx)
    .paint(stroke)
    .set(3, kind === 'circle' ? Family.box : Family.cut, breadth, 0, 0)
    .set(4, kind === 'filled' ? size : half, kind === 'filled' ? 1 : 0, 0, 0);
}

export function encodePath(quads: QuadBuffer, path: PathMark): void {
  const { line, start, end } = tracePath(path, quads.density, trace);
  line.trim(start.inset, end.inset);
  if (path.depth) encodeSides(quads, line, path);
  encodeSegments(quads, trace, path);
  encodeHead(quads, start, path);
  encodeHead(quads, end, path);
}

export function encodeArea(quads: QuadBuffer, { points, fill }: AreaMark): void {
  for (let at = 3; at < points.length; at += 3) {
    const halfWidth = Math.abs(points[at]! - points[at - 3]!) / 2;
    if (halfWidth === 0) continue;
    const left = points[at]! > points[at - 3]! ? at - 3 : at;
    const right = 2 * at - 3 - left;
    const top = Math.min(points[at - 2]!, points[at - 1]!, points[at + 1]!, points[at + 2]!);
    const bottom = Math.max(points[at - 2]!, points[at - 1]!, points[at + 1]!, points[at + 2]!);
    const y = (top + bottom) / 2;
    quads
      .add(Kind.area, points[left]! + halfWidth, y, halfWidth, bottom - y)
      .paint(fill)
      .set(3, points[left + 1]! - y, points[right + 1]! - y, points[left + 2]! - y, points[right + 2]! - y);
  }
}
