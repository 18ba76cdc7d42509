import type { Frame, LiveElement } from '@scenewright/compiler';
import type { Stage } from './view-contract.ts';

/** What views draw on with `renderer="canvas"`. It has no camera. */
export interface CanvasStage extends Pick<
  Stage,
  | 'viewport'
  | 'pixelRatio'
  | 'printing'
  | 'reducedMotion'
  | 'clockRuns'
  | 'timeline'
  | 'assets'
  | 'invalidate'
  | 'hold'
  | 'keepLooping'
  | 'report'
> {
  /** Cleared before each frame, and scaled to CSS pixels. What a view sets on it lasts until its `draw` returns. */
  readonly context: CanvasRenderingContext2D;
}

/** Draws all the elements of one or more kinds in Canvas 2D. If it throws, it is removed with a diagnostic. */
export interface CanvasView {
  draw(elements: readonly LiveElement[], frame: Frame): void;
  dispose(): void;
}

export type CanvasViewFactory = (stage: CanvasStage) => CanvasView;

/** How an element that has a `view` is drawn with `renderer="canvas"`. Elements that share this object share one view. */
export interface CanvasPresentation {
  /** Loads the module whose default export draws it. That module must not import three. */
  readonly view: () => Promise<{ readonly default: CanvasViewFactory }>;
  /** What `view` imports, as the specifiers are written, so that a build can preload it. */
  readonly imports?: readonly string[];
  /** Props that only WebGL can show. One that is not at its default gets a warning. */
  readonly ignores?: readonly string[];
}
