import type { Diagnostic } from '@scenewright/compiler';
import { listen } from '../base/listen.ts';
import { allOf } from '../base/signal.ts';
import type { Engine } from '../engine/engine.ts';
import { inspectAncestors, problemOfWindow } from './scroll-ancestors.ts';

/** The style sheet turns this element's `overflow` into `clip`. Its value is the element's `display`, so that a block keeps its margins in. */
const CLIPPED = 'data-sw-clipped';

declare global {
  interface WindowEventMap {
    'scenewright:inspect-stages': Event;
  }
}

/** Stages may share a wrapper, so all of the page's are looked at together. An event, as each embed has its own copy of this. */
const INSPECT = 'scenewright:inspect-stages';

function inspectAll(): void {
  for (const node of document.querySelectorAll(`[${CLIPPED}]`)) node.removeAttribute(CLIPPED);
  window.dispatchEvent(new window.Event(INSPECT));
}

/** In a scrolling panel, the stage is as high as the panel rather than the window. */
function fitToPanel(outer: HTMLElement, panel: HTMLElement | undefined): void {
  outer.toggleAttribute('data-in-panel', panel !== undefined);
  if (!panel) return;
  const { paddingTop, paddingBottom } = getComputedStyle(panel);
  outer.style.setProperty(
    '--sw-panel-height',
    `calc(${panel.clientHeight}px - ${paddingTop} - ${paddingBottom})`,
  );
}

/**
 * Keeps a scroll stage working among its ancestors, from whenever it is first displayed: finds what scrolls it,
 * frees it from wrappers that would unpin it, and reports those that it cannot. Returns the function that stops.
 */
export function settleStage(
  { diagnostics, capture }: Engine,
  outer: HTMLElement,
  onPanel: (panel: HTMLElement | undefined) => void,
): () => void {
  let panel: HTMLElement | undefined;
  let reported: { message: string; withdraw: () => void } | undefined;
  let waiting = 0;

  function report(problem: Diagnostic | undefined): void {
    if (problem?.message === reported?.message) return;
    reported?.withdraw();
    reported = problem && { message: problem.message, withdraw: diagnostics.report(problem) };
  }

  function inspect(): void {
    // An export takes the stage out of its page, and printing unfolds the page.
    if (outer.offsetHeight === 0 || capture.shot.value || outer.querySelector('.sw-print')) return;
    const found = inspectAncestors(outer);
    for (const node of found.idle) node.setAttribute(CLIPPED, getComputedStyle(node).display);
    report(found.problem);
    if (found.panel !== panel) {
      if (panel) resizes?.unobserve(panel);
      if (found.panel) resizes?.observe(found.panel);
      onPanel((panel = found.panel));
    }
    fitToPanel(outer, panel);
  }

  /** Not at once: a change of size from inside a `ResizeObserver` is an error on the window. */
  function inspectSoon(): void {
    clearTimeout(waiting);
    waiting = window.setTimeout(inspectAll);
  }

  /** Pages lock their scrolling for a while under a menu, so it is a fault only when the viewer tries the story. */
  function onAttempt(): void {
    if (!panel && !reported && !document.querySelector(':modal')) report(problemOfWindow());
  }

  // Test environments such as jsdom lay nothing out.
  const resizes = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(inspectSoon);
  resizes?.observe(outer);
  inspect();
  return allOf(
    listen(window, INSPECT, inspect),
    listen(window, 'resize', inspectSoon),
    listen(outer, 'wheel', onAttempt, { passive: true }),
    listen(outer, 'touchmove', onAttempt, { passive: true }),
    () => {
      resizes?.disconnect();
      clearTimeout(waiting);
      report(undefined);
      onPanel(undefined);
      inspectAll();
    },
  );
}
