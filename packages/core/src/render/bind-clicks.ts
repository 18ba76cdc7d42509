import type { ElementState, Vector3 } from '@scenewright/compiler';
import { allOf } from '../base/signal.ts';
import type { Engine } from '../engine/engine.ts';
import { bindClickButtons } from '../input/click-buttons.ts';
import { bindPicking, type Pick } from './picking.ts';

/** Brings clicks to the `onClick` of what a canvas draws, from the pointer and from the keyboard. */
export function bindClicks(
  engine: Engine,
  host: HTMLElement,
  canvas: HTMLElement,
  pick: Pick,
  centreOf: (state: ElementState) => Vector3,
): () => void {
  return allOf(bindPicking(engine, canvas, pick), bindClickButtons(engine, host, centreOf));
}
