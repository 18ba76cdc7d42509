import { fade, measureText, type Mark, type Point, type Rect, type TextMark } from '@scenewright/marks';
import { OPACITY, STRIDE, type Solids, type Style, type Trace } from '../layout/layout.ts';
import type { Body } from './annotations.ts';

/** The side of a cell of the grid that records where the data is, in pixels. */
const CELL = 4;
const BEFORE_ANCHOR = { start: 0, middle: 0.5, end: 1 };

/** Where there is room for text in a chart. Text may lie over data if it must, but never over other text. */
export interface LabelSpace {
  readonly bounds: Rect;
  /** How much data lies under a box, in cells. What is faint counts for less. */
  inkUnder(box: Rect): number;
  /** The same for a straight line. Crossing text counts for much. */
  inkAlong(from: Point, to: Point): number;
  /** Whether a box is inside the bounds, and clear of all text. */
  isFree(box: Rect): boolean;
  /** Records a box of text. */
  take(box: Rect): void;
  /** Records a line, which text then keeps off. */
  drawLine(from: Point, to: Point, weight?: number): void;
}

export const overlap = (a: Rect, b: Rect): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const grow = ({ x, y, width, height }: Rect, by: number): Rect => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
});

export const clamp = (value: number, min: number, max: number): number => Math.max(Math.min(value, max), min);

/** Moves a box as little as it takes to be inside `bounds`. */
export const moveInside = (box: Rect, bounds: Rect): Rect => ({
  ...box,
  x: clamp(box.x, bounds.x, bounds.x + bounds.width - box.width),
  y: clamp(box.y, bounds.y, bounds.y + bounds.height - box.height),
});

export function boxOfText(mark: TextMark): Rect {
  const width = measureText(mark.text, mark);
  const x = mark.x - width * BEFORE_ANCHOR[mark.anchor ?? 'middle'];
  return { x, y: mark.y - mark.size * 0.6, width, height: mark.size * 1.2 };
}

/** The box of a bar, point or cell. */
export function boxOfSolid({ geometry }: Solids, index: number): Rect {
  const [x = 0, y = 0, width = 0, height = 0] = geometry.subarray(index * STRIDE, (index + 1) * STRIDE);
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** A patch of the background behind text. It shows only where the text lies over data. */
export function backingOf(box: Rect, space: LabelSpace, style: Style): Mark {
  const { x, y, width, height } = box;
  return {
    type: 'box',
    x: x + width / 2,
    y: y + height / 2,
    width: width + 6,
    height: height + 2,
    radius: 3,
    fill: fade(style.background, 0.85),
    opacity: Number(space.inkUnder(box) > 4),
  };
}

/** The cheapest of some places, of those whose box is free. Of equals, the first. */
export function cheapest<Place extends { readonly box: Rect }>(
  places: readonly Place[],
  space: LabelSpace,
  costOf: (place: Place, index: number) => number,
): Place | undefined {
  let best: Place | undefined;
  let least = Infinity;
  places.forEach((place, index) => {
    const cost = space.isFree(place.box) ? costOf(place, index) : Infinity;
    if (cost < least) [best, least] = [place, cost];
  });
  return best;
}

/** Calls `visit` about every half cell along a line. */
function walk(from: Point, to: Point, visit: (x: number, y: number) => void): void {
  const steps = Math.ceil((Math.hypot(to.x - from.x, to.y - from.y) * 2) / CELL) || 1;
  for (let step = 0; step <= steps; step++)
    visit(from.x + ((to.x - from.x) * step) / steps, from.y + ((to.y - from.y) * step) / steps);
}

type Paint = (box: Rect, weight: number) => void;

function paintSolids(solids: Solids, paint: Paint): void {
  for (let index = 0; index < solids.fills.length; index++) {
    const opacity = solids.geometry[index * STRIDE + OPACITY]!;
    const weight = opacity > 0.6 ? 1 : 0.2;
    if (!(opacity > 0)) continue;
    if (solids.kind !== 'slice') {
      const box = boxOfSolid(solids, index);
      if (box.width > 0) paint(box, weight);
      continue;
    }
    const [x = 0, y = 0, , radius = 0] = solids.geometry.subarray(index * STRIDE);
    for (let down = -radius; down < radius; down += CELL) {
      const half = Math.sqrt(radius ** 2 - down ** 2);
      paint({ x: x - half, y: y + down, width: half * 2, height: 0 }, 1);
    }
    return;
  }
}

function paintTrace({ points, opacity, fill }: Trace, paint: Paint): void {
  const weight = opacity > 0.6 ? 3 : 0.2;
  for (let at = 3; at < points.length; at += 3) {
    const [from, to] = [at - 3, at].map((start) => ({ x: points[start]!, y: points[start + 1]! })) as [
      Point,
      Point,
    ];
    if (Number.isNaN(from.y + to.y)) continue;
    const base = points[at + 2]!;
    walk(from, to, (x, y) => {
      paint({ x, y, width: 0, height: 0 }, weight);
      if (fill > 0) paint({ x, y: Math.min(y, base), width: 0, height: Math.abs(base - y) }, 0.15);
    });
  }
}

/** The room for text within `bounds`, given what the chart has drawn so far. */
export function labelSpaceOf({ solids, traces, guides, ground }: Body, bounds: Rect): LabelSpace {
  const [columns, rows] = [bounds.width, bounds.height].map(
    (side) => Math.ceil(Math.max(side, 0) / CELL) + 1,
  ) as [number, number];
  const ink = new Float32Array(columns * rows);
  const taken = guides.flatMap(({ marks }) =>
    marks.flatMap((mark) => (mark.type === 'text' && !mark.rotation ? boxOfText(mark) : [])),
  );

  function eachCell({ x, y, width, height }: Rect, visit: (cell: number) => void): void {
    const [left, top] = [(x - bounds.x) / CELL, (y - bounds.y) / CELL];
    const [right, bottom] = [
      Math.min(left + width / CELL, columns - 1),
      Math.min(top + height / CELL, rows - 1),
    ];
    for (let row = Math.max(Math.floor(top), 0); row <= bottom; row++)
      for (let column = Math.max(Math.floor(left), 0); column <= right; column++)
        visit(row * columns + column);
  }
  const paint: Paint = (box, weight) => eachCell(box, (cell) => (ink[cell] = Math.max(ink[cell]!, weight)));
  for (const box of ground?.boxes() ?? []) paint(box, 0.3);
  function inkUnder(box: Rect): number {
    let sum = 0;
    eachCell(box, (cell) => (sum += ink[cell]!));
    return sum;
  }
  for (const own of solids) paintSolids(own, paint);
  for (const trace of traces) paintTrace(trace, paint);

  const loose = grow(bounds, 0.01);
  return {
    bounds,
    inkUnder,
    inkAlong(from, to) {
      const span = {
        x: Math.min(from.x, to.x),
        y: Math.min(from.y, to.y),
        width: Math.abs(to.x - from.x),
        height: Math.abs(to.y - from.y),
      };
      const near = taken.filter((box) => overlap(box, span));
      let sum = 0;
      walk(from, to, (x, y) => {
        const spot = { x, y, width: 0, height: 0 };
        sum += near.some((box) => overlap(box, spot)) ? 20 : inkUnder(spot) / 2;
      });
      return sum;
    },
    isFree: (box) =>
      box.x >= loose.x &&
      box.y >= loose.y &&
      box.x + box.width <= loose.x + loose.width &&
      box.y + box.height <= loose.y + loose.height &&
      !taken.some((other) => overlap(box, other)),
    take: (box) => void taken.push(grow(box, 2)),
    drawLine: (from, to, weight = 3) =>
      walk(from, to, (x, y) => paint({ x, y, width: 0, height: 0 }, weight)),
  };
}
