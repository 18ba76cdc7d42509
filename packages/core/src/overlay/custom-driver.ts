import type { Moment } from '../engine/engine.ts';
import type { Emitter } from '../base/signal.ts';
import { FarBoxes } from './far-boxes.ts';
import type { OverlayPlan } from './plan-overlays.ts';

/** Passes frames to the elements' own overlays. One that has gone far hears a last frame, and then costs nothing. */
export class CustomDriver {
  readonly #nodes = new Map<string, HTMLElement>();
  readonly #feeds = new WeakMap<HTMLElement, Emitter<Moment>>();
  readonly #far = new FarBoxes((key) => this.#nodes.get(key));

  /** It hears the next frame, however far it is. */
  attach(key: string, node: HTMLElement, frames: Emitter<Moment>): () => void {
    this.#nodes.set(key, node);
    this.#feeds.set(node, frames);
    this.#far.add(node);
    return () => void this.#nodes.delete(key);
  }

  draw({ customs }: OverlayPlan, moment: Moment): void {
    for (const node of this.#far.update(customs, moment.frame.sceneIndex))
      this.#feeds.get(node)!.emit(moment);
  }
}
