import type { ElementDefinition } from '../define-element.ts';
import type { ElementNode } from '../story.ts';

/** A run of siblings, while they are being named in order. */
export interface Siblings {
  readonly sceneId: string;
  readonly parentId: string | undefined;
  /** How many of each kind had no id. */
  unnamed: Map<ElementDefinition, number> | undefined;
}

export const siblingsIn = (sceneId: string, parentId: string | undefined): Siblings => ({
  sceneId,
  parentId,
  unnamed: undefined,
});

/** The next sibling's full id. One with no id gets a name that holds its scene's, and so matches nothing in another. */
export function nameNext(siblings: Siblings, { id, definition, props }: ElementNode): string {
  let own = id;
  if (own === undefined) {
    siblings.unnamed ??= new Map();
    const order = (siblings.unnamed.get(definition) ?? 0) + 1;
    siblings.unnamed.set(definition, order);
    own = definition.defaultId?.(props, order) ?? `${siblings.sceneId}:${definition.name}:${order}`;
  }
  return siblings.parentId === undefined ? own : `${siblings.parentId}/${own}`;
}
