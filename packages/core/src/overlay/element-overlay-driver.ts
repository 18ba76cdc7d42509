import type { Emitter } from '../base/signal.ts';
import type { SampledFrame } from '../engine/engine.ts';
import type { OverlayPlan } from './plan-overlays.ts';

/** An overlay hears frames in the current run of this many scenes, and in the run on each side. */
const RUN = 8;

type Feed = Emitter<SampledFrame>;

/** Passes frames to the elements' own overlays. One whose element is many scenes away hears a last frame, and no more. */
export class ElementOverlayDriver {
  readonly #feeds = new Map<string, Feed>();
  readonly #nodes = new Map<string, HTMLElement>();
  #listening = new Set<Feed>();
  #plan: OverlayPlan | undefined;
  #run = 0;

  /** It hears the next frame, however far it is. */
  attach(key: string, feed: Feed, node: HTMLElement): () => void {
    this.#nodes.set(key, node);
    this.#feeds.set(key, feed);
    this.#listening.add(feed);
    this.#plan = undefined;
    return () => {
      this.#feeds.delete(key);
      this.#nodes.delete(key);
    };
  }

  nodeOf(key: string): HTMLElement | undefined {
    return this.#nodes.get(key);
  }

  draw(plan: OverlayPlan, sampled: SampledFrame): void {
    const run = Math.floor(sampled.frame.sceneIndex / RUN);
    let feeds = this.#listening;
    if (plan !== this.#plan || run !== this.#run) {
      const nearby = plan.elementOverlays.slice(Math.max(run - 1, 0) * RUN, (run + 2) * RUN).flat();
      this.#listening = new Set(nearby.flatMap(({ key }) => this.#feeds.get(key) ?? []));
      feeds = new Set([...feeds, ...this.#listening]);
      this.#plan = plan;
      this.#run = run;
    }
    for (const feed of feeds) feed.emit(sampled);
  }
}
