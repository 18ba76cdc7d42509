import type { Frame, LiveElement, Viewport } from '@scenewright/core';
import type { Drawing } from '../marks.ts';
import type { Paint } from '../paint.ts';

/** What a figure is painted from. A figure is an element that is drawn as marks, such as a diagram or a chart. */
export interface PaintContext<Input = unknown> {
  readonly element: LiveElement;
  /** Everything under it, parents first. The same array while the same two scenes are in play, so key caches on it. */
  readonly children: readonly LiveElement[];
  readonly frame: Frame;
  readonly viewport: Viewport;
  /** The size of its region at this frame, in CSS pixels. */
  readonly size: Viewport;
  /** The scene's background colour at this frame. */
  readonly background: Paint;
  /** What its `FigureOverlay` was given, such as what is hovered. `undefined` without a browser. */
  readonly input: Input | undefined;
  /** It is the only picture of its scene, so a figure that would play or scroll shows all of itself. */
  readonly isWhole?: boolean | undefined;
}

/**
 * Gives a figure's marks. It must not read `frame.clock`: it is called again only when progress, the viewport
 * or the input has changed. Returning the same drawing as last time skips the upload. A new drawing may reuse the
 * last one's items, changed in place.
 */
export type Painter<Input = unknown> = (context: PaintContext<Input>) => Drawing;

/** Gives the marks of a figure while it turns into one of another kind. */
export type Morph = (from: Drawing, to: Drawing, leaving: PaintContext, entering: PaintContext) => Drawing;
