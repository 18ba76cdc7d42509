import type { BoxMark, Drawing } from '@scenewright/marks';
import type { Pair } from '../box.ts';
import type { Adjustment } from '../paint/paint-diagram.ts';
import { ramp } from '../paint/paint-state.ts';
import { lightNeighbours, withFoldHandles } from './mark-parts.ts';
import { mixDrawings } from './mix-drawings.ts';
import { centreOn, mixViews, panBy, regionOf, seenThrough, WHOLE, zoomAbout, type View } from './view.ts';

/** Zooming ends where a diagram unit is this many CSS pixels, but never before it has tripled. */
const MAX_UNIT = 70;
const MILLISECONDS = { view: 220, light: 140, fold: 420 };

/** What the reader has done to one scene of a diagram. It lies on top of the frame, and eases away with the scene. */
export class Exploration {
  readonly #sceneId: string;
  readonly #onChange: (adjust: Adjustment) => void;
  #view = WHOLE;
  #viewBefore = WHOLE;
  #lit: string | undefined;
  #isLit = false;
  #showsHandles = false;
  /** The last picture before any of this was applied, and what it was painted from. */
  #painted: { drawing: Drawing; region: ReturnType<typeof regionOf>; element: unknown } | undefined;
  /** The picture from before a fold, until the next layout has come and taken its place. */
  #beforeFold: { drawing: Drawing; element: unknown; hasBegun: boolean } | undefined;
  readonly #began = { view: -Infinity, light: -Infinity, fold: -Infinity };
  #request = 0;

  constructor(sceneId: string, onChange: (adjust: Adjustment) => void) {
    this.#sceneId = sceneId;
    this.#onChange = onChange;
  }

  get isZoomed(): boolean {
    return this.#view.zoom > 1;
  }

  /** The outlines of the nodes and groups that show, by full id. */
  get blocks(): Map<string, BoxMark> {
    const items =
      this.#painted?.drawing.items.filter(({ kind }) => kind === 'node' || kind === 'group') ?? [];
    return new Map(items.map(({ id, marks }) => [id, marks[0] as BoxMark]));
  }

  /** `pivot` is in fractions of the region, from its centre. What follows a finger is not eased. */
  zoom(factor: number, pivot: Pair = [0, 0], eased = true): void {
    const maxZoom = Math.max(3, MAX_UNIT * (this.#painted?.region.pixel ?? 0));
    this.#show(zoomAbout(this.#view, factor, pivot, maxZoom), eased);
  }

  pan(by: Pair, eased = true): void {
    this.#show(panBy(this.#view, by), eased);
  }

  reveal({ x, y }: BoxMark): void {
    const region = this.#painted!.region;
    this.#show(centreOn(this.#view, [(x - region.x) / region.width, (y - region.y) / region.height]), true);
  }

  showWhole(): void {
    this.#show(WHOLE, true);
  }

  light(id: string | undefined): void {
    if (id === (this.#isLit ? this.#lit : undefined)) return;
    if (this.#isLit !== (id !== undefined)) this.#begin('light');
    this.#isLit = id !== undefined;
    this.#lit = id ?? this.#lit;
    this.#redraw();
  }

  showHandles(shows: boolean): void {
    this.#showsHandles = shows;
    this.#redraw();
  }

  /** Call it before the diagram is laid out again, so that it moves there. */
  expectLayout(): void {
    // The painter changes its items in place.
    const { drawing, element } = this.#painted ?? {};
    this.#beforeFold = drawing && { drawing: structuredClone(drawing), element, hasBegun: false };
  }

  dispose(): void {
    cancelAnimationFrame(this.#request);
    this.#request = 0;
  }

  #begin(what: keyof typeof MILLISECONDS): void {
    this.#began[what] = matchMedia('(prefers-reduced-motion: reduce)').matches
      ? -Infinity
      : performance.now();
  }

  #shareOf(what: keyof typeof MILLISECONDS): number {
    return ramp(performance.now() - this.#began[what], 0, MILLISECONDS[what]);
  }

  #show(view: View, eased: boolean): void {
    this.#viewBefore = eased ? mixViews(this.#viewBefore, this.#view, this.#shareOf('view')) : view;
    this.#view = view;
    if (eased) this.#begin('view');
    this.#redraw();
  }

  /** A new function is what makes the figure paint again. Once all is at rest, no more frames are asked for. */
  #redraw(): void {
    this.#request ||= requestAnimationFrame(() => {
      this.#request = 0;
      const isMoving = (['view', 'light', 'fold'] as const).some((what) => this.#shareOf(what) < 1);
      this.#onChange((...parts) => this.#adjust(...parts));
      if (isMoving) this.#redraw();
    });
  }

  readonly #adjust: Adjustment = (painted, { element, children, size }, { mix, paints }) => {
    this.#painted = { drawing: painted, region: regionOf(painted, size), element };
    let drawing = painted;
    const before = this.#beforeFold;
    if (before && before.element !== element) {
      if (!before.hasBegun) this.#begin('fold');
      before.hasBegun = true;
      this.#redraw();
      const share = this.#shareOf('fold');
      if (share < 1) drawing = mixDrawings(before.drawing, drawing, share);
      else this.#beforeFold = undefined;
    }

    const isLeaving = element.from?.sceneId === this.#sceneId;
    const weight = element.from && element.to ? 1 - ramp(isLeaving ? mix : 1 - mix, 0, 0.5) : 1;
    const strength = weight * (this.#isLit ? this.#shareOf('light') : 1 - this.#shareOf('light'));
    if (this.#showsHandles) drawing = withFoldHandles(drawing, children, paints);
    if (this.#lit !== undefined && strength > 0)
      drawing = lightNeighbours(drawing, { id: element.id, children }, this.#lit, strength, paints);
    const view = mixViews(this.#viewBefore, this.#view, this.#shareOf('view'));
    return seenThrough(drawing, mixViews(WHOLE, view, weight), size);
  };
}
