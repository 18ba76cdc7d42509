import { flatPlacement } from '../figure/figure-link.ts';
import type { PaintedFigure } from '../figure/paint-figure.ts';
import type { IconMark, Item, Mark, TextMark } from '../marks.ts';
import { alphaOf, hexOf } from '../paint.ts';
import { CAP_HEIGHT } from '../text/measure-text.ts';
import { familyOf } from '../text/typeface.ts';
import { areaToSvg, dotsToSvg, pathToSvg } from './lines-to-svg.ts';
import { escapeXml, paintAttributes, round, tag, unlessOpaque } from './markup.ts';
import { polygonsToSvg } from './polygons-to-svg.ts';
import { arcToSvg, boxToSvg } from './solids-to-svg.ts';
import { SvgWriter, type OutlineText, type ResolveImage } from './svg-writer.ts';

function textToSvg(svg: SvgWriter, mark: TextMark): string {
  const [x, y] = [svg.x(mark.x), svg.y(mark.y)];
  const size = mark.size * svg.unit;
  const baseline = y + (CAP_HEIGHT / 2) * size;
  const styling = {
    ...paintAttributes('fill', mark.fill),
    opacity: unlessOpaque(mark.opacity),
    transform: mark.rotation ? `rotate(${round((mark.rotation * 180) / Math.PI)} ${x} ${y})` : undefined,
  };
  const d = svg.outline?.(mark, x, baseline, size);
  if (d !== undefined) return tag('path', { d, ...styling, role: 'img', 'aria-label': mark.text });
  const font = { 'font-size': size, 'font-weight': mark.weight, 'text-anchor': mark.anchor ?? 'middle' };
  return tag('text', { x, y: baseline, ...font, ...styling }, escapeXml(mark.text));
}

function iconToSvg(svg: SvgWriter, { src, x, y, size, tint, opacity }: IconMark): string {
  const href = svg.resolve(src);
  if (href === undefined) return '';
  const flood =
    tint === undefined ? '' : tag('feFlood', { 'flood-color': hexOf(tint), 'flood-opacity': alphaOf(tint) });
  const recolour = (id: string) =>
    tag('filter', { id }, flood + tag('feComposite', { in2: 'SourceAlpha', operator: 'in' }));
  return tag('image', {
    x: svg.x(x - size / 2),
    y: svg.y(y - size / 2),
    width: size * svg.unit,
    height: size * svg.unit,
    href,
    opacity: unlessOpaque(opacity),
    filter: flood ? svg.define(flood, recolour) : undefined,
  });
}

function markToSvg(svg: SvgWriter, mark: Mark): string {
  switch (mark.type) {
    case 'box':
      return boxToSvg(svg, mark);
    case 'arc':
      return arcToSvg(svg, mark);
    case 'path':
      return pathToSvg(svg, mark);
    case 'area':
      return areaToSvg(svg, mark);
    case 'dots':
      return dotsToSvg(svg, mark);
    case 'polygons':
      return polygonsToSvg(svg, mark);
    case 'text':
      return textToSvg(svg, mark);
    case 'icon':
      return iconToSvg(svg, mark);
  }
}

const isSeen = ({ opacity = 1 }: Item | Mark): boolean => opacity > 0;

function itemToSvg(svg: SvgWriter, { id, kind, marks, opacity }: Item): string {
  const content = marks.filter(isSeen).map((mark) => markToSvg(svg, mark));
  return tag('g', { 'data-id': id, 'data-kind': kind, opacity: unlessOpaque(opacity) }, content.join(''));
}

/** A figure, face on, as a group whose coordinates are the viewport's pixels. */
export function figureToSvg(
  painted: PaintedFigure,
  prefix: string,
  resolve: ResolveImage,
  { outline, family = familyOf(painted.typeface) }: { outline?: OutlineText; family?: string } = {},
): string {
  const { drawing, region } = painted;
  const svg = new SvgWriter(flatPlacement(painted), prefix, resolve);
  svg.outline = outline;
  const items = drawing.items.filter(isSeen).map((item) => itemToSvg(svg, item));
  const attributes = {
    'data-id': painted.id,
    'data-kind': painted.name.toLowerCase(),
    'font-family': family,
    'text-rendering': 'geometricPrecision',
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
    opacity: unlessOpaque(painted.opacity),
    'clip-path': drawing.clip
      ? svg.define('region', (id) => tag('clipPath', { id }, tag('rect', { ...region })))
      : undefined,
  };
  return svg.definitions() + tag('g', attributes, items.join('\n'));
}
