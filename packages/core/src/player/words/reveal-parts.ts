import { clamp01 } from '@scenewright/compiler';
import { PART_SELECTOR } from './mark-parts.tsx';

export const UNITS = ['word', 'line', 'character'] as const;
export const EFFECTS = ['rise', 'fade', 'blur', 'highlight'] as const;

export type RevealUnit = (typeof UNITS)[number];
export type RevealEffect = (typeof EFFECTS)[number];

/** How many parts are on their way at once. */
const AT_ONCE: Record<RevealUnit, number> = { line: 2, word: 3, character: 8 };

/** The opacity of what has not been revealed. */
export const opacityBefore = (effect: RevealEffect): number => (effect === 'highlight' ? 0.22 : 0);

/** For each part, the number of its line. A part is on a new one if its middle is well away from the last part's. */
function linesOf(parts: readonly HTMLElement[]): number[] {
  let line = 0;
  let last: { middle: number; height: number } | undefined;
  return parts.map((part) => {
    // Layout's own numbers, which a box's scale and rotation do not change.
    const { offsetTop: top, offsetHeight: height } = part;
    if (height === 0) return line;
    const middle = top + height / 2;
    if (last && Math.abs(middle - last.middle) > Math.max(height, last.height) / 2) line++;
    last = { middle, height };
    return line;
  });
}

/** Shows the parts under a node by degrees, one after another. */
export class RevealParts {
  readonly #parts: HTMLElement[];
  readonly #effect: RevealEffect;
  /** For each part, its turn. */
  readonly #turns: number[];
  readonly #atOnce: number;
  readonly #shown: number[];

  constructor(root: HTMLElement, unit: RevealUnit, effect: RevealEffect) {
    this.#parts = [...root.querySelectorAll<HTMLElement>(PART_SELECTOR)].filter(
      (part) => part.parentElement!.closest(`${PART_SELECTOR},.sw-reveal`) === root,
    );
    this.#effect = effect;
    this.#turns = unit === 'line' ? linesOf(this.#parts) : this.#parts.map((_, index) => index);
    this.#atOnce = AT_ONCE[unit] / (effect === 'highlight' ? 2 : 1);
    this.#shown = this.#parts.map(() => 1);
  }

  show(progress: number): void {
    const reached = progress * ((this.#turns.at(-1) ?? 0) + this.#atOnce);
    this.#parts.forEach((part, index) => {
      const own = clamp01((reached - this.#turns[index]!) / this.#atOnce);
      if (own !== this.#shown[index]) this.#style(part, own);
      this.#shown[index] = own;
    });
  }

  #style({ style }: HTMLElement, own: number): void {
    const effect = this.#effect;
    const isDone = own === 1;
    const left = (1 - own) ** 3;
    style.opacity = isDone ? '' : String(1 - (1 - opacityBefore(effect)) * (1 - own) ** 2);
    if (effect === 'blur') style.filter = isDone || own === 0 ? '' : `blur(${(1 - own) ** 2 * 0.25}em)`;
    if (effect !== 'rise') return;
    // A transform would need an inline block, at whose edges lines break and letters stop kerning.
    style.position = isDone ? '' : 'relative';
    style.top = isDone ? '' : `${left * 0.6}em`;
  }
}
