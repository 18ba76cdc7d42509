/** For each scene, what it has in the overlay. */
type Scenes = readonly { values(): Iterable<{ readonly key: string }> }[];

/**
 * A box keeps its place in the current run of this many scenes, and in the run on each side. Boxes come and go by
 * runs because each change makes the browser lay out all the far ones again.
 */
const RUN = 8;

/** Collapsing a box would forget where the viewer has scrolled it to. */
const scrolled = new WeakSet<EventTarget>();
const noteScroll = ({ currentTarget }: Event): void => void scrolled.add(currentTarget!);

/** Our rules do not reach into a shadow root, so what is positioned in one could stay on the stage. */
const keepsLayout = (node: HTMLElement): boolean =>
  scrolled.has(node) ||
  [...node.querySelectorAll('*')].some(
    (inner) => inner.shadowRoot ?? inner.hasAttribute('data-sw-keep-layout'),
  );

/**
 * Marks the boxes of distant scenes with `data-far`, which collapses them. In its place, each is a layer that
 * the browser goes through on every frame, though nothing of it is seen. Screen readers still get them.
 */
export class FarBoxes {
  readonly #nodeOf: (key: string) => HTMLElement | undefined;
  #near = new Set<HTMLElement>();
  #scenes: Scenes | undefined;
  #run = 0;

  constructor(nodeOf: (key: string) => HTMLElement | undefined) {
    this.#nodeOf = nodeOf;
  }

  /** The next update decides about it. */
  add(node: HTMLElement): void {
    node.addEventListener('scroll', noteScroll, { capture: true, passive: true });
    this.#near.add(node);
    this.#scenes = undefined;
  }

  /** Returns the nodes that are near, or were until now. */
  update(scenes: Scenes, index: number): Iterable<HTMLElement> {
    const run = Math.floor(index / RUN);
    if (scenes === this.#scenes && run === this.#run) return this.#near;
    const before = this.#near;
    const around = scenes.slice(Math.max(run - 1, 0) * RUN, (run + 2) * RUN);
    this.#near = new Set(
      around.flatMap((looks) => [...looks.values()].flatMap(({ key }) => this.#nodeOf(key) ?? [])),
    );
    this.#scenes = scenes;
    this.#run = run;
    for (const node of this.#near) node.removeAttribute('data-far');
    for (const node of before) {
      if (this.#near.has(node) || node.hasAttribute('data-far')) continue;
      if (!keepsLayout(node)) node.setAttribute('data-far', '');
    }
    return new Set([...before, ...this.#near]);
  }
}
