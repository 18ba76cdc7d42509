const FOCUSABLE =
  'a[href],area[href],button,input,select,textarea,iframe,summary,audio[controls],video[controls],[contenteditable],[tabindex]';
const MAKES_FOCUSABLE = ['href', 'controls', 'contenteditable', 'tabindex'];

const scrolls = (element: Element): boolean =>
  (element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth) &&
  /auto|scroll/.test(getComputedStyle(element).overflow);

/** Keeps Tab out of a node whose text screen readers should still get, which `inert` would hide from them. */
export class TabBarrier {
  readonly #node: HTMLElement;
  readonly #original = new Map<Element, string | null>();
  readonly #observer = new MutationObserver(() => this.#barControls());

  constructor(node: HTMLElement) {
    this.#node = node;
    this.#barControls();
    this.#observer.observe(node, { childList: true, subtree: true, attributeFilter: MAKES_FOCUSABLE });
  }

  /** Browsers stop at whatever scrolls, too. Finding that takes layout, so call this when Tab is pressed. */
  barScrollers(): void {
    this.#bar([this.#node, ...this.#node.querySelectorAll('*')].filter(scrolls));
  }

  dispose(): void {
    this.#observer.disconnect();
    for (const [element, value] of this.#original) {
      if (value === null) element.removeAttribute('tabindex');
      else element.setAttribute('tabindex', value);
    }
  }

  #barControls(): void {
    this.#bar(this.#node.querySelectorAll(FOCUSABLE));
  }

  #bar(elements: Iterable<Element>): void {
    for (const element of elements) {
      const value = element.getAttribute('tabindex');
      if (value === '-1') continue;
      this.#original.set(element, value);
      element.setAttribute('tabindex', '-1');
    }
  }
}
