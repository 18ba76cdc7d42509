import type { Viewport } from '@scenewright/core';
import { isColor, paintOf } from '../any-color.ts';
import { alphaOf, hexOf } from '../paint.ts';
import { tag } from './markup.ts';

const DEGREES = { deg: 1, turn: 360, rad: 180 / Math.PI, grad: 0.9 };
const PLACES = new Map(Object.entries({ left: 0, top: 0, center: 0.5, right: 1, bottom: 1 }));

/** A percentage as a share. A length in any other unit gives NaN. */
const shareOf = (word: string): number => (/%$|^0$/.test(word) ? parseFloat(word) / 100 : NaN);

/** Splits at the commas that are outside brackets. */
const argumentsOf = (list: string): string[] => list.split(/,(?![^()]*\))/).map((part) => part.trim());

function stopsToSvg(stops: readonly string[]): string | undefined {
  const parsed = stops.flatMap((stop) => {
    const [, color = '', places = ''] = /^(.*?)((?:\s+-?[\d.]+%?)*)$/s.exec(stop) ?? [];
    return (places.match(/\S+/g) ?? ['']).map((place) => ({ color, offset: parseFloat(place) / 100 }));
  });
  if (parsed.length === 0 || !parsed.every(({ color }) => isColor(color))) return undefined;
  parsed[0]!.offset ||= 0;
  if (Number.isNaN(parsed.at(-1)!.offset)) parsed.at(-1)!.offset = 1;
  return parsed
    .map((stop, index) => {
      if (Number.isNaN(stop.offset)) {
        const next = parsed.findIndex(({ offset }, other) => other > index && !Number.isNaN(offset));
        const before = parsed[index - 1]!.offset;
        stop.offset = before + (parsed[next]!.offset - before) / (next - index + 1);
      }
      const paint = paintOf(stop.color);
      return tag('stop', { offset: stop.offset, 'stop-color': hexOf(paint), 'stop-opacity': alphaOf(paint) });
    })
    .join('');
}

function linearAxis(direction: string, { width, height }: Viewport) {
  const [, amount, unit] = /^(-?[\d.]+)(deg|turn|rad|grad)/.exec(direction) ?? [];
  const toward = (more: string, less: string) =>
    Number(direction.includes(more)) - Number(direction.includes(less));
  const angle = amount
    ? (Number(amount) * DEGREES[unit as keyof typeof DEGREES] * Math.PI) / 180
    : direction.startsWith('to ')
      ? Math.atan2(toward('right', 'left') * height, toward('top', 'bottom') * width)
      : Math.PI;
  const half = (Math.abs(width * Math.sin(angle)) + Math.abs(height * Math.cos(angle))) / 2;
  const [dx, dy] = [half * Math.sin(angle), -half * Math.cos(angle)];
  return { x1: width / 2 - dx, y1: height / 2 - dy, x2: width / 2 + dx, y2: height / 2 + dy };
}

function radialShape(shape: string, { width, height }: Viewport) {
  const [extent = '', at = ''] = shape.split(/\bat\b/);
  const words: string[] = at.match(/\S+/g) ?? [];
  if (/top|bottom/.test(words[0] ?? '') || /left|right/.test(words[1] ?? ''))
    words.unshift(words[1] ?? 'center');
  const [x = 0.5, y = 0.5] = words.map((word) => PLACES.get(word) ?? shareOf(word));
  const [farX, farY] = [Math.max(x, 1 - x) * width, Math.max(y, 1 - y) * height];
  const [givenX, givenY] = (extent.match(/[\d.]+%/g) ?? []).map((size) => parseFloat(size) / 100);
  const round = extent.includes('circle') ? Math.hypot(farX, farY) : undefined;
  const radiusX = givenX ? givenX * width : (round ?? farX * Math.SQRT2);
  const radiusY = givenY ? givenY * height : (round ?? farY * Math.SQRT2);
  return {
    cx: 0,
    cy: 0,
    r: 1,
    gradientTransform: `matrix(${radiusX} 0 0 ${radiusY} ${x * width} ${y * height})`,
  };
}

/** A CSS linear or radial gradient as an SVG definition, or `undefined` if SVG has nothing like it. */
export function gradientToSvg(css: string, id: string, viewport: Viewport): string | undefined {
  const [, kind, list] = /^\s*(linear|radial)-gradient\((.*)\)\s*$/is.exec(css.toLowerCase()) ?? [];
  if (!list) return undefined;
  const parts = argumentsOf(list);
  const head = stopsToSvg(parts.slice(0, 1)) ? '' : parts.shift()!;
  const stops = stopsToSvg(parts);
  const geometry = kind === 'linear' ? linearAxis(head, viewport) : radialShape(head, viewport);
  if (Object.values(geometry).join().includes('NaN')) return undefined;
  return stops && tag(`${kind}Gradient`, { id, gradientUnits: 'userSpaceOnUse', ...geometry }, stops);
}
