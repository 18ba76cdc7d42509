import type { ElementState } from '@scenewright/compiler';
import { Vector3 } from 'three';
import type { Engine, SampledFrame } from '../engine/engine.ts';
import { listen } from '../base/listen.ts';
import { allOf } from '../base/signal.ts';
import { bindWhenNeeded } from '../input/bind-when-needed.ts';
import { leaseContext } from './context-pool.ts';
import { hasClicks, type CanvasSettings } from './start-stage.ts';
import { WebGLStage } from './webgl-stage.ts';

/** Draws an engine's frames into `host`. The stage is rebuilt after a lost context: it holds no history to lose. */
export function runStage(engine: Engine, host: HTMLElement, settings: CanvasSettings): () => void {
  const lease = leaseContext();
  let stage: WebGLStage | undefined;

  function start(): void {
    stage ??= new WebGLStage(engine, lease, settings);
    engine.invalidate();
  }

  function stop(): void {
    stage?.dispose();
    stage = undefined;
    lease.blank();
    engine.surface.drawing.set(false);
  }

  function draw(sampled: SampledFrame): void {
    if (engine.tools.value.some((tool) => tool.standsIn?.(sampled))) engine.surface.drawing.set(false);
    else if (engine.capture.shot.value?.purpose !== 'rehearsal') stage?.draw(sampled);
  }

  function centreOf({ id }: ElementState): [number, number, number] {
    const centre = new Vector3();
    stage?.measure(engine.scene.value.index, id).getCenter(centre);
    return centre.toArray();
  }

  lease.canvas.setAttribute('aria-hidden', 'true');
  host.prepend(lease.canvas);
  engine.surface.pick = (x, y) => stage?.pick(x, y)?.element.id;
  if (!lease.renderer.getContext().isContextLost()) start();
  return allOf(
    engine.frames.subscribe(draw),
    listen(lease.renderer.domElement, 'webglcontextlost', stop),
    listen(lease.renderer.domElement, 'webglcontextrestored', start),
    bindWhenNeeded(engine, 'onClick', hasClicks, async () => {
      const { bindClicks } = await import('./bind-clicks.ts');
      return () => bindClicks(engine, host, lease.canvas, (x, y) => stage?.pick(x, y), centreOf);
    }),
    () => {
      stop();
      engine.surface.pick = undefined;
      lease.canvas.remove();
      lease.release();
    },
  );
}
