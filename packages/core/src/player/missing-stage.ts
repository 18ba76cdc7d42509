import type { Diagnostic } from '@scenewright/compiler';
import { useEffect } from 'react';
import { useSignal } from '../engine/engine-context.ts';
import type { Engine } from '../engine/engine.ts';

export const NO_STAGE: Diagnostic = {
  code: 'no-stage',
  severity: 'warning',
  message: 'SceneEngine has scenes but no stage, so nothing shows them.',
  fix: 'Use ScrollStory or SceneReel in its place, or put BackgroundLayer, SceneCanvas and EngineOverlayHost in it.',
};

/** Warns of an engine that is ready, with scenes and no layer. A stage that is still being imported delays `ready`. */
export function MissingStage({ engine }: { readonly engine: Engine }): null {
  const hasScenes = Boolean(useSignal(engine.timeline)?.scenes.length);
  useEffect(() => {
    if (!hasScenes) return undefined;
    let withdraw: (() => void) | undefined;
    let isMissing = true;
    void engine.readiness.ready.then(() => {
      if (isMissing && !engine.surface.node.value) withdraw = engine.diagnostics.report(NO_STAGE);
    });
    return () => {
      isMissing = false;
      withdraw?.();
    };
  }, [engine, hasScenes]);
  return null;
}
