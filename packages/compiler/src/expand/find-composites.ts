import type { Place } from '../diagnostics.ts';
import type { ElementNode } from '../story.ts';
import { nameNext, siblingsIn } from './name-siblings.ts';
import type { SceneNode } from './read-scenes.ts';

/** Where a composite stands in one scene. */
export interface Site {
  /** Its full id. */
  readonly id: string;
  readonly node: ElementNode;
  readonly place: Place;
}

export const placeOf = (parent: Place, { definition, id, source }: ElementNode): Place => ({
  name: definition.name,
  id,
  source,
  parent,
});

/** A scene's elements, with what `replace` gives for each outermost composite. What is untouched is not copied. */
export function replaceComposites(
  scene: SceneNode,
  replace: (site: Site) => ElementNode | undefined,
): readonly ElementNode[] {
  function visit(siblings: readonly ElementNode[], parent: Place, parentId?: string): readonly ElementNode[] {
    const named = siblingsIn(scene.id, parentId);
    let copy: (ElementNode | undefined)[] | undefined;
    siblings.forEach((node, index) => {
      const id = nameNext(named, node);
      if (!node.definition.expand && node.children.length === 0) return;
      const place = placeOf(parent, node);
      let result: ElementNode | undefined = node;
      if (node.definition.expand) {
        result = replace({ id, node, place });
      } else {
        const children = visit(node.children, place, id);
        if (children !== node.children) result = { ...node, children };
      }
      if (result !== node) (copy ??= [...siblings])[index] = result;
    });
    return copy?.filter((node) => node !== undefined) ?? siblings;
  }
  return visit(scene.elements, scene.place);
}

export function findComposites(scene: SceneNode): Site[] {
  const sites: Site[] = [];
  replaceComposites(scene, (site) => {
    sites.push(site);
    return site.node;
  });
  return sites;
}
