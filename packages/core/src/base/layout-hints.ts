import type { Viewport } from '@scenewright/compiler';
import { createContext, use } from 'react';

/** What a build needs to know of a component to lay out a first scene, and cannot tell from its markup. */
export interface LayoutHints {
  /** Of an element's content: where the element was written. */
  readonly content?: { readonly source?: unknown };
  /** Of the overlay layer: the width at which it is laid out, to be scaled to the stage. */
  readonly referenceWidth?: number | undefined;
  /** Of a scroll stage: what sets its length. It has one of the two. */
  readonly pixelsPerUnit?: number | undefined;
  readonly pixelsPerScene?: number | undefined;
  /** Of a stage that shares the window with text: its size on a laptop, and on a phone. */
  readonly stageSizes?: Readonly<Record<'beside' | 'above', Viewport>> | undefined;
}

/** True while a build renders a story to HTML. */
export const WantsHintsContext = createContext(false);

/** The attribute that carries a component's hints to a build. Anywhere else there is none. */
export function useLayoutHints(hints: LayoutHints): { 'data-sw-hints': string } | undefined {
  return use(WantsHintsContext) ? { 'data-sw-hints': JSON.stringify(hints) } : undefined;
}
