import {
  sceneDefinition,
  type ElementDefinition,
  type SceneEditorHint,
  type SourcePosition,
  type Story,
  type StoryNode,
} from '@scenewright/compiler';
import { readPlace, type Place } from '../../protocol.ts';
import type { StoryElement } from '../../source/edit.ts';
import { flattensIds, idOf } from '../../story/ids.ts';

/** A scene, or an element as it is written in one. */
export interface Item extends StoryElement {
  /** Its full id, which it shares with its namesakes in other scenes. For a scene, the empty text. */
  readonly id: string;
  /** The id that its author gave it. */
  readonly ownId: string | undefined;
  readonly sceneId: string;
  readonly definition: ElementDefinition;
  /** For a scene, from the component that is written in its place. */
  readonly editor?: SceneEditorHint | undefined;
  /** `undefined` for one that is written outside the story's folder. */
  readonly at: Place | undefined;
  readonly source: SourcePosition | undefined;
  readonly parent: Item | undefined;
  readonly children: readonly Item[];
}

export const descendants = (item: Item): Item[] =>
  item.children.flatMap((child) => [child, ...descendants(child)]);

export const depthOf = ({ parent }: Item): number => (parent ? depthOf(parent) + 1 : 0);

export const placeKey = ({ file, line, column }: SourcePosition): string => `${line}:${column}:${file}`;

/** The package of what the compiler defines, and no plugin lists. */
export const CORE_PACKAGE = '@scenewright/core';

/** An item and its ancestors, its scene first. */
export const pathTo = (item: Item): Item[] => (item.parent ? [...pathTo(item.parent), item] : [item]);

export function labelOf({ name, ownId, props, definition }: Item): string {
  const label = ownId ?? definition.editor?.label?.(props);
  return typeof label === 'string' ? label : name;
}

/** Whether it joins two others, as an edge does. */
export const isConnection = ({ definition: { props, requiredNames } }: Item): boolean =>
  requiredNames.filter((name) => props[name]!.hint.reference).length > 1;

/** The id under which a composite keeps everything in it, however deep. */
export const compositeOf = (item: Item | undefined): Item | undefined =>
  item?.definition.expand ? item : item && compositeOf(item.parent);

/** `name`, or else `name#2` and so on, as a composite numbers the parts that would share a default id. */
function numbered(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let count = 2; isTaken(free); count++) free = `${name}#${count}`;
  return free;
}

/** `ids` holds the full ids that the scene has so far. */
function readChildren(nodes: readonly StoryNode[], parent: Item, ids: Set<string>): Item[] {
  const counts = new Map<ElementDefinition, number>();
  const prefix = pathTo(parent).findLast((one) => !flattensIds(one))!.id;
  const fullId = (own: string) => (prefix ? `${prefix}/${own}` : own);
  return nodes.flatMap(({ definition, props, source, children: inner = [] }) => {
    const ownId = idOf({ props });
    const isOff = props.enabled === false;
    const order = (counts.get(definition) ?? 0) + 1;
    if (ownId === undefined && !isOff) counts.set(definition, order);
    // As the compiler names it.
    const defaultId = definition.defaultId?.({ ...definition.defaults, ...props }, order);
    const name =
      definition.setting ??
      ownId ??
      (defaultId && numbered(defaultId, (own) => ids.has(fullId(own)))) ??
      `${parent.sceneId}:${definition.name}:${order}`;
    let id = fullId(name);
    while (ids.has(id) || (isOff && ownId === undefined && !id.endsWith('*'))) id += '*';
    ids.add(id);

    const at = readPlace(source);
    const children: Item[] = [];
    const item = {
      id,
      ownId,
      name: definition.name,
      sceneId: parent.sceneId,
      definition,
      props,
      at,
      source,
      parent,
      children,
    };
    for (const child of readChildren(inner, item, ids)) children.push(child);
    // What a library writes for the author has no place of its own in any file.
    const isAuthored = source && !(parent.source && placeKey(parent.source) === placeKey(source));
    return isAuthored ? [item] : children;
  });
}

/** A story's scenes, with disabled and mistaken elements too: those are the ones that most need editing. */
export function readOutline({ scenes }: Story): Item[] {
  return scenes
    .filter(({ definition }) => definition.name === sceneDefinition.name)
    .map(({ definition, key, props, source, writtenAs, editor, children: inner = [] }, index) => {
      const sceneId = key ?? idOf({ props }) ?? `scene-${index + 1}`;
      const children: Item[] = [];
      const name = writtenAs ?? definition.name;
      const scene = {
        id: '',
        ownId: sceneId,
        name,
        sceneId,
        definition,
        editor,
        props: { ...props, key },
        at: readPlace(source),
        source,
        parent: undefined,
        children,
      };
      for (const child of readChildren(inner, scene, new Set())) children.push(child);
      return scene;
    });
}
