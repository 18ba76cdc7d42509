import type { ElementDefinition } from './define-element.ts';

/** A set of elements, as it is declared. An element may be given as the component that carries its definition. */
export interface PluginSpec {
  readonly name: string;
  readonly elements?: readonly (ElementDefinition | { readonly definition: ElementDefinition })[];
  /** What its elements' `expand` and views receive. Compared by value, so a new but equal object costs nothing. */
  readonly options?: unknown;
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
