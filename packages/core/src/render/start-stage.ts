import { describeError, type Timeline } from '@scenewright/compiler';
import { presentationOf } from '../collect/define-element.tsx';
import type { Plugin } from '../collect/define-plugin.ts';
import { Fog } from '../elements/fog/fog.ts';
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

  return loadWhenNeeded(
    engine,
    // Fog only changes what other views draw.
    (timeline) => viewLoadersOf(timeline).length > Number(timeline.definitions.has(Fog.definition)),
    load,
    (error) => {
      onUnavailable();
      engine.diagnostics.report({
        code: 'no-webgl',
        severity: 'warning',
        message: `WebGL could not start (${describeError(error)}), so the story plays without its 3D.`,
        fix: 'Use a browser with WebGL 2, or give SceneCanvas a fallback.',
      });
    },
  );
}
