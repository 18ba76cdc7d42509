import { DASHES } from '../geometry/trace-path.ts';
import type { LineStyle } from '../marks.ts';
import type { Paint } from '../paint.ts';
import type { FlatSpace } from '../svg/flat-space.ts';

/** What marks are drawn with. The context is in CSS pixels, and its `globalAlpha` is the mark's opacity. */
export interface Pen {
  readonly context: CanvasRenderingContext2D;
  readonly space: FlatSpace;
  readonly pixelRatio: number;
  /** In seconds. */
  readonly clock: number;
}

/** `#rrggbbaa`. */
export const cssOf = (paint: Paint): string => `#${(paint >>> 0).toString(16).padStart(8, '0')}`;

/** Sets the paint, width and dashes of the next stroke. `width` is in pixels. */
export function setStroke({ context }: Pen, paint: Paint, width: number, style: LineStyle = 'solid'): void {
  const [dash, period] = style === 'solid' ? [] : DASHES[style];
  context.strokeStyle = cssOf(paint);
  context.lineWidth = width;
  context.setLineDash(dash === undefined ? [] : [dash * width, (period! - dash) * width]);
}

/** A line through x, y, x, y and so on, about a centre. */
export function pathThrough({ space }: Pen, points: ArrayLike<number>, x = 0, y = 0): Path2D {
  const path = new Path2D();
  for (let at = 0; at < points.length; at += 2)
    path.lineTo(space.x(x + points[at]!), space.y(y + points[at + 1]!));
  return path;
}

/** A canvas that is not on the page. */
export function createContext(): CanvasRenderingContext2D {
  return document.createElement('canvas').getContext('2d')!;
}
