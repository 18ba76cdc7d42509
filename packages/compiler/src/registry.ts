import type { ElementDefinition } from './define-element.ts';
import type { Plugin } from './define-plugin.ts';

/** Which plugin provides which element. */
export interface Registry {
  readonly given: readonly Plugin[];
  /** Whether an element that no given plugin provides brings its own. */
  readonly infers: boolean;
  /** The given plugins, then any that were inferred. */
  readonly plugins: Plugin[];
  /** The answers of `providerOf` so far. */
  readonly providers: Map<ElementDefinition, Plugin>;
}

export function createRegistry(given: readonly Plugin[], infers: boolean): Registry {
  return { given: [...given], infers, plugins: [...given], providers: new Map() };
}

/** A plugin's list is read when an element is first met, since it may have grown with code that loaded later. */
export function providerOf(registry: Registry, definition: ElementDefinition): Plugin | undefined {
  const { plugins, providers, infers } = registry;
  const known = providers.get(definition);
  if (known) return known;
  const provides = ({ elements }: Plugin) => elements.includes(definition);
  if (infers && !plugins.some(provides))
    plugins.push(definition.plugin?.() ?? { name: definition.name, elements: [definition] });
  const provider = plugins.find(provides);
  if (provider) providers.set(definition, provider);
  return provider;
}
