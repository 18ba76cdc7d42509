import {
  mixOf,
  nearestState,
  readElement,
  type ElementValues,
  type Frame,
  type Props,
  type Timeline,
  type Viewport,
} from '@scenewright/compiler';
import { use, useCallback, useLayoutEffect, useSyncExternalStore } from 'react';
import type { SampledFrame } from '../engine/engine.ts';
import type { CurrentScene, SceneEngineHandle } from '../engine/handle.ts';
import { EngineContext, useEngine, useFrames, useSignal } from '../engine/engine-context.ts';

/** The enclosing engine's controls: the same object as its `ref`. It never causes a render. */
export function useSceneEngine(): SceneEngineHandle {
  return useEngine('useSceneEngine').handle;
}

/** The scene that owns the current progress. It renders when that changes. */
export function useCurrentScene(): CurrentScene {
  return useSignal(useEngine('useCurrentScene').scene);
}

/** Progress through the current scene's span, from 0 to 1. It renders on every move, so keep its component small. */
export function useSceneProgress(): number {
  const engine = useEngine('useSceneProgress');
  return useSyncExternalStore(
    engine.frames.subscribe,
    () => engine.sampled?.frame.sceneProgress ?? 0,
    () => 0,
  );
}

/** A function that moves to a scene by its id. */
export function useGoToScene(): (sceneId: string) => void {
  return useEngine('useGoToScene').handle.goTo;
}

/** The compiled story, or `undefined` until it has compiled. It renders on each recompile. */
export function useTimeline(): Timeline | undefined {
  return useSignal(useEngine('useTimeline').timeline);
}

/**
 * How much of the files of the current scene and the next has loaded, from 0 to 1. It is 0 until the story has
 * compiled, and 1 exactly when none is on its way. It renders at most once for each hundredth.
 */
export function useLoadingProgress(): number {
  return useSignal(useEngine('useLoadingProgress').preloader.progress);
}

/** Whether WebGL is drawing the story: false before it starts, without it, and while its context is lost. */
export function useIsDrawing(): boolean {
  return useSignal(useEngine('useIsDrawing').surface.drawing);
}

/**
 * Calls `listener` on each frame with an element's values, or `undefined` while it is absent, without rendering.
 * Keep `listener` stable with `useCallback`. An element's overlay hears no frames while the element is many scenes away.
 */
export function useElementFrame<Values = Props>(
  id: string,
  listener: (values: ElementValues<Values> | undefined) => void,
): void {
  const onFrame = useCallback(
    ({ timeline: { segments }, frame }: SampledFrame) => {
      const from = segments[frame.sceneIndex]?.states.get(id);
      const to = (segments[frame.sceneIndex + 1] ?? segments[frame.sceneIndex])?.states.get(id);
      const state = (from ?? to) && nearestState({ from, to }, mixOf(frame, from ?? to));
      if (!state || frame.values[state.offset] === 0) return listener(undefined);
      const pair = from?.offset === to?.offset || !from || !to ? { from, to } : { from: state, to: state };
      listener(readElement(frame, pair) as ElementValues<Values>);
    },
    [id, listener],
  );
  useFrames(useEngine('useElementFrame'), onFrame);
}

/**
 * Calls `listener` now and on each frame, without rendering. Keep it stable with `useCallback`. An element's overlay
 * hears no frames while the element is many scenes away.
 */
export function useStoryFrame(
  listener: (frame: Frame, timeline: Timeline, viewport: Viewport) => void,
): void {
  const engine = useEngine('useStoryFrame');
  const onFrame = useCallback(
    ({ frame, timeline }: SampledFrame) => listener(frame, timeline, engine.surface.viewport.value),
    [engine, listener],
  );
  useFrames(engine, onFrame);
}

/** The address of a file for use in DOM: a URL that starts with `/` is taken from the engine's `assetBase`. */
export function useAssetUrl(url: string): string {
  return use(EngineContext)?.assets.resolve(url) ?? url;
}

/** Keeps the engine's `ready` and `drawn()` waiting while `pending`: for DOM content that is loading something. */
export function useHold(pending: boolean): void {
  const engine = use(EngineContext);
  useLayoutEffect(() => (pending ? engine?.readiness.delay() : undefined), [engine, pending]);
}
