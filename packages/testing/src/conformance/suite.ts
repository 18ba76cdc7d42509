import type { ElementDefinition, Props } from '@scenewright/compiler';
import type { Plugin } from '@scenewright/core';
import type { ReactNode } from 'react';

/** How to try one prop, where the element's own set-up is not enough. */
export interface PropCase {
  /** A value that differs from the base. Numbers, vectors, colours, flags, choices and text make their own. */
  readonly value?: unknown;
  /** More base props, without which this one would do nothing. It may hold this prop's own first value. */
  readonly with?: Props;
  /** Other surroundings than the element's. */
  readonly wrap?: ElementCase['wrap'];
  /** The progress through the scene at which it shows. Default 0. */
  readonly at?: number;
  /** It changes the markup rather than the pixels, as `alt` and `href` do. */
  readonly dom?: true;
  /** Why its effect is not a picture. It must still reach the compiled story. */
  readonly unseen?: string;
  /** Why it has no halfway picture, though it is a number, a vector or a colour. */
  readonly cuts?: string;
}

/** How to try one element. */
export interface ElementCase {
  readonly element: { readonly definition: ElementDefinition };
  /** Props, `children` too, with which it shows. Its id is `subject` unless they say otherwise. */
  readonly base?: Props;
  /** Gives a scene's content: the element, which may be `null`, among its parents and whatever it acts on. */
  readonly wrap?: (element: ReactNode) => ReactNode;
  readonly props?: Readonly<Record<string, PropCase>>;
  /** Why nothing of it is a picture. It then runs without a browser. */
  readonly unseen?: string;
}

/** The default export of a conformance fixture. */
export interface ConformanceSuite {
  /** Every element that it lists must be in `cases` or `generated`. */
  readonly plugin: Plugin;
  /** The other plugins that the cases need. `corePlugin()` is always there. */
  readonly plugins?: readonly Plugin[];
  readonly cases: readonly ElementCase[];
  /** For each element that authors never write, by name: a scene's content that makes one. */
  readonly generated?: Readonly<Record<string, ReactNode>>;
  /** Goes round the scenes, inside the engine: for providers. */
  readonly around?: (scenes: ReactNode) => ReactNode;
  /** Makes a scene with this key, for elements that stand in something other than a plain `Scene`. */
  readonly scene?: (key: string, content: ReactNode) => ReactNode;
}
