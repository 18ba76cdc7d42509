import { sceneDefinition, type ReferenceHint } from '@scenewright/compiler';
import type { StoryElement } from '../source/edit.ts';
import { WITHOUT_DEFINITION } from './without-definition.ts';

/** An element and its ancestors, the outermost first. */
export type Path = readonly StoryElement[];

export function pathsUnder(elements: readonly StoryElement[], above: Path = []): Path[] {
  return elements.flatMap((element) => [
    [...above, element],
    ...pathsUnder(element.children, [...above, element]),
  ]);
}

export const idOf = ({ props: { id } }: Pick<StoryElement, 'props'>): string | undefined =>
  typeof id === 'string' || typeof id === 'number' ? String(id) : undefined;

export const isScene = ({ name, definition }: StoryElement): boolean =>
  definition ? definition.name === sceneDefinition.name : WITHOUT_DEFINITION.scenes.includes(name);

export const flattensIds = ({ name, definition }: StoryElement): boolean =>
  definition ? Boolean(definition.editor?.flattensIds) : WITHOUT_DEFINITION.flattensIds.includes(name);

/** The props of an element that hold ids. */
export function referencePropsOf({ definition }: StoryElement): [string, ReferenceHint][] {
  if (!definition) return Object.entries(WITHOUT_DEFINITION.references);
  return Object.entries(definition.props).flatMap(([prop, { hint }]): [string, ReferenceHint][] =>
    hint.reference ? [[prop, hint.reference]] : [],
  );
}

/** The element that a reference counts its ids from, given the path of the element that has it. */
export const scopeOf = (path: Path, { within }: ReferenceHint): StoryElement | undefined =>
  path.findLast(
    within === undefined ? isScene : ({ name, definition }) => (definition?.name ?? name) === within,
  );

/** The id of a path's last element, counted from one of its ancestors. From its scene, that is its full id. */
export function idWithin(path: Path, scope: StoryElement | undefined): string {
  const inside = path.slice(scope ? path.indexOf(scope) + 1 : 0);
  const named = inside.filter((one) => one === path.at(-1) || !flattensIds(one));
  return named.flatMap((one) => idOf(one) ?? []).join('/');
}

export const fullIdOf = (path: Path): string => idWithin(path, path.findLast(isScene));

/**
 * A reference with `id` replaced by `newId`, wherever it names that element, something under it, or a connection
 * to it. A connection is called `from->to`, or `from->to#2`, after the id of what holds both ends.
 */
export function replaceId(name: string, id: string, newId: string): string {
  if (`${name}/`.startsWith(`${id}/`)) return newId + name.slice(id.length);
  const prefix = id.slice(0, id.lastIndexOf('/') + 1);
  const connection = name.startsWith(prefix) && /^([^/]+)->([^/]+?)(#\d+)?$/.exec(name.slice(prefix.length));
  if (!connection) return name;
  const [, from, to, count = ''] = connection;
  const ends = [from!, to!].map((end) => (prefix + end === id ? newId.slice(prefix.length) : end));
  return prefix + ends.join('->') + count;
}

/** Whether a reference would be left dangling without the element that has this id. */
export const namesId = (name: string, id: string): boolean => replaceId(name, id, `${id}*`) !== name;
