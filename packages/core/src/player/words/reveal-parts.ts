import { clamp01 } from '@scenewright/compiler';
import { shareGradients } from './gradient-text.ts';
import { PART_SELECTOR } from './mark-parts.tsx';

export const UNITS = ['word', 'line', 'character'] as const;
export const EFFECTS = ['rise', 'fade', 'blur', 'highlight'] as const;

export type RevealUnit = (typeof UNITS)[number];
export type RevealEffect = (typeof EFFECTS)[number];

/** How many parts are on their way at once. */
const AT_ONCE: Record<RevealUnit, number> = { line: 2, word: 3, character: 8 };

/** The opacity of what a highlight has not reached. */
const DIM = 0.25;

/**
 * For each part, the number of its line. Both edges of a part on a new line have moved the same way, which those of
 * larger or smaller text on the same line have not.
 */
function linesOf(parts: readonly HTMLElement[]): number[] {
  let line = 0;
  let last: { top: number; height: number } | undefined;
  // Layout's own numbers, which a box's scale and rotation do not change.
  return parts.map(({ offsetTop: top, offsetHeight: height }) => {
    if (height === 0) return line;
    if (last) {
      const [topMove, bottomMove] = [top - last.top, top + height - last.top - last.height];
      const isFar = Math.abs(topMove) > Math.min(height, last.height) / 2;
      if (isFar && bottomMove * Math.sign(topMove) >= -1) line++;
    }
    last = { top, height };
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
  readonly #returnGradients: () => void;

  constructor(root: HTMLElement, unit: RevealUnit, effect: RevealEffect) {
    this.#parts = [...root.querySelectorAll<HTMLElement>(PART_SELECTOR)].filter(
      (part) => part.parentElement!.closest(`${PART_SELECTOR},.sw-reveal`) === root,
    );
    this.#effect = effect;
    this.#turns = unit === 'line' ? linesOf(this.#parts) : this.#parts.map((_, index) => index);
    this.#atOnce = AT_ONCE[unit] / (effect === 'highlight' ? 2 : 1);
    this.#shown = this.#parts.map(() => 1);
    this.#returnGradients = shareGradients(root, this.#parts);
  }

  /** Leaves the DOM as it found it. */
  dispose(): void {
    this.show(1);
    this.#returnGradients();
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
    style.opacity = isDone ? '' : String(1 - (effect === 'highlight' ? 1 - DIM : 1) * (1 - own) ** 2);
    if (effect === 'blur') style.filter = isDone || own === 0 ? '' : `blur(${(1 - own) ** 2 * 0.25}em)`;
    if (effect !== 'rise') return;
    // A transform would need an inline block, at whose edges lines break and letters stop kerning.
    style.position = isDone ? '' : 'relative';
    style.top = isDone ? '' : `${left * 0.6}em`;
  }
}
