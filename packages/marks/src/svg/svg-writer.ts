import type { Point, TextMark } from '../marks.ts';
import { FlatSpace } from './flat-space.ts';
import { tag } from './markup.ts';

/** The address to write for an image, or `undefined` to leave it out. */
export type ResolveImage = (src: string) => string | undefined;

/** The path data of a line of text, placed in pixels, or `undefined` for one that must stay text. */
export type OutlineText = (mark: TextMark, x: number, baseline: number, size: number) => string | undefined;

/** Maps mark space to pixels, and gathers the definitions that one figure's markup refers to. */
export class SvgWriter extends FlatSpace {
  readonly resolve: ResolveImage;
  /** Without it, text is written as text. */
  outline: OutlineText | undefined;
  readonly #prefix: string;
  readonly #definitions = new Map<string, { id: string; markup: string }>();

  /** `prefix` keeps its ids apart from those of other figures in the document. */
  constructor(placement: Point & { readonly unit: number }, prefix: string, resolve: ResolveImage) {
    super(placement);
    this.resolve = resolve;
    this.#prefix = prefix;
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
