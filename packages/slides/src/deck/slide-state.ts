import { createContext, use, type ReactNode } from 'react';
import { Store } from './store.ts';

/** A component's run of steps. */
export interface StepRun {
  /** Its place in the document gives its place among the slide's steps. */
  readonly node: Element;
  readonly count: number;
  readonly shown: Store<number>;
}

/** One `Code` with an id. */
export interface CodeVersion {
  readonly id: string;
  readonly ref: object;
  readonly node: Element;
  /** Whether its step has been taken. */
  readonly isReached: boolean;
}

export const inDocumentOrder = (a: { node: Element }, b: { node: Element }): number =>
  a.node.compareDocumentPosition(b.node) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** What a mounted slide and its deck know of each other. */
export class SlideState {
  /** Whether it is the current slide or beside it. Until the story has compiled, nobody knows. */
  readonly near = new Store<boolean | undefined>(undefined);
  readonly current = new Store(false);
  readonly notes = new Store<ReactNode>(undefined);
  readonly stepCount = new Store(0);
  /** The layouts that are mounted on it, in order. Only the first is shown. */
  readonly layouts = new Store<readonly string[]>([]);
  /** In document order. */
  readonly codeVersions = new Store<readonly CodeVersion[]>([]);
  readonly self = (): SlideState => this;
  #runs: StepRun[] = [];
  readonly #played = new Set<Element>();
  #step = 0;
  #recounting = false;

  /** Returns the function that removes them. */
  addSteps(run: StepRun): () => void {
    this.#runs.push(run);
    this.#recountSoon();
    return () => {
      this.#runs = this.#runs.filter((other) => other !== run);
      this.#recountSoon();
    };
  }

  stepsWithin(node: Element): number {
    return this.#runs.reduce((sum, run) => sum + (node.contains(run.node) ? run.count : 0), 0);
  }

  /** How many steps come before those of `node`. */
  stepsBefore(node: Element): number {
    const earlier = this.#runs.slice(
      0,
      this.#runs.findIndex((run) => run.node === node),
    );
    return earlier.reduce((sum, { count }) => sum + count, 0);
  }

  /** Says that the step of `node` is shown by the story playing through it. Returns the function that takes that back. */
  addPlayedStep(node: Element): () => void {
    this.#played.add(node);
    return () => void this.#played.delete(node);
  }

  /** Of a step counted from 1. */
  isPlayed(step: number): boolean {
    return [...this.#played].some((node) => this.stepsBefore(node) === step - 1);
  }

  showStep(step: number): void {
    this.#step = step;
    if (this.#recounting) return;
    let before = 0;
    for (const { count, shown } of this.#runs) {
      shown.set(Math.min(Math.max(step - before, 0), count));
      before += count;
    }
  }

  /** After React's commit, in the middle of which some runs have gone and their successors have not yet come. */
  #recountSoon(): void {
    if (this.#recounting) return;
    this.#recounting = true;
    queueMicrotask(() => {
      this.#recounting = false;
      this.#runs.sort(inDocumentOrder);
      this.stepCount.set(this.#runs.reduce((sum, { count }) => sum + count, 0));
      this.showStep(this.#step);
    });
  }
}

/**
 * Its value is a function because the engine overlooks functions when it compares content: a `TextBox` that is
 * the same on two slides must count as the same, or it would crossfade with itself.
 */
export const SlideContext = createContext<(() => SlideState) | undefined>(undefined);

export const useSlide = (): SlideState | undefined => use(SlideContext)?.();
