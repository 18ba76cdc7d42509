import { barInsetOf, detailOf, outlineOf } from '../geometry/outline.ts';
import { DASHES } from '../geometry/trace-path.ts';
import type { ArcMark, BoxMark, LineStyle } from '../marks.ts';
import { alphaOf, hexOf } from '../paint.ts';
import type { FlatSpace } from './flat-space.ts';
import { paintAttributes, round, tag, unlessOpaque } from './markup.ts';
import type { SvgWriter } from './svg-writer.ts';

/** The attributes of a line of this style and width, in pixels. */
export function strokeAttributes(width: number, style: LineStyle = 'solid') {
  const [dash, period] = style === 'solid' ? [] : DASHES[style];
  return {
    'stroke-width': width,
    'stroke-dasharray':
      dash === undefined ? undefined : `${round(dash * width)} ${round((period! - dash) * width)}`,
  };
}

/** Of SVG 1.1's primitives. Where `feDropShadow` is unknown, as in librsvg 2.54, it takes the whole box with it. */
function haloFilter(svg: SvgWriter, { glow, shadow, width, height }: BoxMark): string | undefined {
  const halos = [glow, shadow].filter((halo) => halo !== undefined).filter(({ color }) => alphaOf(color) > 0);
  const layers = halos.map(
    ({ color, radius, offset = 0 }, at) =>
      tag('feGaussianBlur', { in: 'SourceAlpha', stdDeviation: radius * svg.unit * 0.36 }) +
      tag('feOffset', { dy: offset * svg.unit, result: 'blur' }) +
      tag('feFlood', { 'flood-color': hexOf(color), 'flood-opacity': alphaOf(color) }) +
      tag('feComposite', { in2: 'blur', operator: 'in', result: `halo${at}` }),
  );
  const merged = [...halos.map((_, at) => `halo${at}`), 'SourceGraphic'].map((name) =>
    tag('feMergeNode', { in: name }),
  );
  const content = layers.join('') && layers.join('') + tag('feMerge', {}, merged.join(''));
  if (!content) return undefined;
  // In coarse steps of the box's own size, so that boxes share a filter.
  const reach = Math.max(...halos.map(({ radius, offset = 0 }) => radius + offset));
  const margin = 50 * Math.min(Math.ceil((2 * reach) / Math.min(width, height)) || 1, 10);
  const [corner, side] = [`${-margin}%`, `${100 + 2 * margin}%`];
  const area = { x: corner, y: corner, width: side, height: side, 'color-interpolation-filters': 'sRGB' };
  return svg.define(content + side, (id) => tag('filter', { id, ...area }, content));
}

/** The path data of the lines inside a cylinder, a queue and a subroutine. */
export function innerLines(svg: FlatSpace, box: BoxMark): string | undefined {
  const { x, y, width, height } = box;
  if (box.shape === 'subroutine') {
    const bar = (side: number) =>
      svg.line([0, -height / 2, 0, height / 2], x + side * (width / 2 - barInsetOf(box)), y);
    return bar(-1) + bar(1);
  }
  const lid = detailOf(box);
  if (box.shape === 'queue') {
    const rim = svg.x(x + width / 2 - lid);
    const radii = `${round(lid * svg.unit)},${round((height / 2) * svg.unit)}`;
    return `M${rim},${svg.y(y - height / 2)}A${radii} 0 0 0 ${rim},${svg.y(y + height / 2)}`;
  }
  if (box.shape !== 'cylinder') return undefined;
  const rim = svg.y(y - height / 2 + lid);
  const radii = `${round((width / 2) * svg.unit)},${round(lid * svg.unit)}`;
  return `M${svg.x(x - width / 2)},${rim}A${radii} 0 0 0 ${svg.x(x + width / 2)},${rim}`;
}

export function boxToSvg(svg: SvgWriter, box: BoxMark): string {
  const { x, y, shape = 'rectangle', strokeWidth = 0 } = box;
  const width = Math.max(box.width, 0) * svg.unit;
  const height = Math.max(box.height, 0) * svg.unit;
  const border =
    box.stroke === undefined || strokeWidth === 0
      ? undefined
      : {
          ...paintAttributes('stroke', box.stroke),
          ...strokeAttributes(strokeWidth * svg.unit, box.strokeStyle),
        };
  const opacity = unlessOpaque(box.opacity);
  const styling = { ...paintAttributes('fill', box.fill), ...border, opacity, filter: haloFilter(svg, box) };
  const [cx, cy] = [svg.x(x), svg.y(y)];
  const radius = Math.max(detailOf(box), 0) * svg.unit;
  const lines = border && innerLines(svg, box);
  const inner = lines ? tag('path', { d: lines, fill: 'none', ...border, opacity }) : '';

  if (shape === 'circle') return tag('circle', { cx, cy, r: radius, ...styling });
  if (shape === 'oval') return tag('ellipse', { cx, cy, rx: width / 2, ry: height / 2, ...styling });
  if (shape === 'rectangle' || shape === 'pill' || shape === 'subroutine') {
    const corner = { x: cx - width / 2, y: cy - height / 2 };
    return tag('rect', { ...corner, width, height, rx: radius || undefined, ...styling }) + inner;
  }
  return tag('path', { d: `${svg.line(outlineOf(box), x, y)}Z`, ...styling }) + inner;
}

/** The path data of a whole slice, and of the wedge that cuts the gaps from it if it has any. */
export function arcOutline(svg: FlatSpace, arc: ArcMark): { slice: string; wedge?: string } {
  const { innerRadius: inner, outerRadius: outer, startAngle: start, gap = 0 } = arc;
  const sweep = Math.min(Math.max(arc.endAngle - start, 0), 2 * Math.PI);
  const end = start + sweep;
  const whole = sweep > 2 * Math.PI - 1e-4;
  const at = (radius: number, angle: number) =>
    `${svg.x(arc.x + radius * Math.sin(angle))},${svg.y(arc.y - radius * Math.cos(angle))}`;

  function curve(radius: number, from: number, to: number): string {
    const size = round(radius * svg.unit);
    const turn = (angle: number, large: boolean) =>
      `A${size},${size} 0 ${+large} ${+(to > from)} ${at(radius, angle)}`;
    return whole ? turn((from + to) / 2, false) + turn(to, false) : turn(to, Math.abs(to - from) > Math.PI);
  }

  const back = `L${at(inner, end)}${inner > 0 ? curve(inner, end, start) : ''}Z`;
  const slice = `M${at(outer, start)}${curve(outer, start, end)}${back}`;
  if (!(gap > 0 && sweep > 0) || whole) return { slice };
  const far = outer * 2;
  const trim = Math.min(Math.asin(Math.min(gap / 2 / far, 1)), sweep / 2);
  const apex = at(
    Math.min(gap / 2 / Math.sin(sweep / 2), sweep > Math.PI ? gap * 4 : far),
    start + sweep / 2,
  );
  return { slice, wedge: `M${apex}L${at(far, start + trim)}${curve(far, start + trim, end - trim)}Z` };
}

/** The outline is the whole slice, so that its angle can be read back. A clip cuts the gaps from it. */
export function arcToSvg(svg: SvgWriter, arc: ArcMark): string {
  const { slice, wedge } = arcOutline(svg, arc);
  const clip = wedge && svg.define(wedge, (id) => tag('clipPath', { id }, tag('path', { d: wedge })));
  return tag('path', {
    d: slice,
    ...paintAttributes('fill', arc.fill),
    opacity: unlessOpaque(arc.opacity),
    'clip-path': clip,
  });
}
