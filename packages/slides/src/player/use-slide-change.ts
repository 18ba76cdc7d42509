import { useStableCallback } from '@scenewright/core';
import { useEffect, useRef } from 'react';
import type { Deck } from '../deck/deck.ts';

/** The slide that a deck has come to. */
export interface SlideChange {
  /** Its key. */
  readonly id: string;
  /** From 0. */
  readonly index: number;
  readonly title: string | undefined;
}

/** Calls `listener` with the slide that the deck opens on once `isStarted`, and with each that it then turns to. */
export function useSlideChange(
  deck: Deck,
  isStarted: boolean,
  listener: ((slide: SlideChange) => void) | undefined,
): void {
  const tell = useStableCallback((slide: SlideChange) => listener?.(slide));
  const told = useRef<string>(undefined);
  useEffect(() => {
    if (!isStarted) return undefined;
    // Later, because one move may pass through several places, and a listener may throw or move the deck again.
    const check = () =>
      queueMicrotask(() => {
        const { index } = deck.place.get();
        const slide = deck.slides.get()[index];
        if (!slide || slide.id === told.current) return;
        told.current = slide.id;
        tell({ id: slide.id, index, title: slide.title });
      });
    check();
    return deck.place.subscribe(check);
  }, [deck, isStarted, tell]);
}
