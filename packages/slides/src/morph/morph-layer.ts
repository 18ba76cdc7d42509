import { copyPicture } from '@scenewright/core/tooling';

/** What can travel: HTML, or a whole `<svg>`. */
export type Traveller = HTMLElement | SVGSVGElement;

/** A CSS value that goes from one to the other as the layer's `--sw-t` goes from 0 to 1. Numbers are pixels. */
export function between(from: number | string, to: number | string): string {
  const [start, end] = [from, to].map((value) => (typeof value === 'number' ? `${value}px` : value));
  return `calc(${start} * (1 - var(--sw-t)) + ${end} * var(--sw-t))`;
}

export const fontSizeOf = (element: Element): number => parseFloat(getComputedStyle(element).fontSize);

/** What marks the live slide, and must not be found on a copy. */
const LIVE_MARKS = [
  'hidden',
  'role',
  'aria-current',
  'data-live',
  'data-sw-step',
  'data-sw-replaced',
  'data-sw-morphing',
];

function unmarked<Copy extends Element>(copy: Copy): Copy {
  for (const name of LIVE_MARKS) copy.removeAttribute(name);
  return copy;
}

/** A sheet over the slides, on which copies travel while their originals are hidden. */
export class MorphLayer {
  readonly node = Object.assign(document.createElement('div'), { className: 'sw-morph', inert: true });
  readonly #originals: readonly Traveller[];
  readonly #frame: DOMRect;
  readonly #scale: number;

  constructor(originals: readonly Traveller[]) {
    this.#originals = originals;
    originals[0]!.closest('.sw-overlay-space')!.append(this.node);
    for (const original of originals) original.toggleAttribute('data-sw-morphing', true);
    this.#frame = this.node.getBoundingClientRect();
    this.#scale = this.#frame.width / parseFloat(getComputedStyle(this.node).width) || 1;
  }

  /** A rectangle of the window, in the pixels that the slide is laid out in. */
  locate({ x, y, width, height }: DOMRect): DOMRect {
    const scale = this.#scale;
    return new DOMRect(
      (x - this.#frame.x) / scale,
      (y - this.#frame.y) / scale,
      width / scale,
      height / scale,
    );
  }

  /** Adds a group, whose parts blend with each other alone. */
  addGroup(): HTMLElement {
    return this.node.appendChild(document.createElement('div'));
  }

  /** Adds a copy to `group`, inside boxless copies of its ancestors so that the same styles apply to it. */
  addCopy(original: Traveller, group: HTMLElement): Traveller {
    const copy = unmarked(copyPicture(original, { keepsIds: true }) as Traveller);
    let outermost: Element = copy;
    for (let parent = original.parentElement; parent?.closest('.sw-box'); parent = parent.parentElement) {
      const shell = unmarked(parent.cloneNode() as Element);
      shell.toggleAttribute('data-sw-shell', true);
      shell.append(outermost);
      outermost = shell;
      if (parent.matches('.sw-box')) break;
    }
    group.append(outermost);
    return copy;
  }

  dispose(): void {
    this.node.remove();
    for (const original of this.#originals) original.removeAttribute('data-sw-morphing');
  }
}
