import type { ElementState } from '@scenewright/compiler';
import { sameValue } from '../../base/same-value.ts';
import type { Engine } from '../../engine/engine.ts';
import { allOf } from '../../base/signal.ts';
import { mapsOf } from './bindings.ts';
import { bindGamepad } from './gamepad.ts';
import { bindKeys } from './keys.ts';
import { createPerform } from './perform.ts';
import { bindPointer } from './pointer.ts';
import { bindWheel } from './wheel.ts';

const summaryOf = ({ id, props, parent }: ElementState) => [id, props, parent?.props, parent?.parent?.props];

/** Listens for what the current scene maps, and nothing else, while the story is on screen. */
export function bindActions(engine: Engine, canvas: HTMLElement): () => void {
  const perform = createPerform(engine);
  let bound: ElementState[] = [];
  let unbind: (() => void) | undefined;

  function update(): void {
    const segment = engine.timeline.value?.segments[engine.scene.value.index];
    const maps = engine.surface.visible.value === false ? [] : mapsOf(segment);
    // A recompile in the middle of a drag must not end the drag.
    if (sameValue(maps.map(summaryOf), bound.map(summaryOf))) return;
    bound = maps;
    unbind?.();
    unbind = allOf(
      bindPointer(maps, canvas, perform),
      bindWheel(maps, canvas, perform),
      bindKeys(maps, canvas, perform, engine),
      bindGamepad(maps, perform, engine),
    );
  }

  update();
  return allOf(
    engine.scene.subscribe(update),
    engine.timeline.subscribe(update),
    engine.surface.visible.subscribe(update),
    () => unbind?.(),
  );
}
