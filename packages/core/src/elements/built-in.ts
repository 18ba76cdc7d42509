import type { ElementDefinition, PropKinds, Timeline } from '@scenewright/compiler';
import { defineElement, type ElementComponent, type ElementSpec } from '../collect/define-element.tsx';
import { sceneContentDefinition } from '../collect/scene-content.ts';

const definitions: ElementDefinition[] = [sceneContentDefinition];

/**
 * The built-in elements whose modules have loaded. Each adds itself, because a list that imported them would keep all
 * of them in every bundle, with all that their views use of three.
 */
export const builtInDefinitions: readonly ElementDefinition[] = definitions;

/** Makes an element one of `corePlugin()`'s. */
export function addBuiltIn<Kinds extends PropKinds>(
  element: ElementComponent<Kinds>,
): ElementComponent<Kinds> {
  definitions.push(element.definition);
  return element;
}

/** Declares an element of `corePlugin()`. */
export const defineBuiltIn = <Kinds extends PropKinds>(spec: ElementSpec<Kinds>): ElementComponent<Kinds> =>
  addBuiltIn(defineElement(spec));

/** Whether this is the built-in element of that name: for code that every page has, and so must not import it. */
export const isBuiltIn = (definition: ElementDefinition | undefined, name: string): boolean =>
  definition?.name === name && definitions.includes(definition);

export const usesBuiltIn = (timeline: Timeline, name: string): boolean =>
  [...timeline.definitions].some((definition) => isBuiltIn(definition, name));
