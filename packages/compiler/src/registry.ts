import type { ElementDefinition } from './define-element.ts';
import type { Plugin } from './define-plugin.ts';

/** Which plugin provides which element. */
export interface Registry {
  readonly given: readonly Plugin[];
  /** Whether an element that no given plugin provides brings its own. */
  readonly infers: boolean;
  /** The given plugins, then any that were inferred. */
  readonly plugins: Plugin[];
  readonly providers: Map<ElementDefinition, Plugin>;
}

function add({ plugins, providers }: Registry, plugin: Plugin): void {
  plugins.push(plugin);
  for (const element of plugin.elements) if (!providers.has(element)) providers.set(element, plugin);
}

export function createRegistry(given: readonly Plugin[], infers: boolean): Registry {
  const registry: Registry = { given: [...given], infers, plugins: [], providers: new Map() };
  for (const plugin of given) add(registry, plugin);
  return registry;
}

export function providerOf(registry: Registry, definition: ElementDefinition): Plugin | undefined {
  if (registry.infers && !registry.providers.has(definition)) {
    add(registry, definition.plugin?.() ?? { name: definition.name, elements: [definition] });
  }
  return registry.providers.get(definition);
}
