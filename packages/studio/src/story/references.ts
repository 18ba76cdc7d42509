import type { SourcePosition } from '@scenewright/compiler';
import { EditError, type Edit, type Literal, type StoryElement } from '../source/edit.ts';
import {
  fullIdOf,
  idOf,
  idWithin,
  isScene,
  namesId,
  pathsUnder,
  referencePropsOf,
  replaceId,
  scopeOf,
  type Path,
} from './ids.ts';
import { WITHOUT_DEFINITION } from './without-definition.ts';

/** A prop of one element that names another. */
export interface Reference {
  readonly element: StoryElement;
  readonly prop: string;
  /** It is a member of the element's `portrait`. */
  readonly portrait: boolean;
  readonly value: string | readonly string[];
  /** The id by which it names the other: the full one, unless the prop counts ids from `within` an element. */
  readonly id: string;
}

/** A prop that is written with ids in it, and the element that they count from. */
type WrittenIds = Omit<Reference, 'id'> & { readonly scope: StoryElement | undefined };

function pathOf(paths: readonly Path[], element: StoryElement): Path {
  const path = paths.find((one) => one.at(-1) === element);
  if (!path) throw new EditError(`This ${element.name} is not in the story that was given.`);
  return path;
}

/** Where an element is written. It throws for one that a library writes. */
export function placeOf({ name, at }: StoryElement): SourcePosition {
  if (!at) throw new EditError(`This ${name} is written outside the story's files, so it cannot be edited.`);
  return at;
}

function writtenIdsOf(path: Path): WrittenIds[] {
  const element = path.at(-1)!;
  return referencePropsOf(element).flatMap(([prop, hint]) =>
    [false, true].flatMap((portrait) => {
      const props = (portrait ? element.props.portrait : element.props) as StoryElement['props'] | undefined;
      const value = props?.[prop] as Reference['value'] | undefined;
      if (value === undefined) return [];
      const scope = scopeOf(path, hint);
      return scope || hint.within === undefined ? [{ element, prop, portrait, value, scope }] : [];
    }),
  );
}

/** A number is taken as its digits, as the compiler takes it. */
const refersTo = (name: unknown, id: string): boolean =>
  (typeof name === 'string' || typeof name === 'number') && namesId(String(name), id);

function referencesTo(target: Path, written: readonly WrittenIds[]): Reference[] {
  if (idOf(target.at(-1)!) === undefined) return [];
  const ancestors = target.slice(0, -1);
  return written.flatMap(({ scope, ...reference }) => {
    // JSX in a constant or a component has no scene round it.
    if (scope ? !ancestors.includes(scope) : target.some(isScene)) return [];
    const id = idWithin(target, scope);
    return [reference.value].flat().some((name) => refersTo(name, id)) ? [{ ...reference, id }] : [];
  });
}

/** What would be left dangling without an element: the props that name it or a part of it. */
export function findReferences(story: readonly StoryElement[], element: StoryElement): Reference[] {
  const paths = pathsUnder(story);
  const written = paths.filter((path) => !path.includes(element)).flatMap(writtenIdsOf);
  return paths.filter((path) => path.includes(element)).flatMap((path) => referencesTo(path, written));
}

const rewrite = ({ element, prop, portrait }: Reference, value: Literal | null): Edit => ({
  type: 'set',
  at: placeOf(element),
  portrait,
  props: { [prop]: value },
});

const isRequired = ({ element: { definition }, prop }: Reference): boolean =>
  (definition?.requiredNames ?? WITHOUT_DEFINITION.requiredReferences).includes(prop);

/** The edits that take references away. An element goes with a reference that it requires, as an edge does with its end. */
export function removeReferences(references: readonly Reference[]): Edit[] {
  return references.map((reference) => {
    const { element, prop, portrait, value } = reference;
    const gone = references.filter(
      (one) => one.element === element && one.prop === prop && one.portrait === portrait,
    );
    const left = [value].flat().filter((name) => !gone.some(({ id }) => refersTo(name, id)));
    if (left.length > 0) return rewrite(reference, left);
    return isRequired(reference) ? { type: 'remove', at: placeOf(element) } : rewrite(reference, null);
  });
}

/** The value of a reference, once the element that it names has another id of its own. */
function renamed({ value, id }: Reference, newOwnId: string): Reference['value'] {
  const newId = id.slice(0, id.lastIndexOf('/') + 1) + newOwnId;
  const rename = (name: string) => (refersTo(name, id) ? replaceId(String(name), id, newId) : name);
  return typeof value === 'object' ? value.map(rename) : rename(value);
}

function renameScene(paths: readonly Path[], scene: StoryElement, id: string): Edit[] {
  const others = paths.map((path) => path.at(-1)!).filter((one) => one !== scene && isScene(one));
  if (others.some((one) => (one.props.key ?? idOf(one)) === id))
    throw new EditError(`Another scene is called "${id}". Choose another name.`);
  const hasId = idOf(scene) !== undefined;
  const props = { ...(hasId && { id }), ...((!hasId || scene.props.key !== undefined) && { key: id }) };
  return [{ type: 'set', at: placeOf(scene), props }];
}

/** The edits that rename a scene, or an element in every scene that has it, and all that refers to it. */
export function renameElement(story: readonly StoryElement[], element: StoryElement, id: string): Edit[] {
  if (id.trim() === '' || /\/|->/.test(id))
    throw new EditError('An id needs some text, and cannot hold "/" or "->".');
  const paths = pathsUnder(story);
  if (isScene(element)) return renameScene(paths, element, id);
  const path = pathOf(paths, element);
  const ownId = idOf(element);
  const withId = (wanted: string) =>
    paths.filter((one) => idOf(one.at(-1)!) !== undefined && fullIdOf(one) === wanted);
  const newFullId = fullIdOf([...path.slice(0, -1), { ...element, props: { id } }]);
  if (id !== ownId && withId(newFullId).length > 0)
    throw new EditError(`Another element is called "${newFullId}". Choose another id.`);
  if (ownId === undefined) return [{ type: 'set', at: placeOf(element), props: { id } }];
  const written = paths.flatMap(writtenIdsOf);
  return withId(fullIdOf(path)).flatMap((one): Edit[] => [
    { type: 'set', at: placeOf(one.at(-1)!), props: { id } },
    ...referencesTo(one, written).map((reference) => rewrite(reference, renamed(reference, id))),
  ]);
}
