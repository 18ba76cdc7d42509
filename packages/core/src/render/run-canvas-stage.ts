import type { Timeline } from '@scenewright/compiler';
import { listen } from '../base/listen.ts';
import { allOf } from '../base/signal.ts';
import type { Engine } from '../engine/engine.ts';
import { Canvas2dStage } from './canvas-2d-stage.ts';
import { checkCanvasElements, checkCanvasSystems } from './check-canvas.ts';
import type { CanvasSettings } from './start-stage.ts';

/** Draws an engine's frames into `host` with Canvas 2D, and warns of what that leaves out. */
export function runStage(engine: Engine, host: HTMLElement, settings: CanvasSettings): () => void {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d');
  if (!context) throw new Error('the browser gave no 2D context');
  const stage = new Canvas2dStage(engine, context, settings);
  let withdrawWarnings: (() => void) | undefined;

  function adopt(timeline: Timeline | undefined): void {
    stage.load(timeline!);
    // A tool may add systems of its own, which the author cannot remove.
    const isEdited = engine.tools.value.some((tool) => 'transformStory' in tool);
    const warnings = [...checkCanvasElements(timeline!), ...(isEdited ? [] : checkCanvasSystems(timeline!))];
    withdrawWarnings?.();
    withdrawWarnings = allOf(...warnings.map(engine.diagnostics.report));
    engine.invalidate();
  }

  canvas.setAttribute('aria-hidden', 'true');
  host.prepend(canvas);
  adopt(engine.timeline.value);
  return allOf(
    engine.timeline.subscribe(adopt),
    engine.frames.subscribe((sampled) => {
      if (engine.capture.shot.value?.purpose !== 'rehearsal') stage.draw(sampled);
    }),
    listen(canvas as EventTarget, 'contextrestored', engine.invalidate),
    () => {
      withdrawWarnings?.();
      stage.dispose();
      canvas.remove();
      engine.surface.drawing.set(false);
    },
  );
}
