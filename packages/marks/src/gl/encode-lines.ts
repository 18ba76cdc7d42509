import { barbsOf, HEAD_BREADTH, lengthOf, slicePath, tracePath, type Head } from '../geometry/trace-path.ts';
import { lineStyles, type AreaMark, type PathMark } from '../marks.ts';
import { addBox } from './encode-solids.ts';
import { Kind, type QuadBuffer } from './quad-buffer.ts';
import { Family } from './shape-shader.ts';

const DIRECTIONS = { forward: 1, backward: 2, bidirectional: 3 };
const HEAD_SHAPES = { filled: 'triangle', diamond: 'diamond', circle: 'circle' } as const;
/** How far a glow reaches, in line widths. */
const HAZE = 3.5;

/** Each segment paints up to the mitres that it shares with its neighbours, so a joint is painted once. */
function encodeSegments(quads: QuadBuffer, points: number[], path: PathMark, total: number): void {
  const { width, flow, glow = 0 } = path;
  const style = path.style ? lineStyles.indexOf(path.style) : 0;
  const reach = flow || glow > 0 ? width * HAZE : 0;
  let along = 0;
  let beforeX = 0;
  let beforeY = 0;
  for (let at = 2; at < points.length; at += 2) {
    const x = points[at]!;
    const y = points[at + 1]!;
    const length = lengthOf(x - points[at - 2]!, y - points[at - 1]!);
    const cos = (x - points[at - 2]!) / length;
    const sin = (y - points[at - 1]!) / length;
    const last = at === points.length - 2;
    const next = last ? 1 : lengthOf(points[at + 2]! - x, points[at + 3]! - y);
    const afterX = last ? 0 : cos + (points[at + 2]! - x) / next;
    const afterY = last ? 0 : sin + (points[at + 3]! - y) / next;
    quads
      .add(Kind.segment, x - (cos * length) / 2, y - (sin * length) / 2, length / 2, width / 2, cos, sin)
      .paint(path.stroke, flow?.color)
      .set(
        3,
        beforeX * cos + beforeY * sin,
        beforeY * cos - beforeX * sin,
        afterX * cos + afterY * sin,
        afterY * cos - afterX * sin,
      )
      .set(4, along, style, flow?.spacing ?? 1, flow?.speed ?? 0)
      .set(5, width / 2 + reach, glow, flow ? DIRECTIONS[flow.direction] : 0, total);
    along += length;
    beforeX = afterX;
    beforeY = afterY;
  }
}

function encodeSides(quads: QuadBuffer, points: number[], { width, stroke, depth = 0 }: PathMark): void {
  for (let at = 2; at < points.length; at += 2) {
    const dx = points[at]! - points[at - 2]!;
    const dy = points[at + 1]! - points[at - 1]!;
    const length = lengthOf(dx, dy);
    quads
      .add(
        Kind.side,
        points[at]! - dx / 2,
        points[at + 1]! - dy / 2,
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
  if (kind === 'open') {
    const points = barbsOf(head, width);
    return encodeSegments(quads, points, { type: 'path', points, stroke, width }, 0);
  }
  const x = head.x - (dx * size) / 2;
  const y = head.y - (dy * size) / 2;
  const box = {
    type: 'box',
    shape: HEAD_SHAPES[kind],
    x,
    y,
    width: size * HEAD_BREADTH[kind],
    height: size,
  } as const;
  addBox(quads, Kind.face, box, -dy, dx).paint(stroke);
}

export function encodePath(quads: QuadBuffer, path: PathMark): void {
  const { points, length, startInset, endInset, heads } = tracePath(path, quads.density);
  const line = slicePath(points, startInset, length - endInset);
  if (path.depth) encodeSides(quads, line, path);
  encodeSegments(quads, line, path, length);
  for (const head of heads) encodeHead(quads, head, path);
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
