import type { Viewport } from '@scenewright/compiler';
import { sameValue } from '../base/same-value.ts';
import { listen } from '../base/listen.ts';
import { allOf, Emitter, Signal } from '../base/signal.ts';

/** The layers from front to back. They fill the same box, so the frontmost stands for all. */
const LAYERS = ['overlay', 'canvas', 'background'] as const;

export type LayerName = (typeof LAYERS)[number];

/** Ties scrolling to progress where the two are not in proportion. Pixels are from the story's start. */
export interface ScrollPace {
  progressAt(pixels: number): number;
  /** Where to scroll to, from `pixels`, now that something other than scrolling has moved the playhead. */
  pixelsForPlayhead(pixels: number): number;
}

/** A scroll stage: the tall element, the sticky one inside it, and how many pixels of scrolling the story takes. */
export interface ScrollTrack {
  readonly outer: HTMLElement;
  readonly stage: HTMLElement;
  /** The panel that scrolls it, unless the page does. */
  readonly panel: HTMLElement | undefined;
  readonly travel: number;
  readonly snap: boolean;
  readonly pace?: ScrollPace | undefined;
}

/** Where an engine is on the page: its layers and their size, whether anyone can see it, and the viewer's preferences. */
export class Surface {
  /** The frontmost layer. */
  readonly node = new Signal<HTMLElement | undefined>(undefined);
  /** The rearmost layer. */
  readonly rear = new Signal<HTMLElement | undefined>(undefined);
  /** In layout pixels, which CSS transforms do not change. Kept while the box is not displayed. */
  readonly viewport = new Signal<Viewport>({ width: 1280, height: 720 });
  /** `undefined` until the browser has said. An engine with no layers is always visible. */
  readonly visible = new Signal<boolean | undefined>(undefined);
  readonly reducedMotion = new Signal(false);
  /** Whether the canvas is drawing this story. Overlays use it to stand in for a view that is not. */
  readonly drawing = new Signal(false);
  /** Whether a player's own controls offer a pause button. */
  readonly hasControls = new Signal(false);
  /** The scroll stage, if the story has one. */
  readonly track = new Signal<ScrollTrack | undefined>(undefined);
  /** While WebGL draws: the full id of what it shows at a point, given from -1 to 1 with y up. */
  pick: ((x: number, y: number) => string | undefined) | undefined;
  /** A link or a search has chosen the progress, and whatever scrolls must go there. */
  readonly revealed = new Emitter();
  readonly #layers = new Map<LayerName, HTMLElement>();

  attach(name: LayerName, node: HTMLElement): () => void {
    const update = () => {
      const layers = LAYERS.flatMap((layer) => this.#layers.get(layer) ?? []);
      this.node.set(layers[0]);
      this.rear.set(layers.at(-1));
    };
    this.#layers.set(name, node);
    update();
    return () => {
      if (this.#layers.get(name) === node) this.#layers.delete(name);
      update();
    };
  }

  /** Starts watching the page. Returns the function that stops. */
  watch(): () => void {
    let onScreen: boolean | undefined;
    const publish = () => this.visible.set(document.hidden ? false : onScreen);
    const measure = () => {
      const { clientWidth: width = 0, clientHeight: height = 0 } = this.node.value ?? {};
      if (width > 0 && height > 0 && !sameValue({ width, height }, this.viewport.value)) {
        this.viewport.set({ width, height });
      }
    };

    // Test environments such as jsdom have none of these three.
    const resizes = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(measure);
    const intersections =
      typeof IntersectionObserver === 'undefined'
        ? undefined
        : new IntersectionObserver((entries) => {
            onScreen = entries.at(-1)!.isIntersecting;
            publish();
          });
    const motion =
      typeof matchMedia === 'undefined' ? undefined : matchMedia('(prefers-reduced-motion: reduce)');

    const disconnect = () => {
      resizes?.disconnect();
      intersections?.disconnect();
    };
    const observe = (node: HTMLElement | undefined) => {
      disconnect();
      onScreen = node && intersections ? undefined : true;
      if (node) {
        resizes?.observe(node);
        intersections?.observe(node);
      }
      measure();
      publish();
    };
    const readMotion = () => this.reducedMotion.set(motion?.matches ?? false);

    observe(this.node.value);
    readMotion();
    return allOf(
      this.node.subscribe(observe),
      listen(document, 'visibilitychange', publish),
      listen(motion ?? new EventTarget(), 'change', readMotion),
      disconnect,
    );
  }
}
