import { gsap } from 'gsap';
import {
  useEffect,
  useLayoutEffect,
  useReducer,
  useRef,
  useState,
  type DependencyList,
  type RefCallback,
} from 'react';
import { useStableCallback } from '../../base/use-stable-callback.ts';
import type { Engine } from '../../engine/engine.ts';
import { useEngine, useSignal } from '../../engine/engine-context.ts';
import { useOwnScene, type OwnScene } from './use-own-scene.ts';

/** Adds tweens to a paused timeline. It may return a function that undoes anything else that it did. */
export type BuildTimeline = (timeline: gsap.core.Timeline, scope: HTMLElement) => unknown;

export interface SceneTimelineOptions {
  /** The part of the scene that the whole timeline takes. Default `"enter"`. */
  readonly during?: 'enter' | 'hold' | 'exit' | undefined;
  /** The timeline is built again when one of these changes. */
  readonly dependencies?: DependencyList | undefined;
}

const PARTS: readonly string[] = ['enter', 'hold', 'exit'];

/** With reduced motion it stands where the scene can be read: after it has come, and before it goes. */
const progressOf = (scene: OwnScene, during: 'enter' | 'hold' | 'exit'): number =>
  scene.reducedMotion ? Number(during !== 'exit') : scene[during];

/**
 * Scrubs a GSAP timeline by the scene that a component is written in. Give the ref that it returns to an element:
 * selectors in `build` then match only inside it. All that `build` makes, SplitText too, is reverted when it goes.
 */
export function useSceneTimeline(
  build: BuildTimeline,
  { during = 'enter', dependencies = [] }: SceneTimelineOptions = {},
): RefCallback<HTMLElement> {
  if (!PARTS.includes(during)) throw new Error(`during expected "enter", "hold" or "exit", got "${during}".`);
  const engine = useEngine('useSceneTimeline');
  const [scope, setScope] = useScope(engine);
  const timeline = useRef<gsap.core.Timeline>(undefined);
  const scene = useOwnScene((now) => void timeline.current?.totalProgress(progressOf(now, during)));
  // Lines are split, and distances measured, for one size and one font.
  const viewport = useSignal(engine.surface.viewport);
  const fontsLoaded = useFontsLoaded();

  const start = useStableCallback((element: HTMLElement) => {
    const context = gsap.context(() => undefined, element);
    try {
      context.add(() => {
        const made = gsap.timeline({ paused: true });
        const cleanup = build(made, element);
        // Once through, so that each tween notes where it starts, whichever way it is first reached.
        made.totalProgress(1, true).totalProgress(0, true).totalProgress(progressOf(scene, during), true);
        timeline.current = made;
        return typeof cleanup === 'function' ? cleanup : undefined;
      });
    } catch (error) {
      context.revert();
      throw error;
    }
    return () => {
      timeline.current = undefined;
      context.revert();
    };
  });
  useLayoutEffect(
    () => (scope ? start(scope) : undefined),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- The caller's list is part of it.
    [start, scope, viewport, fontsLoaded, ...dependencies],
  );
  return setScope;
}

/** The element that is given the ref. If none has been by the time that the story's text is mounted, all of that text. */
function useScope(engine: Engine): [HTMLElement | undefined, RefCallback<HTMLElement>] {
  const [given, setGiven] = useState<HTMLElement | null>();
  const isCompiled = useSignal(engine.timeline) !== undefined;
  const layer = useSignal(engine.surface.node);
  const [isMounted, setMounted] = useState(false);
  useEffect(() => setMounted(isCompiled), [isCompiled]);
  return [given === undefined && isMounted ? layer : (given ?? undefined), setGiven];
}

/** A number that grows whenever fonts have finished loading. */
function useFontsLoaded(): number {
  const [count, increase] = useReducer((before: number) => before + 1, 0);
  useLayoutEffect(() => {
    document.fonts.addEventListener('loadingdone', increase);
    return () => document.fonts.removeEventListener('loadingdone', increase);
  }, []);
  return count;
}
