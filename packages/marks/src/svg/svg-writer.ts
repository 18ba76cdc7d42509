import type { Point } from '../marks.ts';
import { round, tag } from './markup.ts';

/** The address to write for an image, or `undefined` to leave it out. */
export type ResolveImage = (src: string) => string | undefined;

/** Maps mark space to pixels, and gathers the definitions that one figure's markup refers to. */
export class SvgWriter {
  /** Pixels for each unit of mark space. */
  readonly unit: number;
  readonly resolve: ResolveImage;
  readonly #origin: Point;
  readonly #prefix: string;
  readonly #definitions = new Map<string, { id: string; markup: string }>();

  /** `prefix` keeps its ids apart from those of other figures in the document. */
  constructor(placement: Point & { readonly unit: number }, prefix: string, resolve: ResolveImage) {
    this.unit = placement.unit;
    this.resolve = resolve;
    this.#origin = placement;
    this.#prefix = prefix;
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

  /** A `url(#id)` for a definition, which is written once for each key. */
  define(key: string, write: (id: string) => string): string {
    let definition = this.#definitions.get(key);
    if (!definition) {
      const id = `${this.#prefix}-${this.#definitions.size}`;
      this.#definitions.set(key, (definition = { id, markup: write(id) }));
    }
    return `url(#${definition.id})`;
  }

  definitions(): string {
    const all = Array.from(this.#definitions.values(), ({ markup }) => markup).join('');
    return all && tag('defs', {}, all);
  }
}
