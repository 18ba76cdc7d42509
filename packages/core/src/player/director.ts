import type { Diagnostic, Timeline } from '@scenewright/compiler';
import { createContext, use, useLayoutEffect, type ReactNode } from 'react';
import type { Engine, Shot } from '../engine/engine.ts';
import type { SceneEngineHandle } from '../engine/handle.ts';
import { useEngine, useSignal } from '../engine/engine-context.ts';

/** What a scene offers an export besides its picture. */
export interface SceneCues {
  /** Where it rests before its first step and after each, as progress through its span. */
  readonly stops: readonly number[];
  readonly notes?: ReactNode;
}

export type CueReader = (sceneIndex: number) => SceneCues | undefined;

/** An engine, as seen by a tool that did not render it. */
export interface DirectedEngine {
  readonly handle: SceneEngineHandle;
  readonly timeline: Timeline | undefined;
  /** Its frontmost layer. */
  readonly layer: HTMLElement | undefined;
  /** Seconds for the whole story, if a `TimeInput` says. */
  readonly duration: number | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** Holds it at a progress and a time. From the first call on, nothing else moves it. */
  readonly hold: (shot: Shot) => void;
  readonly cuesOf: CueReader;
  /** Returns the function that stops listening. */
  readonly onSceneChange: (listener: () => void) => () => void;
}

/** Hears of each engine that mounts under it, and returns what to do when that one unmounts. Keep it stable. */
export const DirectorContext = createContext<((engine: DirectedEngine) => () => void) | undefined>(undefined);

const directed = (engine: Engine): DirectedEngine => ({
  handle: engine.handle,
  get timeline() {
    return engine.timeline.value;
  },
  get layer() {
    return engine.surface.node.value;
  },
  get duration() {
    return engine.playhead.duration;
  },
  get diagnostics() {
    return engine.diagnostics.current.value;
  },
  hold: (shot) => engine.holdAt(shot),
  cuesOf: (sceneIndex) => [...engine.cueReaders].map((read) => read(sceneIndex)).find(Boolean),
  onSceneChange: (listener) => engine.scene.subscribe(listener),
});

export function useDirector(engine: Engine): void {
  const director = use(DirectorContext);
  useLayoutEffect(() => director?.(directed(engine)), [director, engine]);
}

/** Tells exports of scenes' steps and notes. Keep `read` stable. */
export function useSceneCues(read: CueReader): void {
  const { cueReaders } = useEngine('useSceneCues');
  useLayoutEffect(() => {
    cueReaders.add(read);
    return () => void cueReaders.delete(read);
  }, [cueReaders, read]);
}

/** Whether the story is being printed. What can be shown as DOM or SVG should then be, in place of WebGL. */
export function useIsPrinting(): boolean {
  return useSignal(useEngine('useIsPrinting').printing);
}
