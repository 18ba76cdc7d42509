import type { ElementDefinition } from './define-element.ts';
import type { Plugin } from './define-plugin.ts';

/** Which plugin provides which element, for one compilation. */
export interface Registry {
  /** The given plugins, then any that were inferred. */
  readonly plugins: readonly Plugin[];
  providerOf(definition: ElementDefinition): Plugin | undefined;
}

/** With `infer`, an element that no given plugin provides brings its own. */
export function createRegistry(given: readonly Plugin[], infer: boolean): Registry {
  const plugins: Plugin[] = [];
  const providers = new Map<ElementDefinition, Plugin>();

  function add(plugin: Plugin): void {
    plugins.push(plugin);
    for (const element of plugin.elements) if (!providers.has(element)) providers.set(element, plugin);
  }

  given.forEach(add);
  return {
    plugins,
    providerOf(definition) {
      if (infer && !providers.has(definition)) {
        add(definition.plugin?.() ?? { name: definition.name, elements: [definition] });
      }
      return providers.get(definition);
    },
  };
}
