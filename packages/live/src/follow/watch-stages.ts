import type { SceneEngineHandle } from '@scenewright/core';
import { Signal, type Engine } from '@scenewright/core/tooling';
import type { Presentation } from '@scenewright/slides/tooling';
import { Stage } from './stage.ts';

/** One inside another story, such as a deck's preview of its next slide, is part of that story. */
const isTopLevel = ({ outer }: Engine): boolean => !outer || (outer.isPage.value && isTopLevel(outer));

/** The stories that mount in the page from now on, once they have scenes. */
export function watchStages(signal: AbortSignal): Signal<readonly Stage[]> {
  const stages = new Signal<readonly Stage[]>([]);
  const engines = new Set<Engine>();
  const presentations = new WeakMap<SceneEngineHandle, Presentation>();

  function update(): void {
    const next = [...engines]
      .filter((engine) => engine.timeline.value?.segments.length && isTopLevel(engine))
      .map((engine) => {
        const presentation = presentations.get(engine.handle);
        const known = stages.value.find((one) => one.engine === engine && one.presentation === presentation);
        return known ?? new Stage(engine, presentation);
      });
    if (next.length !== stages.value.length || next.some((stage) => !stages.value.includes(stage)))
      stages.set(next);
  }

  function onMount({ detail: engine }: WindowEventMap['scenewright:mount']): void {
    engines.add(engine);
    const stops = [engine.timeline.subscribe(update), engine.isPage.subscribe(update)];
    engine.attach({
      detach() {
        for (const stop of stops) stop();
        engines.delete(engine);
        update();
      },
    });
    update();
  }

  function onDeck({ detail }: WindowEventMap['scenewright:deck']): void {
    presentations.set(detail.engine, detail.presentation);
    update();
  }

  addEventListener('scenewright:mount', onMount, { signal });
  addEventListener('scenewright:deck', onDeck, { signal });
  return stages;
}
