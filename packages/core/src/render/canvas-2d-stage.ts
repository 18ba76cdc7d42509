import {
  describeError,
  diagnose,
  placeOfState,
  type ElementState,
  type LiveElement,
  type Problem,
  type Timeline,
  type Viewport,
} from '@scenewright/compiler';
import type { Assets } from '../assets/asset-store.ts';
import type { CanvasPresentation, CanvasStage, CanvasView } from '../collect/canvas-contract.ts';
import { presentationOf } from '../collect/define-element.tsx';
import type { Engine, SampledFrame } from '../engine/engine.ts';
import { canvasViewsOf, pixelRatioOf, type CanvasSettings } from './start-stage.ts';

/** On iOS a 2D canvas of more pixels stays blank. */
const MAX_PIXELS = 4096 * 4096;
const MAX_SIDE = 16_384;

interface Mounted {
  /** `undefined` while it loads, and once it has failed. */
  view?: CanvasView | undefined;
  among?: readonly LiveElement[];
  elements: readonly LiveElement[];
}

/** One engine's 2D canvas, and the views that draw on it. */
export class Canvas2dStage implements CanvasStage {
  readonly context: CanvasRenderingContext2D;
  readonly assets: Assets;
  timeline: Timeline;
  pixelRatio = 1;

  readonly #engine: Engine;
  readonly #settings: CanvasSettings;
  readonly #views = new Map<CanvasPresentation, Mounted>();
  #loading = 0;

  constructor(engine: Engine, context: CanvasRenderingContext2D, settings: CanvasSettings) {
    this.#engine = engine;
    this.#settings = settings;
    this.context = context;
    this.assets = engine.assets;
    this.timeline = engine.timeline.value!;
  }

  get printing(): boolean {
    return this.#engine.capture.printing.value;
  }

  get reducedMotion(): boolean {
    return this.#engine.surface.reducedMotion.value;
  }

  get clockRuns(): boolean {
    return this.#engine.clockRuns;
  }

  get viewport(): Viewport {
    return this.#engine.surface.viewport.value;
  }

  invalidate(): void {
    this.#engine.invalidate();
  }

  hold(): () => void {
    return this.#engine.readiness.delay();
  }

  keepLooping(): void {
    this.#engine.keepLooping();
  }

  report(problem: Problem, state?: ElementState): void {
    this.#engine.diagnostics.report(diagnose(problem, state && placeOfState(state)));
  }

  /** Starts to load the views that a timeline needs. */
  load(timeline: Timeline): void {
    for (const kind of canvasViewsOf(timeline)) if (!this.#views.has(kind)) void this.#mount(kind);
  }

  draw({ timeline, frame }: SampledFrame): void {
    const { drawing } = this.#engine.surface;
    // The first picture waits for all its views, rather than come in pieces.
    if (this.#loading > 0 && !drawing.value) return;
    this.timeline = timeline;
    this.#clear();
    const among = timeline.elementsAt(frame.sceneIndex);
    for (const [kind, mounted] of this.#views) {
      if (mounted.among !== among)
        mounted.elements = among.filter(({ definition }) => presentationOf(definition).canvas === kind);
      mounted.among = among;
      this.context.save();
      try {
        mounted.view?.draw(mounted.elements, frame);
      } catch (error) {
        this.#remove(kind, error);
      }
      this.context.restore();
    }
    drawing.set(true);
  }

  dispose(): void {
    for (const { view } of this.#views.values()) view?.dispose();
    this.#views.clear();
    // Safari counts a canvas against the page's limit until it is emptied or collected.
    this.context.canvas.width = 0;
  }

  async #mount(kind: CanvasPresentation): Promise<void> {
    const mounted: Mounted = { elements: [] };
    const release = this.hold();
    this.#views.set(kind, mounted);
    this.#loading++;
    try {
      const { default: factory } = await kind.view();
      if (this.#views.has(kind)) mounted.view = factory(this);
    } catch (error) {
      this.#remove(kind, error);
    }
    this.#loading--;
    this.invalidate();
    release();
  }

  #remove(kind: CanvasPresentation, error: unknown): void {
    const mounted = this.#views.get(kind);
    if (!mounted) return;
    const { view } = mounted;
    const owned = [...this.timeline.definitions].filter((one) => presentationOf(one).canvas === kind);
    const names = owned.map(({ name }) => name).join(', ');
    this.report({
      code: 'view-failed',
      message: `The view of ${names} failed, and is left out: ${describeError(error)}`,
      fix: 'Fix the error in the plugin that provides it.',
    });
    mounted.view = undefined;
    view?.dispose();
  }

  #clear(): void {
    const { context, viewport } = this;
    const { canvas } = context;
    const largest = Math.min(
      Math.sqrt(MAX_PIXELS / (viewport.width * viewport.height)),
      MAX_SIDE / Math.max(viewport.width, viewport.height),
    );
    this.pixelRatio = pixelRatioOf(this.#engine, this.#settings, largest);
    // Rounding up could pass the limit.
    const toPixels = this.pixelRatio < largest * 0.99 ? Math.round : Math.floor;
    const width = Math.max(toPixels(viewport.width * this.pixelRatio), 1);
    const height = Math.max(toPixels(viewport.height * this.pixelRatio), 1);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.resetTransform();
    context.clearRect(0, 0, width, height);
    context.scale(width / viewport.width, height / viewport.height);
  }
}
