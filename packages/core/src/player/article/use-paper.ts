import { readHexColor } from '@scenewright/compiler';
import { useCallback, useSyncExternalStore, type RefObject } from 'react';
import { listen } from '../../base/listen.ts';
import { Background, DEFAULT_BACKGROUND } from '../../elements/background.ts';
import type { Engine, SampledFrame } from '../../engine/engine.ts';
import { useFrames } from '../../engine/engine-context.ts';
import { inkFor } from '../../overlay/use-ink.ts';

/** The background of an article whose first scene has none. */
export const PAPERS = { light: '#ffffff', dark: '#14161b' };

const darkPreference = () =>
  typeof matchMedia === 'undefined' ? undefined : matchMedia('(prefers-color-scheme: dark)');
const watchPreference = (onChange: () => void) =>
  listen(darkPreference() ?? new EventTarget(), 'change', onChange);

/** Settles `"auto"` by the visitor's preference. */
export function useColorScheme(given: 'light' | 'dark' | 'auto'): 'light' | 'dark' {
  const prefersDark = useSyncExternalStore(
    watchPreference,
    () => darkPreference()?.matches,
    () => false,
  );
  return given !== 'auto' ? given : prefersDark ? 'dark' : 'light';
}

/** The custom properties that give an article's text the colours of its stage in this frame. */
export function paperFor(sampled: SampledFrame): Record<string, string> {
  const { sceneIndex, values } = sampled.frame;
  const state = sampled.timeline.segments[sceneIndex]?.states.get('background');
  const { slots } = Background.definition;
  const at = state?.definition === Background.definition ? state.offset : undefined;
  const opacity = at === undefined ? 1 : values[at + slots.opacity]! * values[at + slots.color + 3]!;
  return {
    '--sw-paper': at === undefined ? DEFAULT_BACKGROUND : readHexColor(values, at + slots.color),
    '--sw-paper-opacity': `${Math.round(opacity * 100)}%`,
    '--sw-ink': inkFor(sampled),
  };
}

/** Keeps an article's colours those of its stage. */
export function usePaper(engine: Engine, article: RefObject<HTMLElement | null>): void {
  const paint = useCallback(
    (sampled: SampledFrame) => {
      const node = article.current;
      if (!node) return;
      for (const [name, value] of Object.entries(paperFor(sampled)))
        if (node.style.getPropertyValue(name) !== value) node.style.setProperty(name, value);
      node.toggleAttribute('data-painted', true);
    },
    [article],
  );
  useFrames(engine, paint);
}
