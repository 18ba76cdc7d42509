import type { AreaMark, Rect, ShapeName } from '../marks.ts';

/** A box's size and outline. */
export interface Outlined {
  readonly width: number;
  readonly height: number;
  readonly shape?: ShapeName | undefined;
  readonly radius?: number | undefined;
}

/** The cloud's puffs as x, y and two radii, in a box from -1 to 1. The shader is made from the same list. */
export const CLOUD_PUFFS = [
  [-0.66, 0.36, 0.34, 0.6],
  [0.66, 0.34, 0.34, 0.62],
  [-0.36, -0.22, 0.33, 0.58],
  [0.2, -0.24, 0.44, 0.76],
  [0, 0.42, 0.74, 0.58],
] as const;

/** The height of a pentagon's shoulders and half the width of its base, in a box from -1 to 1. */
export const PENTAGON = { shoulder: -0.236, base: 0.618 } as const;

/** How far below the top of a person's head its body starts, in radii of the head. */
export const NECK = 1.7;

const QUARTER_STEPS = 10;

/** The one length besides its size that settles a shape: a corner's radius, a cut, a slant, or half a lid, a wave or a head. */
export function detailOf({ shape = 'rectangle', width, height, radius = 0 }: Outlined): number {
  const short = Math.min(width, height);
  switch (shape) {
    case 'rectangle':
    case 'subroutine':
    case 'square':
      return Math.max(Math.min(radius, short / 2), 0);
    case 'hexagon':
    case 'octagon':
    case 'parallelogram':
    case 'trapezoid':
      return Math.min(height * 0.29, width * 0.25);
    case 'cylinder':
      return Math.min(height * 0.13, width * 0.16);
    case 'queue':
      return Math.min(width * 0.13, height * 0.2);
    case 'document':
      return short * 0.08;
    case 'person':
      return short * 0.24;
    case 'diamond':
    case 'triangle':
      return width / 2;
    default:
      return short / 2;
  }
}

/** A box whose corners are quarters of an ellipse. */
function rounded(x: number, y: number, radiusX: number, radiusY: number): number[] {
  const points: number[] = [];
  const steps = radiusX > 0 ? QUARTER_STEPS : 0;
  for (let corner = 0; corner < 4; corner++) {
    const centreX = (corner % 3 === 0 ? 1 : -1) * (x - radiusX);
    const centreY = (corner < 2 ? 1 : -1) * (y - radiusY);
    for (let step = 0; step <= steps; step++) {
      const angle = ((corner + step / QUARTER_STEPS) * Math.PI) / 2;
      points.push(centreX + radiusX * Math.cos(angle), centreY + radiusY * Math.sin(angle));
    }
  }
  return points;
}

/** Each ray from the centre leaves the cloud where it leaves the last of the puffs. */
function cloud(x: number, y: number): number[] {
  return Array.from({ length: 120 }, (_, step) => {
    const [dx, dy] = [Math.cos((step * Math.PI) / 60), Math.sin((step * Math.PI) / 60)];
    const reaches = CLOUD_PUFFS.map(([puffX, puffY, radiusX, radiusY]) => {
      const a = (dx / radiusX) ** 2 + (dy / radiusY) ** 2;
      const b = (dx * puffX) / radiusX ** 2 + (dy * puffY) / radiusY ** 2;
      const square = b * b - a * ((puffX / radiusX) ** 2 + (puffY / radiusY) ** 2 - 1);
      return square < 0 ? 0 : (b + Math.sqrt(square)) / a;
    });
    const reach = Math.max(...reaches);
    return [dx * reach * x, dy * reach * y];
  }).flat();
}

/** The points of a curve, from `pointAt(0)` to `pointAt(1)`. */
const curve = (pointAt: (share: number) => number[]): number[] =>
  Array.from({ length: 31 }, (_, step) => pointAt(step / 30)).flat();

/** A rounded body, with a head of radius `d` between its upper corners. */
function person(x: number, y: number, d: number): number[] {
  const down = (NECK * d) / 2;
  const body = rounded(x, y - down, d, d).map((value, at) => value + (at % 2) * down);
  const reach = Math.acos(1 - NECK);
  const head = curve((share) => {
    const angle = (2 * share - 1) * reach;
    return [d * Math.sin(angle), d - y - d * Math.cos(angle)];
  });
  body.splice(body.length * 0.75, 0, ...head);
  return body;
}

/** A box's outline about its centre, clockwise, as x, y, x, y and so on. Every back end draws this outline. */
export function outlineOf(box: Outlined): number[] {
  const x = box.width / 2;
  const y = box.height / 2;
  const d = detailOf(box);
  switch (box.shape) {
    case 'oval':
      return rounded(x, y, x, y);
    case 'circle':
      return rounded(d, d, d, d);
    case 'cylinder':
      return rounded(x, y, x, d);
    case 'queue':
      return rounded(x, y, d, y);
    case 'square':
      return rounded(Math.min(x, y), Math.min(x, y), d, d);
    case 'pentagon': {
      const [shoulder, base] = [y * PENTAGON.shoulder, x * PENTAGON.base];
      return [0, -y, x, shoulder, base, y, -base, y, -x, shoulder];
    }
    case 'document':
      return [-x, -y, x, -y, ...curve((t) => [x - 2 * x * t, y - d - d * Math.sin(2 * Math.PI * t)])];
    case 'person':
      return person(x, y, d);
    case 'cloud':
      return cloud(x, y);
    case 'diamond':
      return [0, -y, x, 0, 0, y, -x, 0];
    case 'triangle':
      return [0, -y, x, y, -x, y];
    case 'hexagon':
      return [d - x, -y, x - d, -y, x, 0, x - d, y, d - x, y, -x, 0];
    case 'octagon':
      return [d - x, -y, x - d, -y, x, d - y, x, y - d, x - d, y, d - x, y, -x, y - d, -x, d - y];
    case 'parallelogram':
      return [d - x, -y, x, -y, x - d, y, -x, y];
    case 'trapezoid':
      return [d - x, -y, x - d, -y, x, y, -x, y];
    default:
      return rounded(x, y, d, d);
  }
}

/** The line round an area: along its upper edge, and back along its lower. */
export function areaOutline({ points }: AreaMark): number[] {
  const outline: number[] = [];
  for (let at = 0; at < points.length; at += 3) outline.push(points[at]!, points[at + 1]!);
  for (let at = points.length - 3; at >= 0; at -= 3) outline.push(points[at]!, points[at + 2]!);
  return outline;
}

/** A large rectangle inside a box's outline, about the box's centre: where its text goes. */
export function interiorOf(box: Outlined): Rect {
  const { width, height } = box;
  const d = detailOf(box);
  const around = (w: number, h: number, down = 0) => ({ x: -w / 2, y: down - h / 2, width: w, height: h });
  switch (box.shape) {
    case 'oval':
      return around(width * Math.SQRT1_2, height * Math.SQRT1_2);
    case 'circle':
      return around(d * Math.SQRT2, d * Math.SQRT2);
    case 'cylinder':
      return around(width, height - 3 * d, d / 2);
    case 'queue':
      return around(width - 4 * d, height);
    case 'square': {
      const side = Math.min(width, height) - 0.6 * d;
      return around(side, side);
    }
    case 'pentagon':
      return around(width * 0.66, height * 0.66, height * 0.09);
    case 'document':
      return around(width, height - 2 * d, -d);
    case 'person':
      return around(width - 0.6 * d, height - (NECK + 0.6) * d, (NECK * d) / 2);
    case 'cloud':
      return around(width * 0.6, height * 0.56, height * 0.1);
    case 'diamond':
      return around(width / 2, height / 2);
    case 'triangle':
      return around(width / 2, height / 2, height / 4);
    case 'hexagon':
    case 'parallelogram':
    case 'trapezoid':
      return around(width - 2 * d, height);
    case 'octagon':
      return around(width - d, height - d);
    case 'subroutine':
      return around(width - 2 * barInsetOf(box), height - 0.6 * d);
    default:
      return around(width - 0.6 * d, height - 0.6 * d);
  }
}

/** How far a subroutine's two bars stand from its sides. */
export const barInsetOf = ({ width, height }: Outlined): number => Math.min(width, height) * 0.14;
