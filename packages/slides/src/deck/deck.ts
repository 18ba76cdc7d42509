import type { SceneCues, SceneEngineHandle, Timeline } from '@scenewright/core';
import { tokenOf } from '../markers.ts';
import type { SlideState } from './slide-state.ts';
import { LAST_STILL, startOfStep, stepAt, STILL_SHARE, stopsIn, timeOfStep } from './step-timing.ts';
import { Store } from './store.ts';

/** A slide, by its position from 0, and how many of its steps are shown. */
export interface DeckPlace {
  readonly index: number;
  readonly step: number;
}

/** A compiled slide. */
export interface SlideSpan {
  readonly id: string;
  readonly title: string | undefined;
  readonly start: number;
  readonly end: number;
  readonly token: string | undefined;
  /** Those of its elements that play in steps. */
  readonly stops: readonly number[];
}

const clamp = (value: number, most: number): number => Math.min(Math.max(value, 0), most);

/** Reads an engine's progress as slides and steps, and moves it by them. It keeps no position of its own. */
export class Deck {
  readonly slides = new Store<readonly SlideSpan[]>([]);
  /** Where the deck is, or will be when its present move is over. */
  readonly place = new Store<DeckPlace>({ index: -1, step: 0 });
  readonly #states = new Map<string | undefined, SlideState>();
  #engine: SceneEngineHandle | undefined;
  #near: (SlideState | undefined)[] = [];
  #isUnfolded = false;

  /** Returns the function that removes the slide. */
  add(token: string, state: SlideState): () => void {
    this.#states.set(token, state);
    let count = state.stepCount.get();
    const unsubscribe = state.stepCount.subscribe(() => {
      const place = this.place.get();
      const wasAtStep = place.step > 0 && this.stateOf(place.index) === state && this.#restsAt(place, count);
      count = state.stepCount.get();
      // The steps share the slide's span, so one more or fewer moves them all.
      if (wasAtStep) this.show(place, { cut: true });
      else this.refresh();
    });
    return () => {
      this.#states.delete(token);
      unsubscribe();
    };
  }

  adopt(engine: SceneEngineHandle, { segments }: Timeline): void {
    this.#engine = engine;
    this.slides.set(
      segments.map(({ id, title, start, end, states }) => ({
        id,
        title,
        start,
        end,
        token: tokenOf(states),
        stops: stopsIn(states),
      })),
    );
    this.refresh();
    for (const state of this.#states.values()) state.near.set(this.#near.includes(state));
  }

  stateOf(index: number): SlideState | undefined {
    return this.#states.get(this.slides.get()[index]?.token);
  }

  stepsOf(index: number): number {
    const [count, stops] = this.#timingOf(index);
    return count + Math.max(stops.length - 1, 0);
  }

  readonly cuesOf = (index: number): SceneCues | undefined => {
    const state = this.stateOf(index);
    const count = this.stepsOf(index);
    const stops = Array.from({ length: count + 1 }, (_, step) => timeOfStep(step, ...this.#timingOf(index)));
    // A search names only the slide's box, and what it found may be in any step.
    const stopFor = (element: Element) =>
      element.matches('.sw-box,.sw-transcript>:not([data-sw-anchor=slide])') ||
      element.closest('[data-sw-step]')
        ? stops[count]!
        : 0;
    return state && { stops, stopFor, notes: state.notes.get() };
  };

  /** Tells the slides around the engine's progress what to show. It touches no others, however many there are. */
  readonly refresh = (): void => {
    if (!this.#engine || this.slides.get().length === 0 || this.#isUnfolded) return;
    const drawn = this.#placeAt(this.#engine.progress);
    const place = this.#placeAt(this.#engine.destination);
    const near = [-1, 0, 1].map((offset) => this.stateOf(drawn.index + offset));
    const current = this.stateOf(place.index);
    for (const state of [...this.#near, ...near]) {
      state?.near.set(near.includes(state));
      state?.current.set(state === current);
    }
    this.#near = near;
    [Infinity, drawn.step, 0].forEach((step, order) => near[order]?.showStep(step));
    const { index, step } = this.place.get();
    if (index !== place.index || step !== place.step) this.place.set(place);
  };

  /** Mounts every slide with all its steps taken, for printing, or goes back to those near the progress. */
  setUnfolded(isUnfolded: boolean): void {
    this.#isUnfolded = isUnfolded;
    for (const state of this.#states.values()) {
      state.near.set(isUnfolded || this.#near.includes(state));
      if (isUnfolded) state.showStep(Infinity);
    }
    this.refresh();
  }

  /** One step on from `place`, or back; `undefined` at either end of the deck. */
  beside({ index, step }: DeckPlace, direction: 1 | -1): DeckPlace | undefined {
    if (step + direction >= 0 && step + direction <= this.stepsOf(index))
      return { index, step: step + direction };
    if (!this.slides.get()[index + direction]) return undefined;
    return { index: index + direction, step: direction === 1 ? 0 : this.stepsOf(index - 1) };
  }

  /** Returns whether there was a step to take. */
  stepBy(direction: 1 | -1): boolean {
    this.refresh();
    const place = this.beside(this.place.get(), direction);
    if (place) this.show(place);
    return place !== undefined;
  }

  /** Goes to the nearest place that exists: through the transition to a neighbouring slide, and at once to any other. */
  show(wanted: DeckPlace, { cut = false } = {}): void {
    const engine = this.#engine;
    const slides = this.slides.get();
    if (!engine || slides.length === 0) return;
    const index = clamp(wanted.index, slides.length - 1);
    const count = this.stepsOf(index);
    const step = clamp(wanted.step, count);
    const at = timeOfStep(step, ...this.#timingOf(index));
    const target = this.#progressAt(index, at);

    // A press that overtakes a transition finishes it, so that the picture never trails the presenter.
    if ((target - engine.destination) * (engine.destination - engine.progress) > 0)
      engine.seek(engine.destination);
    const from = this.#locate(engine.progress);
    const still = from.t <= STILL_SHARE;
    const here = this.#placeAt(engine.progress).step;
    const isWithin = index === from.index && still;
    // Content animates its own steps. An element's step is the story playing from one stop to the next.
    const later = Math.max(step, here);
    const movesIn = this.stateOf(index)?.isPlayed(later) === true;
    const plays = isWithin && Math.abs(step - here) <= 1 && (movesIn || later > this.#timingOf(index)[0]);
    if (cut || Math.abs(index - from.index) > 1 || (isWithin && !plays)) {
      engine.seek(target);
    } else if (plays) {
      if (movesIn && step > here)
        engine.seek(this.#progressAt(index, startOfStep(step, ...this.#timingOf(index))));
      engine.goTo(slides[index]!.id, at);
    } else {
      // The still part of a span is skipped, so that the whole duration goes to the move.
      const forwards = index > from.index;
      if (still) engine.seek(this.#progressAt(from.index, forwards ? LAST_STILL : 0));
      engine.goTo(slides[index]!.id, !forwards && step === count ? LAST_STILL : at);
    }
    this.refresh();
  }

  /** How many steps a slide's content has, and its elements' stops. */
  #timingOf(index: number): [count: number, stops: readonly number[]] {
    return [this.stateOf(index)?.stepCount.get() ?? 0, this.slides.get()[index]?.stops ?? []];
  }

  /** Whether a key or a link, rather than scrolling, has brought the deck to a step of `count`. */
  #restsAt({ index, step }: DeckPlace, count: number): boolean {
    const at = this.#progressAt(index, timeOfStep(step, count, this.#timingOf(index)[1]));
    return Math.abs(this.#engine!.destination - at) < 1e-9;
  }

  #progressAt(index: number, t: number): number {
    const { start, end } = this.slides.get()[index]!;
    return start + (end - start) * t;
  }

  #locate(progress: number): { index: number; t: number } {
    const slides = this.slides.get();
    let [index, last] = [0, slides.length - 1];
    while (index < last) {
      const middle = Math.ceil((index + last) / 2);
      if (slides[middle]!.start <= progress) index = middle;
      else last = middle - 1;
    }
    const { start, end } = slides[index]!;
    // The last slide has no move: it is still through all its span.
    return {
      index,
      t: Math.min((progress - start) / (end - start), index === slides.length - 1 ? STILL_SHARE : 1),
    };
  }

  #placeAt(progress: number): DeckPlace {
    const { index, t } = this.#locate(progress);
    return { index, step: stepAt(t, ...this.#timingOf(index)) };
  }
}
