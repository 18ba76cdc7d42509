import type { Ink, InkPoint, InkStroke } from './ink.ts';

/** In all the strokes of a deck: about a quarter of an hour of drawing. Past it, the oldest strokes go. */
export const MAX_POINTS = 50_000;
/** A longer stroke goes on as a new one, so that what is redrawn and sent for each move stays small. */
const MAX_STROKE_POINTS = 1000;
/** As a fraction of the slide. A nearer point adds nothing that can be seen. */
const SHORTEST_MOVE = 0.0015;

function withinLimit(strokes: readonly InkStroke[]): readonly InkStroke[] {
  let points = 0;
  return strokes.slice(strokes.findLastIndex((stroke) => (points += stroke.points.length) > MAX_POINTS) + 1);
}

/** Starts a stroke, and returns the function that takes it on to another point. */
export function startStroke({ strokes }: Ink, slide: string, first: InkPoint): (point: InkPoint) => void {
  let stroke: InkStroke = { slide, points: [first] };
  strokes.set(withinLimit([...strokes.get(), stroke]));
  return (point) => {
    const last = stroke.points.at(-1)!;
    if (Math.hypot(point[0] - last[0], point[1] - last[1]) < SHORTEST_MOVE) return;
    const grows = stroke.points.length < MAX_STROKE_POINTS && strokes.get().includes(stroke);
    const others = strokes.get().filter((other) => !grows || other !== stroke);
    stroke = { slide, points: [...(grows ? stroke.points : [last]), point] };
    strokes.set(withinLimit([...others, stroke]));
  };
}

/** Takes back a slide's last stroke. */
export function undoStroke({ strokes }: Ink, slide: string): void {
  const last = strokes.get().findLastIndex((stroke) => stroke.slide === slide);
  if (last >= 0) strokes.set(strokes.get().filter((_, index) => index !== last));
}

/** An SVG path that curves through the middle of each piece of a stroke. One point makes a dot. */
export function pathOf(points: readonly InkPoint[], width: number, height: number): string {
  const at = (x: number, y: number) => `${+(x * width).toFixed(1)} ${+(y * height).toFixed(1)}`;
  const pieces = points.map(([x, y], index) => {
    const [nextX, nextY] = points[index + 1] ?? [x, y];
    return `${index === 0 ? `M${at(x, y)}` : ''}Q${at(x, y)} ${at((x + nextX) / 2, (y + nextY) / 2)}`;
  });
  return pieces.join('');
}
