import { barInsetOf, detailOf } from '../geometry/outline.ts';
import { lineStyles, type ArcMark, type BoxMark, type Halo } from '../marks.ts';
import { Kind, type QuadBuffer } from './quad-buffer.ts';
import { FAMILIES, Family } from './shape-shader.ts';

/** Starts a quad with a box's outline. */
function addBox(quads: QuadBuffer, kind: number, box: BoxMark): QuadBuffer {
  const { shape = 'rectangle' } = box;
  const family = FAMILIES[shape];
  const detail = detailOf(box);
  const most = shape === 'circle' || shape === 'square' ? Math.min(box.width, box.height) : Infinity;
  const halfWidth = Math.min(box.width, most) / 2;
  const halfHeight = Math.min(box.height, most) / 2;
  const border = box.stroke === undefined ? 0 : (box.strokeWidth ?? 0);
  const style = box.strokeStyle ? lineStyles.indexOf(box.strokeStyle) : 0;
  quads.add(kind, box.x, box.y, halfWidth, halfHeight).set(3, family, detail, border, style);
  if (family !== Family.cut) return quads;
  const mirror = shape === 'parallelogram' ? 2 : shape === 'trapezoid' || shape === 'triangle' ? 1 : 0;
  return quads.set(4, mirror ? box.height : shape === 'octagon' ? detail : halfHeight, mirror, 0, 0);
}

/** The quad is turned so that the arc's middle points up, and is no larger than the arc. */
function addArc(quads: QuadBuffer, kind: number, arc: ArcMark): QuadBuffer {
  const { innerRadius: inner, outerRadius: outer } = arc;
  const half = Math.min((arc.endAngle - arc.startAngle) / 2, Math.PI);
  const cos = Math.cos(arc.startAngle + half);
  const sin = Math.sin(arc.startAngle + half);
  const wide = half > Math.PI / 2;
  const lowest = (wide ? outer : inner) * Math.cos(half);
  const middle = (outer + lowest) / 2;
  const halfWidth = wide ? outer : outer * Math.sin(half);
  return quads
    .add(kind, arc.x + sin * middle, arc.y - cos * middle, halfWidth, outer - middle, cos, sin)
    .set(3, Family.arc, arc.gap ?? 0, 0, 0)
    .set(4, middle, inner, outer, half);
}

const addSolid = (quads: QuadBuffer, kind: number, mark: BoxMark | ArcMark): QuadBuffer =>
  mark.type === 'box' ? addBox(quads, kind, mark) : addArc(quads, kind, mark);

function addHalo(quads: QuadBuffer, box: BoxMark, halo: Halo | undefined): void {
  if (!halo || !(halo.color & 255) || !(halo.radius > 0)) return;
  const { color, radius, offset = 0 } = halo;
  addBox(quads, Kind.halo, box)
    .paint(color)
    .set(5, radius + Math.abs(offset), radius, offset, 0);
}

export const hasSurface = (mark: BoxMark | ArcMark): boolean =>
  mark.type === 'box'
    ? mark.width > 0 && mark.height > 0
    : mark.endAngle > mark.startAngle && mark.outerRadius > mark.innerRadius;

/** What lies around and behind a solid's face: its shadow, glow and sides. */
export function encodeSurround(quads: QuadBuffer, mark: BoxMark | ArcMark): void {
  if (mark.type === 'box') {
    addHalo(quads, mark, mark.shadow);
    addHalo(quads, mark, mark.glow);
  }
  const paint = (mark.type === 'box' && mark.strokeWidth ? mark.stroke : undefined) ?? mark.fill;
  if (mark.depth && paint) addSolid(quads, Kind.side, mark).paint(paint).set(5, 0, mark.depth, 0, 0);
}

export function encodeFace(quads: QuadBuffer, mark: BoxMark | ArcMark): void {
  const box = mark.type === 'box' ? mark : undefined;
  addSolid(quads, Kind.face, mark)
    .paint(mark.fill ?? 0, box?.stroke)
    .set(5, 0, mark.bevel ?? 0, box ? barInsetOf(box) : 0, 0);
}
