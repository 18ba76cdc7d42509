import type { Timeline } from '@scenewright/core';
import { allOf, moveOf, sceneContentDefinition, type Engine } from '@scenewright/core/tooling';
import type { MorphLayer } from './morph-layer.ts';
import { layerFor, namedIn, twinsOf } from './twins.ts';

/** What can change where a twin is or how it looks: a slide may still be mounting, fitting or colouring. */
const CHANGES: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['data-morph', 'data-sw-step', 'data-line', 'style'],
};

/** The element that holds a scene's own DOM. */
function contentOf({ segments }: Timeline, index: number): Element | undefined {
  for (const { definition, props } of segments[index]?.states.values() ?? [])
    if (definition === sceneContentDefinition) return props.children as Element;
  return undefined;
}

/** Has what is named on `sheet` travel to its twin on the next slide, as far as the story has moved there. */
export function morphToNext(engine: Engine, sheet: Element): () => void {
  /** Set while this slide is being left. */
  let next: Element | undefined;
  let layer: MorphLayer | undefined;
  const changes = new MutationObserver(rebuild);

  function place(): void {
    layer?.node.style.setProperty('--sw-t', String(engine.sampled!.frame.mix));
  }

  function rebuild(): void {
    layer?.dispose();
    layer = next && layerFor(twinsOf(namedIn(sheet), namedIn(next)));
    place();
  }

  function arrivingContent(): Element | undefined {
    if (!engine.sampled || engine.sampled.frame.sceneIndex < 0) return undefined;
    const { timeline, frame } = engine.sampled;
    const { u, reducedMotion, windows } = moveOf(frame);
    const cuts = windows.exit[0] === 1;
    const isLeaving =
      u > 0 && u < 1 && !reducedMotion && !cuts && contentOf(timeline, frame.sceneIndex)?.contains(sheet);
    return isLeaving ? contentOf(timeline, frame.sceneIndex + 1) : undefined;
  }

  function draw(): void {
    const arriving = arrivingContent();
    if (arriving === next) return place();
    next = arriving;
    changes.disconnect();
    if (next) for (const root of [sheet, next]) changes.observe(root, CHANGES);
    rebuild();
  }

  const resizes = new ResizeObserver(rebuild);
  resizes.observe(sheet);
  const listening = new AbortController();
  document.addEventListener('load', ({ target }) => next?.contains(target as Node) && rebuild(), {
    capture: true,
    signal: listening.signal,
  });
  draw();
  return allOf(engine.frames.subscribe(draw), () => {
    listening.abort();
    resizes.disconnect();
    changes.disconnect();
    layer?.dispose();
  });
}
