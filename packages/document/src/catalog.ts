import type { ElementDefinition, Plugin } from '@scenewright/core';
import type { ElementType } from 'react';

/** What packages export, by their names. */
export type Libraries = Readonly<Record<string, object>>;

export interface Export<Value> {
  readonly library: string;
  readonly value: Value;
}

export type PluginFactory = (options?: unknown) => Plugin;

/** All that a document may name. */
export interface Catalog {
  readonly components: ReadonlyMap<string, Export<ElementType>>;
  /** By the names of their exports, such as `diagramPlugin`. */
  readonly plugins: ReadonlyMap<string, Export<PluginFactory>>;
}

export const CORE = '@scenewright/core';

/** The components that have an engine. */
export const PLAYERS = new Set(['SceneEngine', 'SceneReel', 'ScrollStory', 'ScrollArticle', 'SlidePlayer']);

const LOADERS: Readonly<Record<string, () => Promise<object>>> = {
  [CORE]: () => import('@scenewright/core'),
  '@scenewright/slides': () => import('@scenewright/slides'),
  '@scenewright/diagram': () => import('@scenewright/diagram'),
  '@scenewright/charts': () => import('@scenewright/charts'),
  '@scenewright/model': () => import('@scenewright/model'),
  '@scenewright/live': () => import('@scenewright/live'),
};

/** Loads core, and those of our other packages that are listed. Nothing else is ever imported for a document. */
export async function loadLibraries(uses?: readonly string[]): Promise<Libraries> {
  const wanted = Object.entries(LOADERS).filter(([name]) => name === CORE || (uses?.includes(name) ?? true));
  return Object.fromEntries(
    await Promise.all(wanted.map(async ([name, load]) => [name, await load()] as const)),
  );
}

/** Core's exports for the writers of plugins. `Slot` would set props that nothing has checked. */
const NOT_FOR_DOCUMENTS = new Set(['Report', 'Slot', 'Fallback', 'FieldError']);

export const definitionOf = (type: unknown): ElementDefinition | undefined =>
  (type as { definition?: ElementDefinition } | undefined)?.definition;

/** Of another's package, only elements and plugins are taken: its other components may do anything with their props. */
export function catalogOf(libraries: Libraries, own: Readonly<Record<string, ElementType>> = {}): Catalog {
  const components = new Map(Object.entries(own).map(([name, value]) => [name, { library: '', value }]));
  const plugins = new Map<string, Export<PluginFactory>>();
  for (const [library, exports] of Object.entries(libraries)) {
    for (const [name, value] of Object.entries(exports) as [string, unknown][]) {
      if (typeof value !== 'function' || components.has(name) || NOT_FOR_DOCUMENTS.has(name)) continue;
      if (/^[A-Z]/.test(name) && (Object.hasOwn(LOADERS, library) || definitionOf(value)))
        components.set(name, { library, value: value as ElementType });
      else if (/^(?!define)[a-z]\w*Plugin$/.test(name))
        plugins.set(name, { library, value: value as PluginFactory });
    }
  }
  return { components, plugins };
}
