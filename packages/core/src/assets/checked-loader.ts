import type { AssetLoader, BrowserStandIns, ElementState, Problem } from '@scenewright/compiler';

/** What is wrong between a file that could be read and an element that names it. */
export type Review = (state: ElementState) => readonly Problem[];

/** A loader that brings its own check, so that a bundle without it has neither. */
export interface CheckedLoader<Value = unknown> extends AssetLoader<Value> {
  /** Reads a file in Node, and rejects as `load` would in a page. */
  readonly check: (data: ArrayBuffer, browser: BrowserStandIns) => Promise<Review | undefined>;
}
