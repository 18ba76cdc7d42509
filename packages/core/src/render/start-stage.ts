import { describeError, type Timeline } from '@scenewright/compiler';
import { presentationOf } from '../collect/define-element.tsx';
import type { Plugin } from '../collect/define-plugin.ts';
import type { Engine } from '../engine/engine.ts';
import { loadWhenNeeded } from '../engine/load-when-needed.ts';
import type { ToneMappingName, ViewLoader } from '../collect/view-contract.ts';

/** `SceneCanvas`'s props, read afresh for each frame. */
export interface CanvasSettings {
  readonly maxPixelRatio: number;
  readonly minPixelRatio: number;
  readonly toneMapping: ToneMappingName;
}

/** The views and systems that a timeline needs. */
export function viewLoadersOf({ definitions, plugins }: Timeline): ViewLoader[] {
  const views = [...definitions].flatMap((definition) => presentationOf(definition).view ?? []);
  return [...new Set([...views, ...(plugins as Plugin[]).flatMap(({ systems }) => systems ?? [])])];
}

/** Whether a timeline has anything to draw in WebGL. */
export function needsStage({ definitions, plugins }: Timeline): boolean {
  return (
    [...definitions].map(presentationOf).some(({ view, passiveView }) => view && !passiveView) ||
    (plugins as Plugin[]).some(({ systems = [] }) => systems.length > 0)
  );
}

/** What `startStageWhenNeeded` imports for a timeline. */
export function stageImportsOf(timeline: Timeline): string[] {
  if (!needsStage(timeline)) return [];
  const declarations = [...[...timeline.definitions].map(presentationOf), ...(timeline.plugins as Plugin[])];
  return ['./run-stage.ts', ...declarations.flatMap(({ imports }) => imports ?? [])];
}

/** Loads three and starts drawing into `host`, if and when the story has something to draw. */
export function startStageWhenNeeded(
  engine: Engine,
  host: HTMLElement,
  settings: CanvasSettings,
  onUnavailable: () => void,
): () => void {
  async function load(): Promise<() => () => void> {
    // Side by side with the renderer, rather than after it. It reports those that fail.
    void Promise.allSettled(viewLoadersOf(engine.timeline.value!).map(async (loadView) => loadView()));
    const { runStage } = await import('./run-stage.ts');
    return () => runStage(engine, host, settings);
  }

  return loadWhenNeeded(engine, needsStage, load, (error) => {
    onUnavailable();
    engine.diagnostics.report({
      code: 'no-webgl',
      severity: 'warning',
      message: `WebGL could not start (${describeError(error)}), so the story plays without its 3D.`,
      fix: 'Use a browser with WebGL 2, or give SceneCanvas a fallback.',
    });
  });
}
