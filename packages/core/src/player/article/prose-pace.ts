import { clamp01 } from '@scenewright/compiler';
import type { SceneMark } from '../../collect/own-scene-context.ts';
import type { Engine } from '../../engine/engine.ts';
import type { ScrollPace } from '../../engine/surface.ts';
import { pixelsAmong, progressAmong, readingStops, type Extent, type ReadingStop } from './reading-stops.ts';

/** Paces a story by where its text is. It measures afresh each time, so a late image or font cannot put it out of step. */
export class ProsePace implements ScrollPace {
  /** The element that holds each scene's prose. */
  readonly passages = new Map<SceneMark, HTMLElement>();
  /** An empty child of the article, which the style sheet lays over the part of the window where text is read. */
  readonly readingArea: { current: HTMLDivElement | null } = { current: null };
  readonly #engine: Engine;
  /** The progress that the scroll position last stood for. */
  #shown = 0;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  /** How far the article scrolls, in pixels. It is 0 while it is not displayed. */
  measureTravel(): number {
    const area = this.readingArea.current;
    const height = area?.parentElement?.offsetHeight;
    return height ? Math.max(height - area.offsetTop - area.offsetHeight, 1) : 0;
  }

  /** By the id of their scene. */
  passagesById(): Map<string | undefined, HTMLElement> {
    // Of two scenes with one id, the first plays.
    return new Map([...this.passages].reverse().map(([{ id }, node]) => [id, node]));
  }

  progressAt(pixels: number): number {
    return (this.#shown = progressAmong(this.#measureStops(), pixels));
  }

  /** A glide passes evenly over the text on its way, which takes no progress and so would otherwise be jumped. */
  pixelsForPlayhead(pixels: number): number {
    const { progress, destination } = this.#engine.playhead;
    const target = pixelsAmong(this.#measureStops(), destination);
    const isOver = progress === destination || this.#shown === destination;
    const part = isOver ? 1 : clamp01((progress - this.#shown) / (destination - this.#shown));
    this.#shown = progress;
    return pixels + (target - pixels) * part;
  }

  #measureStops(): ReadingStop[] {
    const area = this.readingArea.current;
    const article = area?.parentElement;
    if (!article) return [];
    const box = article.getBoundingClientRect();
    const scale = box.height / article.offsetHeight || 1;
    const extentOf = (node: HTMLElement): Extent => {
      const { top, bottom } = node.getBoundingClientRect();
      return { top: (top - box.top) / scale, bottom: (bottom - box.top) / scale };
    };
    const passages = this.passagesById();
    const scenes = (this.#engine.timeline.value?.scenes ?? []).flatMap(({ id, start, end }) => {
      const passage = passages.get(id);
      return passage ? { start, end, ...extentOf(passage) } : [];
    });
    return readingStops(scenes, extentOf(area), this.measureTravel());
  }
}
