import {
  useCurrentScene,
  useSceneCues,
  useSceneEngine,
  useStoryFrame,
  useTimeline,
  type Transition,
} from '@scenewright/core';
import { createContext, useLayoutEffect } from 'react';
import type { MarginProps } from '../margins/margin-props.ts';
import type { DeckTheme } from '../theme.ts';
import type { Deck } from './deck.ts';
import { unfoldForPrint } from './unfold-for-print.ts';

/** What a deck gives its slides. */
export interface DeckSettings extends MarginProps {
  readonly deck: Deck;
  readonly theme: DeckTheme;
  readonly transition?: Transition | undefined;
  readonly transitionDuration?: number | undefined;
}

export const DeckContext = createContext<DeckSettings | undefined>(undefined);

/** Keeps a deck in step with the engine that this stands in. */
export function DeckTracker({ deck }: { readonly deck: Deck }): null {
  const engine = useSceneEngine();
  const timeline = useTimeline();
  const scene = useCurrentScene();
  useLayoutEffect(() => {
    if (timeline) deck.adopt(engine, timeline);
  }, [deck, engine, timeline]);
  // A seek changes the scene at once. Its slide must be mounted before the frame that draws it.
  useLayoutEffect(() => deck.refresh(), [deck, scene]);
  useLayoutEffect(() => unfoldForPrint(deck), [deck]);
  useStoryFrame(deck.refresh);
  useSceneCues(deck.cuesOf);
  return null;
}
