import type { ElementDefinition } from '../define-element.ts';
import type { ElementNode } from '../story.ts';

/**
 * Gives the full id of each of a run of siblings, in order. One with no id gets a name that holds its
 * scene's id, so that it matches nothing in another scene.
 */
export function siblingNamer(sceneId: string, parentId: string | undefined): (node: ElementNode) => string {
  let counts: Map<ElementDefinition, number> | undefined;
  return ({ id, definition, props }) => {
    let own = id;
    if (own === undefined) {
      counts ??= new Map();
      const order = (counts.get(definition) ?? 0) + 1;
      counts.set(definition, order);
      own = definition.defaultId?.(props, order) ?? `${sceneId}:${definition.name}:${order}`;
    }
    return parentId === undefined ? own : `${parentId}/${own}`;
  };
}
