import type { Point } from '../marks.ts';
import { round } from './markup.ts';

/** Maps mark space, seen face on, to the viewport's pixels. SVG and Canvas 2D both draw the path data made with it. */
export class FlatSpace {
  /** Pixels for each unit of mark space. */
  readonly unit: number;
  readonly #origin: Point;

  constructor(placement: Point & { readonly unit: number }) {
    this.unit = placement.unit;
    this.#origin = placement;
  }

  x(x: number): number {
    return round(this.#origin.x + x * this.unit);
  }

  y(y: number): number {
    return round(this.#origin.y + y * this.unit);
  }

  /** Path data through x, y, x, y and so on, about a centre. */
  line(points: ArrayLike<number>, x = 0, y = 0): string {
    let data = '';
    for (let at = 0; at < points.length; at += 2) {
      data += `${at === 0 ? 'M' : 'L'}${this.x(x + points[at]!)},${this.y(y + points[at + 1]!)}`;
    }
    return data;
  }
}
