import type { ElementDefinition, Plugin, SceneEngineHandle } from '@scenewright/core';
import type { JSHandle, Page } from 'playwright-core';
import type { ReactNode } from 'react';

/** Props by name. */
export type Props = Readonly<Record<string, unknown>>;

/**
 * Does what a viewer would, and returns what it observed. It runs in Node, while the page is paused on the first of two
 * scenes that show the element. A function prop must be called meanwhile; any other must change what is observed.
 */
export type Act = (context: {
  readonly page: Page;
  readonly engine: JSHandle<SceneEngineHandle>;
}) => Promise<unknown>;

/** How to try one prop, where the element's own set-up is not enough. */
export interface PropCase {
  /** A value that differs from the base. Numbers, vectors, colours, flags, choices and text make their own. */
  readonly value?: unknown;
  /** More base props, without which this one would do nothing. It may hold this prop's own first value. */
  readonly with?: Props;
  /** Other surroundings than the element's. */
  readonly wrap?: ElementCase['wrap'];
  /** The progress through the scene at which it shows. Below 0 is on the way to that scene. Default 0. */
  readonly at?: number;
  /** What a further scene holds, for a prop that shows only between two neighbours. */
  readonly following?: ReactNode;
  /** It changes the markup rather than the pixels, as `alt` and `href` do. */
  readonly dom?: true;
  /** Why its effect is not a picture. It must then pass its `act` or, without one, change the compiled story. */
  readonly unseen?: string;
  /** Brings out the effect of an unseen prop while the story plays. */
  readonly act?: Act;
  /** The code of a warning that the base gives, and that this prop settles. It is unseen. */
  readonly silences?: string;
  /** The code of a warning that both its values give, and whose words or place it changes. It is unseen. */
  readonly rewords?: string;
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
  /** Why nothing of it is a picture. All of its props are then unseen. */
  readonly unseen?: string;
  /** For each unseen prop that has no `act` of its own. */
  readonly act?: Act;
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

/** What the suite's page can fetch. */
export interface ConformanceOptions {
  /** Contents by URL path, such as `/logo.png`. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** Folders by URL prefix, such as `/models/`. */
  readonly folders?: Readonly<Record<string, string>>;
}
