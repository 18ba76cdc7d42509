import type { ScrollTrack } from '../engine/surface.ts';

/** Reads and writes a story's place in whatever scrolls it, in pixels from the story's start. */
export interface ScrollRuler {
  readonly travel: number;
  /** Below zero before the story, above `travel` after it; `undefined` while it is not displayed. */
  read(): number | undefined;
  write(pixels: number): void;
}

/**
 * Measures afresh on every read, so that content that arrives above the stage cannot put it out of step,
 * and never from the window's height, which a phone's address bar changes.
 */
export function stageRuler(
  { outer, stage, travel }: ScrollTrack,
  scroller: HTMLElement | undefined,
): ScrollRuler {
  function read(): number | undefined {
    const box = outer.getBoundingClientRect();
    if (box.height === 0) return undefined;
    const scale = box.height / outer.offsetHeight;
    const stickyTop = parseFloat(getComputedStyle(stage).top) || 0;
    // A sticky element stops at its panel's padding.
    const inset = scroller ? scroller.clientTop + parseFloat(getComputedStyle(scroller).paddingTop) : 0;
    const edge = scroller ? scroller.getBoundingClientRect().top + inset * scale : 0;
    return (edge - box.top) / scale + stickyTop;
  }
  return {
    travel,
    read,
    write: (pixels) =>
      (scroller ?? window).scrollBy({ top: pixels - (read() ?? pixels), behavior: 'instant' }),
  };
}

/** With no stage, the story spans all that the scroller can scroll. */
export function wholeRuler(scroller: Element): ScrollRuler {
  return {
    get travel() {
      return Math.max(scroller.scrollHeight - scroller.clientHeight, 1);
    },
    read: () => scroller.scrollTop,
    write: (top) => scroller.scrollTo({ top, behavior: 'instant' }),
  };
}
