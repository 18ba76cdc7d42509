import type { Engine } from '@scenewright/core/tooling';
import type { Presentation } from '@scenewright/slides/tooling';
import type { Place } from './place.ts';

/** Long enough to join up the places that come while the presenter scrolls. */
const GLIDE_SECONDS = 0.15;
/** Within this share of a scene, a visitor who scrolls is still with the presenter. */
const NEAR = 0.05;

/** One story of the page, as something whose place can be read and set. */
export class Stage {
  readonly engine: Engine;
  readonly presentation: Presentation | undefined;
  /** Whether it is moved by steps even if it is laid out as a scrolling page. */
  isStepped = false;

  constructor(engine: Engine, presentation: Presentation | undefined) {
    this.engine = engine;
    this.presentation = presentation;
  }

  get scenes() {
    return this.engine.timeline.value?.segments ?? [];
  }

  get name(): string | undefined {
    return this.scenes[0]?.id;
  }

  /** Of the scene that it is in, or on its way to. */
  get index(): number {
    return this.scenes.findLastIndex(({ start }) => start <= this.engine.playhead.destination);
  }

  get scrolls(): boolean {
    return this.presentation?.node?.dataset.mode !== 'deck';
  }

  /** The speaker's window is in step with the one that opened it, and both would report every move. */
  get isLedByOpener(): boolean {
    return this.presentation?.isSpeaker() === true && (opener as Window | null)?.closed === false;
  }

  read(): Place | undefined {
    const { name, presentation, index } = this;
    const scene = this.scenes[index];
    if (name === undefined || !scene) return undefined;
    const at = (this.engine.playhead.destination - scene.start) / (scene.end - scene.start || 1);
    const isOnStop = this.engine.capture.cuesOf(index)?.stops.some((stop) => Math.abs(stop - at) < 1e-6);
    const step = this.isStepped || !this.scrolls || isOnStop ? this.#deckPlace()?.step : undefined;
    return {
      story: name,
      scene: scene.id,
      at: Number(at.toFixed(4)),
      step,
      blank: presentation?.blank.get(),
    };
  }

  /** Whether it is at a place, or near enough for a visitor who has scrolled there. */
  isNear(place: Place): boolean {
    const index = this.#indexOf(place);
    const scene = this.scenes[index];
    if (!scene) return false;
    const now = this.#deckPlace();
    if (now && place.step !== undefined) return now.index === index && now.step === place.step;
    const span = scene.end - scene.start;
    return Math.abs(this.engine.playhead.destination - (scene.start + span * place.at)) <= span * NEAR;
  }

  /** Goes there as the presenter did, or with `cut` at once. A scene that this page lacks is ignored. */
  show(place: Place, cut: boolean): void {
    const { presentation, engine } = this;
    const index = this.#indexOf(place);
    const scene = this.scenes[index];
    if (!scene) return;
    presentation?.blank.set(place.blank);
    if (presentation && place.step !== undefined) {
      if (!this.isNear(place)) presentation.deck.show({ index, step: place.step }, { cut });
      return;
    }
    const span = scene.end - scene.start;
    const progress = scene.start + span * place.at;
    const distance = Math.abs(progress - engine.playhead.destination) / span;
    if (distance < 1e-4) return;
    if (cut) engine.playhead.seek(progress);
    else if (place.at === 0 && distance > 0.5) engine.handle.goTo(scene.id);
    else engine.playhead.glideTo(progress, GLIDE_SECONDS);
  }

  stepBy(direction: 1 | -1): void {
    if (this.presentation) this.presentation.stepBy(direction);
    else this.engine.handle[direction === 1 ? 'next' : 'prev']();
  }

  /** Calls `listener` when it may have been sent somewhere else. Returns the function that unsubscribes. */
  readonly subscribe = (listener: () => void): (() => void) => {
    const stops = [
      this.engine.playhead.woke.subscribe(listener),
      this.presentation?.blank.subscribe(listener),
    ];
    return () => stops.forEach((stop) => stop?.());
  };

  #indexOf({ story, scene }: Place): number {
    return story === this.name ? this.scenes.findIndex(({ id }) => id === scene) : -1;
  }

  #deckPlace() {
    this.presentation?.deck.refresh();
    return this.presentation?.deck.place.get();
  }
}
