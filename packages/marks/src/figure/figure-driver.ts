import type { Frame, Timeline, Viewport } from '@scenewright/core';
import { hitTest } from '../geometry/hit-test.ts';
import type { Item, Point } from '../marks.ts';
import { figureToSvg } from '../svg/figure-to-svg.ts';
import { loadFont } from '../text/font.ts';
import { flatProjection, linkOf, type Projection } from './figure-link.ts';
import { unitOf, type PaintedFigure } from './paint-figure.ts';
import { findFigure, isLive } from './use-figure-state.ts';

/** The elements of a figure's overlay, and what it was last rendered with. */
export interface MountedOverlay {
  readonly id: string;
  readonly name: string | undefined;
  readonly box: HTMLElement;
  readonly poster: SVGSVGElement;
  /** Unique in the document. */
  readonly prefix: string;
  /** The URL that `/` stands for. */
  readonly root: string;
  readonly input: unknown;
  readonly isDrawing: boolean;
}

/** How far from a path the pointer may be, in CSS pixels. */
const POINTER_SLACK = 5;

const SIDES = [
  { name: 'x', side: 'left' },
  { name: 'y', side: 'top' },
  { name: 'w', side: 'width' },
  { name: 'h', side: 'height' },
] as const;

const percent = (fraction: number): string => `${+(fraction * 100).toFixed(4)}%`;

/** Keeps a figure's overlay in step with the frames, without rendering. */
export class FigureDriver {
  #mounted: MountedOverlay | undefined;
  #moment: readonly [frame: Frame, timeline: Timeline, viewport: Viewport] | undefined;
  #postered: PaintedFigure | undefined;
  readonly #placed = SIDES.map(() => NaN);

  mount(mounted: MountedOverlay | undefined): void {
    this.#mounted = mounted;
    if (this.#moment) this.draw(...this.#moment);
  }

  readonly draw = (frame: Frame, timeline: Timeline, viewport: Viewport): void => {
    this.#moment = [frame, timeline, viewport];
    if (!this.#mounted) return;
    const { id, name, input, isDrawing } = this.#mounted;
    const link = linkOf(timeline, id);
    // Figures of two kinds with one id share a link, which takes the input of the one that shows.
    if (link.input !== input && (!name || findFigure(timeline, frame, id, name))) {
      link.view?.invalidate();
      link.input = input;
    }
    this.#placeBox(this.#mounted.box, frame, timeline, id);
    this.#showPoster(this.#mounted, isDrawing ? undefined : this.#paint(), viewport);
  };

  /** What is at a place on the page, while the figure is live. */
  locate(
    clientX: number,
    clientY: number,
  ): { point: Point; item: Item | undefined; inside: boolean } | undefined {
    const painted = this.#paint(true);
    if (!painted) return undefined;
    const { left, top, width, height } = this.#mounted!.poster.getBoundingClientRect();
    const at = { x: (clientX - left) / width, y: (clientY - top) / height };
    const point = this.#projection(painted).toMarks(at);
    const { region, drawing } = painted;
    const viewport = this.#moment![2];
    const [x, y] = [at.x * viewport.width - region.x, at.y * viewport.height - region.y];
    const inside = x >= 0 && y >= 0 && x <= region.width && y <= region.height;
    const item =
      inside || !drawing.clip ? hitTest(drawing, point, POINTER_SLACK / unitOf(painted)) : undefined;
    return { point, item, inside };
  }

  project(point: Point): Point | undefined {
    const painted = this.#paint();
    if (!painted) return undefined;
    const { x, y } = this.#projection(painted).toViewport(point);
    const { region } = painted;
    const { width, height } = this.#moment![2];
    return { x: (x * width - region.x) / region.width, y: (y * height - region.y) / region.height };
  }

  #paint(onlyLive = false): PaintedFigure | undefined {
    if (!this.#mounted || !this.#moment) return undefined;
    const [frame, timeline, viewport] = this.#moment;
    const element = findFigure(timeline, frame, this.#mounted.id, this.#mounted.name);
    if (!element || (onlyLive && !isLive(element, frame))) return undefined;
    return linkOf(timeline, element.id).paint(timeline, element, frame, viewport);
  }

  #projection(painted: PaintedFigure): Projection {
    const [, timeline, viewport] = this.#moment!;
    const view = this.#mounted!.isDrawing ? linkOf(timeline, painted.id).view : undefined;
    return view ?? flatProjection(painted, viewport);
  }

  #placeBox({ style }: HTMLElement, frame: Frame, timeline: Timeline, id: string): void {
    const element = findFigure(timeline, frame, id);
    if (!element) return;
    const { offset, definition } = element;
    for (let index = 0; index < SIDES.length; index++) {
      const { name, side } = SIDES[index]!;
      const fraction = frame.values[offset + definition.slots[name]!]!;
      if (fraction !== this.#placed[index]) style[side] = percent((this.#placed[index] = fraction));
    }
  }

  #showPoster(
    { poster, prefix, root }: MountedOverlay,
    painted: PaintedFigure | undefined,
    { width, height }: Viewport,
  ): void {
    if (painted === this.#postered) return;
    const loading = painted && loadFont();
    if (loading) return void loading.then(() => this.mount(this.#mounted));
    this.#postered = painted;
    poster.setAttribute('viewBox', `0 0 ${width} ${height}`);
    const resolve = (src: string) => src.replace(/^\/(?!\/)/, () => root);
    if (painted) poster.innerHTML = figureToSvg(painted, prefix, resolve);
    else poster.replaceChildren();
  }
}
