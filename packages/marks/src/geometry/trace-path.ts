import type { Arrowhead, LineStyle, PathMark } from '../marks.ts';
import { lengthOf, POINT, Polyline } from './polyline.ts';
import { isStroked, STROKED_HEADS, type StrokedKind } from './stroked-heads.ts';

/** An arrowhead: its tip, the unit vector that it points along, and its length. */
export interface Head {
  kind: Arrowhead;
  x: number;
  y: number;
  dx: number;
  dy: number;
  size: number;
  /** How much of the line is left to it, so that nothing is painted twice while it fades. */
  inset: number;
}

/** A path as it is drawn. */
export interface TracedPath {
  /** From tip to tip, with its corners rounded and its undrawn part gone. */
  readonly line: Polyline;
  readonly start: Head;
  readonly end: Head;
}

/** A dash's length and period, in line widths. Round caps add to the dash. */
export const DASHES: Record<Exclude<LineStyle, 'solid'>, readonly [dash: number, period: number]> = {
  dashed: [3, 7],
  dotted: [0, 3],
};

/** An arrowhead's width, over its length. */
export const HEAD_BREADTH = { filled: 0.9, diamond: 0.7, circle: 1 } as const;

/** How far a glow reaches, in line widths. */
export const GLOW_REACH = 3.5;

const MAX_CORNER_STEPS = 5;

/** How many chords keep within a tenth of a pixel of a corner that reaches this many pixels. */
const stepsFor = (pixels: number): number => Math.min(Math.ceil(Math.sqrt(3.5 * pixels)), MAX_CORNER_STEPS);

const noHead = (): Head => ({ kind: 'none', x: NaN, y: NaN, dx: NaN, dy: NaN, size: NaN, inset: NaN });

export const emptyTracedPath = (): TracedPath => ({ line: new Polyline(), start: noHead(), end: noHead() });

function fillLine(line: Polyline, { points, cornerRadius = 0 }: PathMark, density: number): void {
  line.reset((points.length / 2) * (cornerRadius > 0 ? MAX_CORNER_STEPS + 1 : 1));
  for (let at = 0; at < points.length; at += 2) {
    const x = points[at]!;
    const y = points[at + 1]!;
    if (!(cornerRadius > 0) || at === 0 || at === points.length - 2) {
      line.add(x, y);
      continue;
    }
    const backX = points[at - 2]! - x;
    const backY = points[at - 1]! - y;
    const onX = points[at + 2]! - x;
    const onY = points[at + 3]! - y;
    const back = lengthOf(backX, backY);
    const on = lengthOf(onX, onY);
    const reach = Math.min(cornerRadius, back / 2, on / 2);
    if (reach === 0 || backX * onX + backY * onY < -0.98 * back * on) {
      line.add(x, y);
      continue;
    }
    const steps = stepsFor(reach * density);
    for (let step = 0; step <= steps; step++) {
      const t = step / steps;
      const before = ((1 - t) * (1 - t) * reach) / back;
      const after = (t * t * reach) / on;
      line.add(x + backX * before + onX * after, y + backY * before + onY * after);
    }
  }
  line.measure();
}

/** The head at one end of a line. It points along the chord of as much of the line as it is long. */
function placeHead(head: Head, line: Polyline, path: PathMark, atEnd: boolean): void {
  const { width, arrowSize = width * 5 } = path;
  const { data, length } = line;
  const kind = (atEnd ? path.arrowEnd : path.arrowStart) ?? 'none';
  const stroked = isStroked(kind) ? STROKED_HEADS[kind] : undefined;
  const times = stroked?.size ?? (kind === 'diamond' ? 1.3 : kind === 'filled' ? 1 : 0.8);
  const size = Math.min(arrowSize * times, length / 2);
  head.kind = length > 1e-6 && size > 0 ? kind : 'none';
  head.inset = 0;
  if (head.kind === 'none') return;

  const tip = atEnd ? line.last : line.first;
  const step = atEnd ? -POINT : POINT;
  let at = tip + step;
  while (Math.abs(data[at + 2]! - data[tip + 2]!) < size) at += step;
  const past =
    (Math.abs(data[at + 2]! - data[tip + 2]!) - size) / Math.abs(data[at + 2]! - data[at - step + 2]!);
  const dx = data[tip]! - data[at]! - (data[at - step]! - data[at]!) * past;
  const dy = data[tip + 1]! - data[at + 1]! - (data[at - step + 1]! - data[at + 1]!) * past;
  const chord = lengthOf(dx, dy) || 1;
  head.x = data[tip]!;
  head.y = data[tip + 1]!;
  head.dx = dx / chord;
  head.dy = dy / chord;
  head.size = size;
  head.inset = stroked
    ? width + stroked.inset * size
    : Math.max(size + width * (kind === 'diamond' ? -0.3 : 0.2), 0);
}

/** Works out a path's corners, drawn part and arrowheads, for every back end. `density` is in pixels for each unit. */
export function tracePath(path: PathMark, density = Infinity, into = emptyTracedPath()): TracedPath {
  const { line } = into;
  const { drawn = 1 } = path;
  fillLine(line, path, density);
  if (drawn < 1) line.trim(0, line.length * (1 - drawn));
  placeHead(into.start, line, path, false);
  placeHead(into.end, line, path, true);
  return into;
}

/** The corners of a solid arrowhead, from its tip, as x, y, x, y and so on. */
export function cornersOf({ x, y, dx, dy, size }: Head, kind: 'filled' | 'diamond'): number[] {
  const at = (back: number, across: number) => [
    x - (dx * back + dy * across * HEAD_BREADTH[kind]) * size,
    y - (dy * back - dx * across * HEAD_BREADTH[kind]) * size,
  ];
  const corners = kind === 'filled' ? [at(1, 0.5), at(1, -0.5)] : [at(0.5, 0.5), at(1, 0), at(0.5, -0.5)];
  return [x, y, ...corners.flat()];
}

/** The lines of an arrowhead, each as x, y, x, y and so on, drawn back so that a stroke of `width` ends on the tip. */
export function strokesOf({ x, y, dx, dy, size }: Head, kind: StrokedKind, width: number): number[][] {
  return STROKED_HEADS[kind].lines.map((line) =>
    line.map((_, at) => {
      const back = line[at & ~1]! * size + width / 2;
      const across = line[at | 1]! * size;
      return at % 2 === 0 ? x - dx * back - dy * across : y - dy * back + dx * across;
    }),
  );
}
