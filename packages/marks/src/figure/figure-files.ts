import { describeError, imageLoader, type ElementState } from '@scenewright/core';
import type { AssetLease, Stage } from '@scenewright/core/view';
import { loadFont } from '../text/font.ts';

type Host = Pick<Stage, 'assets' | 'timeline' | 'report' | 'hold' | 'invalidate'>;

/** Loads the icons and the parts of the font that a stage's figures need, and asks for a frame when one has come. */
export class FigureFiles {
  /** The figure that a failed icon is reported on. */
  owner: ElementState | undefined;
  readonly #stage: Host;
  readonly #onLoaded: (() => void) | undefined;
  readonly #leases = new Map<string, AssetLease>();
  #awaitingFont = false;

  constructor(stage: Host, onLoaded?: () => void) {
    this.#stage = stage;
    this.#onLoaded = onLoaded;
  }

  /** Whether this text can be drawn yet. */
  hasFontFor(text: string): boolean {
    const loading = loadFont(text);
    if (!loading) return true;
    if (!this.#awaitingFont) this.#redrawAfter(loading.then(() => (this.#awaitingFont = false)));
    this.#awaitingFont = true;
    return false;
  }

  /** An icon, or `undefined` until it has loaded. */
  imageOf(src: string): HTMLImageElement | undefined {
    const image = this.#stage.assets.get(src, imageLoader);
    if (!image && !this.#leases.has(src)) this.#load(src);
    return image;
  }

  dispose(): void {
    for (const lease of this.#leases.values()) lease.release();
  }

  #load(src: string): void {
    const { owner } = this;
    const stage = this.#stage;
    const lease = stage.assets.acquire(src, imageLoader);
    this.#leases.set(src, lease);
    const report = (error: unknown) => {
      // The engine itself reports the files of `asset` props.
      if (stage.timeline.segments.some(({ assets }) => assets.some(({ url }) => url === src))) return;
      const message = `the icon "${src.slice(0, 200)}" could not be loaded: ${describeError(error)}.`;
      stage.report({ code: 'asset-failed', message, fix: 'Check its URL.' }, owner);
    };
    this.#redrawAfter(lease.loaded.catch(report));
  }

  #redrawAfter(loading: Promise<unknown>): void {
    const release = this.#stage.hold();
    void loading.then(() => {
      this.#onLoaded?.();
      this.#stage.invalidate();
      release();
    });
  }
}
