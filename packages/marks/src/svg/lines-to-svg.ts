import { mixDots } from '../geometry/mix-dots.ts';
import { areaOutline } from '../geometry/outline.ts';
import { isStroked } from '../geometry/stroked-heads.ts';
import { cornersOf, strokesOf, tracePath, type Head } from '../geometry/trace-path.ts';
import type { AreaMark, DotsMark, PathMark } from '../marks.ts';
import { paintAttributes, round, tag, unlessOpaque } from './markup.ts';
import { strokeAttributes } from './solids-to-svg.ts';
import type { SvgWriter } from './svg-writer.ts';

function headToSvg(svg: SvgWriter, head: Head, { stroke, width, opacity: own }: PathMark): string {
  const { kind, x, y, dx, dy, size } = head;
  if (kind === 'none') return '';
  const opacity = unlessOpaque(own);
  if (isStroked(kind)) {
    const line = { ...paintAttributes('stroke', stroke), ...strokeAttributes(width * svg.unit) };
    const d = strokesOf(head, kind, width)
      .map((points) => svg.line(points))
      .join('');
    return tag('path', { d, fill: 'none', ...line, opacity });
  }
  const styling = { ...paintAttributes('fill', stroke), opacity };
  if (kind !== 'circle') return tag('path', { d: `${svg.line(cornersOf(head, kind))}Z`, ...styling });
  const radius = size / 2;
  return tag('circle', {
    cx: svg.x(x - dx * radius),
    cy: svg.y(y - dy * radius),
    r: radius * svg.unit,
    ...styling,
  });
}

/** The first element runs from tip to tip. Under an arrowhead it is unpainted, and a shorter copy shows. */
export function pathToSvg(svg: SvgWriter, path: PathMark): string {
  const { line, start, end } = tracePath(path);
  const whole = { d: svg.line(line.toArray()), fill: 'none' };
  const styling = {
    ...paintAttributes('stroke', path.stroke),
    ...strokeAttributes(path.width * svg.unit, path.style),
    opacity: unlessOpaque(path.opacity),
  };
  if (start.kind === 'none' && end.kind === 'none') return tag('path', { ...whole, ...styling });
  line.trim(start.inset, end.inset);
  return (
    tag('path', { ...whole, ...styling, 'stroke-opacity': 0 }) +
    tag('path', { d: svg.line(line.toArray()), fill: 'none', ...styling }) +
    headToSvg(svg, start, path) +
    headToSvg(svg, end, path)
  );
}

export function areaToSvg(svg: SvgWriter, area: AreaMark): string {
  const { fill, opacity } = area;
  const outline = areaOutline(area);
  const d = outline.length > 0 ? `${svg.line(outline)}Z` : '';
  return tag('path', { d, ...paintAttributes('fill', fill), opacity: unlessOpaque(opacity) });
}

/** Dots of one paint and size are the round caps of one path, which is far lighter than an element for each. */
export function dotsToSvg(svg: SvgWriter, mark: DotsMark): string {
  const { points, fills } = mixDots(mark);
  const byPaint = new Map<number, Map<number, string>>();
  for (let index = 0, at = 0; at < points.length; index++, at += 3) {
    const width = Math.round(points[at + 2]! * svg.unit * 8) / 4;
    if (!(width > 0)) continue;
    let byWidth = byPaint.get(fills[index]!);
    if (!byWidth) byPaint.set(fills[index]!, (byWidth = new Map<number, string>()));
    byWidth.set(width, `${byWidth.get(width) ?? ''}M${svg.x(points[at]!)},${svg.y(points[at + 1]!)}h0`);
  }
  return [...byPaint]
    .flatMap(([paint, byWidth]) =>
      Array.from(byWidth, ([width, d]) =>
        tag('path', {
          d,
          ...paintAttributes('stroke', paint),
          'stroke-width': round(width),
          opacity: unlessOpaque(mark.opacity),
        }),
      ),
    )
    .join('');
}
