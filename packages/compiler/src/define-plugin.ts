import type { ElementDefinition } from './define-element.ts';
import type { Problem } from './diagnostics.ts';
import type { ElementState } from './story.ts';
import type { Timeline } from './timeline.ts';

/** What the command lends a `FileCheck` in place of a browser. */
export interface BrowserStandIns {
  /** Rejects with the cause if a browser could not decode these bytes as an image. */
  checkImage(bytes: Uint8Array): Promise<void>;
  /** Runs a synchronous function with `Worker`, `DOMParser`, `XMLSerializer`, `CSSStyleSheet` and an empty `document`. */
  withGlobals<Result>(run: () => Result): Result;
}

/** Reports what is wrong inside the files that a story names. It runs in Node, where `fetch` reads local URLs. */
export type FileCheck = (
  timeline: Timeline,
  report: (problem: Problem, state: ElementState) => void,
  browser: BrowserStandIns,
) => Promise<void>;

/** A set of elements, as it is declared. An element may be given as the component that carries its definition. */
export interface PluginSpec {
  readonly name: string;
  /** The module that its elements are imported from, such as `'@acme/stars'`. */
  readonly package?: string;
  readonly elements?: readonly (ElementDefinition | { readonly definition: ElementDefinition })[];
  /** What its elements' `expand` and views receive. Compared by value, so a new but equal object costs nothing. */
  readonly options?: unknown;
  /** `() => import('./check-files')`, where the default export is a `FileCheck`. The command calls it; a page never does. */
  readonly checkFiles?: () => Promise<{ readonly default: FileCheck }>;
}

/** A set of elements that an engine accepts. */
export interface Plugin extends PluginSpec {
  readonly elements: readonly ElementDefinition[];
}

/** Declares a plugin. Anything else in `spec` is passed on for the player. */
export function definePlugin<Spec extends PluginSpec>(spec: Spec): Omit<Spec, 'elements'> & Plugin {
  const elements = (spec.elements ?? []).map((element) =>
    'definition' in element ? element.definition : element,
  );
  return { ...spec, elements };
}
