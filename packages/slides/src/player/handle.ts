import type { SceneEngineHandle } from '@scenewright/core';
import type { Ink } from '../ink/ink.ts';
import type { Presentation } from './presentation.ts';

/** Controls a deck: an engine's handle, whose `next` and `prev` take one step as a key press does. */
export interface SlidePlayerHandle extends SceneEngineHandle {
  /** Goes to a slide, by its key or its position from 0, with `step` of its steps taken. */
  readonly goToSlide: (slide: string | number, step?: number) => void;
  /** Of the slide that the deck is on or moving to. -1 until it has compiled. */
  readonly slideIndex: number;
  readonly slideCount: number;
  /** How many of that slide's steps have been taken. */
  readonly step: number;
  readonly stepCount: number;
  /** The pen's strokes and the laser's dot, to read or to draw. */
  readonly ink: Ink;
}

export function createHandle({ deck, ink }: Presentation, engine: SceneEngineHandle): SlidePlayerHandle {
  /** A call from an effect can come before the first compilation. */
  function whenCompiled(act: () => void): void {
    if (deck.slides.get().length > 0) act();
    else void engine.ready.then(act);
  }

  function place() {
    deck.refresh();
    return deck.place.get();
  }

  function goToSlide(slide: string | number, step = 0): void {
    whenCompiled(() => {
      const index =
        typeof slide === 'number' ? Math.floor(slide) : deck.slides.get().findIndex(({ id }) => id === slide);
      // The engine reports a name that it does not know.
      if (!deck.slides.get()[index]) engine.goTo(String(slide));
      else deck.show({ index, step: Math.floor(step) || 0 });
    });
  }

  const own = {
    next: () => whenCompiled(() => deck.stepBy(1)),
    prev: () => whenCompiled(() => deck.stepBy(-1)),
    goTo: (key: string, at?: number) => (typeof at === 'number' ? engine.goTo(key, at) : goToSlide(key)),
    goToSlide,
    ink,
    get slideIndex() {
      return place().index;
    },
    get slideCount() {
      return deck.slides.get().length;
    },
    get step() {
      return place().step;
    },
    get stepCount() {
      return deck.stepsOf(place().index);
    },
  };
  // Copied as descriptors, so that the engine's getters stay live.
  const descriptors = {
    ...Object.getOwnPropertyDescriptors(engine),
    ...Object.getOwnPropertyDescriptors(own),
  };
  return Object.defineProperties({}, descriptors) as SlidePlayerHandle;
}
