import type { ElementDefinition, Props, SourcePosition, Story, StoryNode } from '@scenewright/compiler';
import { readPlace, type Place } from '../../protocol.ts';
import type { StoryElement } from '../../source/edit.ts';

/** A scene, or an element as it is written in one. */
export interface Item extends StoryElement {
  /** Its full id, which it shares with its namesakes in other scenes. For a scene, the empty text. */
  readonly id: string;
  /** The id that its author gave it. */
  readonly ownId: string | undefined;
  readonly sceneId: string;
  readonly definition: ElementDefinition;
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

/** The props that best tell apart elements without an id. */
const TELLING = ['axis', 'field', 'source', 'meshId', 'boneId', 'clipName', 'keyName'];

export function labelOf({ name, ownId, props }: Item): string {
  if (ownId !== undefined) return ownId;
  if (typeof props.from === 'string' && typeof props.to === 'string') return `${props.from} → ${props.to}`;
  return TELLING.map((prop) => props[prop]).find((value) => typeof value === 'string') ?? name;
}

export const isLight = ({ parent }: Item): boolean => parent?.name === 'Lighting';

const givenId = ({ id }: Props): string | undefined =>
  typeof id === 'string' || typeof id === 'number' ? String(id) : undefined;

/** The id under which a composite keeps everything in it, however deep. */
export const compositeOf = (item: Item | undefined): Item | undefined =>
  item?.definition.expand ? item : item && compositeOf(item.parent);

/** As a diagram names it: `from->to`, and `from->to#2` for the second between those two. */
function nameEdge({ from, to }: Props, isTaken: (name: string) => boolean): string {
  const pair = `${String(from)}->${String(to)}`;
  let name = pair;
  for (let count = 2; isTaken(name); count++) name = `${pair}#${count}`;
  return name;
}

/** `ids` holds the full ids that the scene has so far. */
function readChildren(nodes: readonly StoryNode[], parent: Item, ids: Set<string>): Item[] {
  const counts = new Map<ElementDefinition, number>();
  const prefix = (parent.name === 'DiagramGroup' ? compositeOf(parent) : parent)?.id;
  return nodes.flatMap(({ definition, props, source, children: inner = [] }) => {
    const ownId = givenId(props);
    const isOff = props.enabled === false;
    const order = (counts.get(definition) ?? 0) + 1;
    if (ownId === undefined && !isOff) counts.set(definition, order);
    // As the compiler names it.
    const name =
      definition.setting ??
      ownId ??
      (definition.name === 'DiagramEdge'
        ? nameEdge(props, (own) => ids.has(`${prefix}/${own}`))
        : undefined) ??
      definition.defaultId?.({ ...definition.defaults, ...props }, order) ??
      `${parent.sceneId}:${definition.name}:${order}`;
    let id = prefix ? `${prefix}/${name}` : name;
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
    .filter(({ definition }) => definition.name === 'Scene')
    .map(({ definition, key, props, source, writtenAs, children: inner = [] }, index) => {
      const sceneId = key ?? givenId(props) ?? `scene-${index + 1}`;
      const children: Item[] = [];
      const name = writtenAs ?? definition.name;
      const scene = {
        id: '',
        ownId: sceneId,
        name,
        sceneId,
        definition,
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
