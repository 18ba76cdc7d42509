import { mixDots } from '../geometry/mix-dots.ts';
import type { ArcMark, BoxMark, DotsMark, Drawing, Point, Rect } from '../marks.ts';
import { encodeArea, encodePath } from './encode-lines.ts';
import { encodeFace, encodeSurround, hasSurface } from './encode-solids.ts';
import { Kind, type QuadBuffer } from './quad-buffer.ts';
import type { Sprites } from './sprites.ts';

function encodeDots(quads: QuadBuffer, mark: DotsMark): void {
  if (mark.to && !quads.kept) return quads.keep(mark);
  const { points, fills } = mixDots(mark);
  for (let index = 0, at = 0; at < points.length; index++, at += 3) {
    const radius = points[at + 2]!;
    if (radius > 0) quads.add(Kind.dot, points[at]!, points[at + 1]!, radius, radius).paint(fills[index]!);
  }
}

const isNear = ({ x, y, width, height }: Rect, point: Point, reach: number): boolean =>
  point.x > x - reach && point.x < x + width + reach && point.y > y - reach && point.y < y + height + reach;

/**
 * Writes a drawing's quads, and returns whether any follows the clock. Text and icons far outside `visible` are
 * left out, so that zooming into a large figure does not fill the atlas.
 */
export function encodeDrawing(
  { items }: Drawing,
  quads: QuadBuffer,
  sprites: Sprites,
  visible: Rect,
): boolean {
  let flows = false;
  quads.clear();

  // In a run of solids at one z, the faces come last, so that no side or shadow covers a neighbour's face.
  const faces: (BoxMark | ArcMark)[] = [];
  const opacities: number[] = [];
  // A count, because emptying an array frees it, and a diagram has a run for each node.
  let waiting = 0;
  function finishRun(): void {
    for (let index = 0; index < waiting; index++) {
      quads.opacity = opacities[index]!;
      encodeFace(quads, faces[index]!);
    }
    waiting = 0;
  }

  let runKind = '';
  for (const item of items) {
    for (const mark of item.marks) {
      const opacity = Math.min((item.opacity ?? 1) * (mark.opacity ?? 1), 1);
      if (!(opacity > 0)) continue;
      const z = mark.z ?? 0;
      const solid = mark.type === 'box' || mark.type === 'arc';
      if (waiting > 0 && (!solid || z !== quads.z || item.kind !== runKind)) finishRun();
      runKind = item.kind;
      quads.opacity = opacity;
      quads.z = z;
      switch (mark.type) {
        case 'box':
        case 'arc':
          if (!hasSurface(mark)) break;
          encodeSurround(quads, mark);
          faces[waiting] = mark;
          opacities[waiting++] = opacity;
          break;
        case 'path':
          flows ||= mark.flow !== undefined;
          encodePath(quads, mark);
          break;
        case 'area':
          encodeArea(quads, mark);
          break;
        case 'dots':
          encodeDots(quads, mark);
          break;
        case 'polygons':
          quads.polygons ??= { marks: [], opacities: [], index: quads.count };
          quads.polygons.marks.push(mark);
          quads.polygons.opacities.push(opacity);
          break;
        case 'text':
          if (mark.text && mark.size > 0 && isNear(visible, mark, mark.size * mark.text.length))
            sprites.addText(quads, mark);
          break;
        case 'icon':
          if (mark.size > 0 && isNear(visible, mark, mark.size)) sprites.addIcon(quads, mark);
      }
    }
  }
  finishRun();
  return flows;
}
