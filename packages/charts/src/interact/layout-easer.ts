import { loadBlends, loadedBlend } from '../blend/load-blends.ts';
import type { Layout, RestingLayout } from '../layout/layout.ts';
import type { ViewerState } from '../plot/emphasis.ts';
import { hasSameData } from '../plot/plot.ts';

const MILLISECONDS = 450;

/** A chart in one scene loads its moves at its first change, and waits where it was for them or for the easing's end. */
function ease(from: Layout, goal: Layout, share: number): Layout {
  const blend = loadedBlend();
  if (blend) return blend(from, goal, { mix: 1 - (1 - share) ** 3, isLive: true });
  loadBlends().catch((error: unknown) => console.warn('A chart changes without easing:', error));
  return from;
}

/** Eases a chart from what it last showed when the viewer filters it or its data changes. Scrolling is never eased. */
export class LayoutEaser {
  /** The layout at rest that was last painted, for finding what the pointer is on. */
  resting: RestingLayout | undefined;
  /** Asks for another painting. Nothing is eased without it. */
  repaint: (() => void) | undefined;
  #last: { readonly shown: Layout; readonly viewerState: ViewerState; readonly progress: number } | undefined;
  #easing: { readonly from: Layout; readonly start: number } | undefined;

  /** Returns the function that stops it. */
  start(repaint: () => void): () => void {
    let request = 0;
    this.repaint = () => {
      cancelAnimationFrame(request);
      request = requestAnimationFrame(repaint);
    };
    return () => {
      cancelAnimationFrame(request);
      this.repaint = undefined;
    };
  }

  /** What to show now on the way to `goal`. */
  follow(goal: Layout, resting: RestingLayout, viewerState: ViewerState, progress: number): Layout {
    const last = this.#last;
    const now = performance.now();
    if (last?.progress !== progress) this.#easing = undefined;
    else if (last.viewerState !== viewerState || !hasSameData(this.resting!.plot, resting.plot)) {
      // It starts a frame in, so that a brush that moves on every frame is still followed.
      const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
      this.#easing = still ? undefined : { from: last.shown, start: now - 16 };
    }
    const share = this.#easing && this.repaint ? (now - this.#easing.start) / MILLISECONDS : 1;
    const shown = share < 1 ? ease(this.#easing!.from, goal, share) : goal;
    if (share < 1) this.repaint!();
    else this.#easing = undefined;
    this.resting = resting;
    this.#last = { shown, viewerState, progress };
    return shown;
  }
}
