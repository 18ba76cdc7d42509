import { mixOf, type Frame, type LiveElement, type Timeline, type Viewport } from '@scenewright/core';
import type { Point } from '../marks.ts';
import { hoverValuesOf, paintFigure, unitOf, type PaintedFigure } from './paint-figure.ts';

/** Between mark space and the viewport, which runs from 0 to 1 with y down. */
export interface Projection {
  toViewport(point: Point): Point;
  toMarks(point: Point): Point;
}

/** Whether the page is being printed, or exported with one picture for each scene. */
const isStill = (): boolean =>
  typeof document !== 'undefined' && document.documentElement.hasAttribute('data-sw-still');

/** What one figure's view and its overlay share. Whichever needs a frame first paints it for both. */
export class FigureLink {
  input: unknown;
  /** Set by the view while it is drawing. */
  view: (Projection & { invalidate(): void }) | undefined;
  #key: readonly unknown[] = [];
  #painted: PaintedFigure | undefined;

  paint(
    timeline: Timeline,
    element: LiveElement,
    frame: Frame,
    viewport: Viewport,
  ): PaintedFigure | undefined {
    const isWhole = isStill();
    const key = [
      element,
      frame.progress,
      mixOf(frame, element),
      viewport.width,
      viewport.height,
      this.input,
      isWhole,
      ...hoverValuesOf(timeline, element, frame),
    ];
    if (key.some((part, index) => part !== this.#key[index])) {
      this.#painted = paintFigure(timeline, element, frame, viewport, this.input, isWhole);
      this.#key = key;
    }
    return this.#painted;
  }
}

/** A timeline belongs to one engine, and is the one thing that views and overlays both know. */
const links = new WeakMap<Timeline, Map<string, FigureLink>>();

export function linkOf(timeline: Timeline, id: string): FigureLink {
  let byId = links.get(timeline);
  if (!byId) links.set(timeline, (byId = new Map<string, FigureLink>()));
  let link = byId.get(id);
  if (!link) byId.set(id, (link = new FigureLink()));
  return link;
}

/** Where mark space lies in the viewport, in pixels, when it is seen face on, as in SVG. */
export function flatPlacement(painted: PaintedFigure): Point & { readonly unit: number } {
  const { region } = painted;
  const { bounds } = painted.drawing;
  const unit = unitOf(painted);
  return {
    unit,
    x: region.x + region.width / 2 - (bounds.x + bounds.width / 2) * unit,
    y: region.y + region.height / 2 - (bounds.y + bounds.height / 2) * unit,
  };
}

export function flatProjection(painted: PaintedFigure, { width, height }: Viewport): Projection {
  const { x: left, y: top, unit } = flatPlacement(painted);
  return {
    toViewport: ({ x, y }) => ({ x: (left + x * unit) / width, y: (top + y * unit) / height }),
    toMarks: ({ x, y }) => ({ x: (x * width - left) / unit, y: (y * height - top) / unit }),
  };
}
