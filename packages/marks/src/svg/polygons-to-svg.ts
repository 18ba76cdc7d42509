import { FINEST_DETAIL, thinRings } from '../geometry/thin-rings.ts';
import type { PolygonsMark, Rect } from '../marks.ts';
import { paintAttributes, tag, unlessOpaque } from './markup.ts';
import type { SvgWriter } from './svg-writer.ts';

function clipTo(svg: SvgWriter, { x, y, width, height }: Rect): string {
  const rect = tag('rect', { x: svg.x(x), y: svg.y(y), width: width * svg.unit, height: height * svg.unit });
  return svg.define(rect, (id) => tag('clipPath', { id }, rect));
}

export function polygonsToSvg(svg: SvgWriter, mark: PolygonsMark): string {
  const { x, y, scale, clip } = mark;
  const rings = thinRings(mark.polygons, FINEST_DETAIL / (scale * svg.unit));
  const scaled = rings.map((ring) => Array.from(ring, (value) => value * scale));
  return tag('path', {
    d: scaled.map((ring) => `${svg.line(ring, x, y)}Z`).join(''),
    ...paintAttributes('fill', mark.fill),
    'fill-rule': 'evenodd',
    ...paintAttributes('stroke', mark.stroke),
    'stroke-width': mark.strokeWidth * svg.unit,
    opacity: unlessOpaque(mark.opacity),
    'clip-path': clip && clipTo(svg, clip),
  });
}
