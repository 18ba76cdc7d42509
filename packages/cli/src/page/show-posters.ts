import type { Engine, SampledFrame } from '@scenewright/core/tooling';
import { contentsOf, posterStyle, type Poster } from './poster-list.ts';

/** Added together, the canvas and the posters crossfade exactly, though both are translucent. An author's `fallback` wins. */
const CSS = `
.sw-posters{container-type:size;pointer-events:none;mix-blend-mode:plus-lighter;transition:opacity .3s linear,visibility .3s}
.sw-posters:not([data-shown]){opacity:0;visibility:hidden}
.sw-posters>img{mix-blend-mode:plus-lighter}
.sw-canvas:has(>.sw-posters){isolation:isolate}
.sw-canvas:has(>.sw-posters)>canvas{transition:opacity .3s linear}
.sw-canvas:has(>.sw-posters[data-shown])>canvas{opacity:0}
.sw-canvas:has(>.sw-fallback:not(:empty))>.sw-posters{display:none}
`;

let sheet: CSSStyleSheet | undefined;

function addStyles(): void {
  if (sheet) return;
  sheet = new CSSStyleSheet();
  sheet.replaceSync(CSS);
  document.adoptedStyleSheets.push(sheet);
}

/** Where a canvas layer comes among those of the page's stories. One inside a scene is not counted. */
const orderOf = (layer: Element): number =>
  [...document.querySelectorAll('.sw-canvas:not(.sw-box *,[data-sw-first] *)')].indexOf(layer);

/**
 * Has an engine show posters in place of its 3D until WebGL has started, wherever a scene's files have not come,
 * and for good without WebGL. `base` is the address of the site's root.
 */
export function showPosters(engine: Engine, posters: readonly Poster[], base: string): void {
  if (posters.length === 0) return;
  const { surface, preloader } = engine;
  const box = Object.assign(document.createElement('div'), { className: 'sw-layer sw-posters' });
  const images = new Map<Poster, HTMLImageElement>();
  const known = new WeakMap<object, readonly Poster[]>();
  const canvasLayer = () => surface.node.value?.parentElement?.querySelector(':scope>.sw-canvas');

  function posterOf({ timeline }: SampledFrame, index: number): Poster | undefined {
    const segment = timeline.segments[index];
    if (!segment) return undefined;
    if (!known.has(segment)) {
      const contents = contentsOf(segment);
      const layer = canvasLayer();
      const order = layer ? orderOf(layer) : 0;
      const alike = posters.filter((poster) => poster.scene === segment.id && poster.contents === contents);
      const own = alike.filter(({ story }) => story === order);
      known.set(segment, own.length > 0 ? own : alike);
    }
    const { width, height } = surface.viewport.value;
    return known.get(segment)!.find(({ aspect }) => aspect < 1 === width < height);
  }

  const nearestScene = ({ frame }: SampledFrame): number =>
    frame.sceneIndex +
    (frame.mix >= 0.5 && frame.sceneIndex + 1 < engine.timeline.value!.segments.length ? 1 : 0);

  const standsIn = (sampled: SampledFrame): boolean =>
    posterOf(sampled, nearestScene(sampled)) !== undefined && !preloader.isSettled(nearestScene(sampled));

  /** Making it starts its download. */
  function imageOf(poster: Poster): HTMLImageElement {
    if (!images.has(poster)) {
      const image = Object.assign(new Image(), { alt: '', src: base + poster.file, fetchPriority: 'high' });
      image.style.cssText = `${posterStyle(poster)};opacity:0`;
      image.onerror = () => image.remove();
      images.set(poster, box.appendChild(image));
    }
    return images.get(poster)!;
  }

  function update(): void {
    const { sampled } = engine;
    if (!sampled) return;
    const { sceneIndex, sceneProgress, mix } = sampled.frame;
    const isDrawing = surface.drawing.value;
    // The next scene's poster is fetched as soon as the viewer heads for it, if it is going to be needed.
    const needsNext = sceneProgress > 0 && !(isDrawing && preloader.isSettled(sceneIndex + 1));
    const next = needsNext ? posterOf(sampled, sceneIndex + 1) : undefined;
    if (next) imageOf(next);
    if (!isDrawing) {
      const current = posterOf(sampled, sceneIndex);
      const weight = sceneIndex + 1 < sampled.timeline.segments.length ? Math.min(Math.max(mix, 0), 1) : 0;
      if (current) imageOf(current);
      for (const [poster, { style }] of images)
        style.opacity = String(poster === current ? 1 - weight : poster === next ? weight : 0);
    }
    box.toggleAttribute('data-shown', !isDrawing);
    if (images.size > 0 && !box.isConnected) {
      addStyles();
      canvasLayer()?.append(box);
    }
  }

  const stops = [engine.frames.subscribe(update), surface.drawing.subscribe(update)];
  engine.attach({
    standsIn,
    detach() {
      for (const stop of stops) stop();
      box.remove();
    },
  });
}
