import type { SourcePosition } from '@scenewright/compiler';
import { EditError, type Edit, type Literal, type StoryElement } from '../source/edit.ts';

/** An element and its ancestors, the outermost first. */
type Path = readonly StoryElement[];

/** A prop of one element that names another. */
export interface Reference {
  readonly element: StoryElement;
  readonly prop: string;
  /** It is a member of the element's `portrait`. */
  readonly portrait: boolean;
  readonly value: string | readonly string[];
  /** The id by which it names the other: the full one in `targetId`, and otherwise its own. */
  readonly id: string;
}

const SCENES = ['Scene', 'Slide'];

function pathsUnder(elements: readonly StoryElement[], above: Path = []): Path[] {
  return elements.flatMap((element) => [
    [...above, element],
    ...pathsUnder(element.children, [...above, element]),
  ]);
}

const idOf = ({ props: { id } }: StoryElement): string | undefined =>
  typeof id === 'string' || typeof id === 'number' ? String(id) : undefined;

const sceneOf = (path: Path) => path.findLast(({ name }) => SCENES.includes(name));
const diagramOf = (path: Path) => path.findLast(({ name }) => name === 'Diagram');

/** A diagram's groups are no part of their members' ids. */
function fullIdOf(path: Path): string {
  const inScene = path.slice(path.indexOf(sceneOf(path)!) + 1);
  const named = inScene.filter((one) => one === path.at(-1) || one.name !== 'DiagramGroup');
  return named.flatMap((one) => idOf(one) ?? []).join('/');
}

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

/** The parts of a name: both ends of an edge's `from->to`, and otherwise the whole. */
const endsOf = (name: string): string[] => name.split('->');

const names = (prop: string, name: string, id: string): boolean =>
  prop === 'targetId' ? `${name}/`.startsWith(`${id}/`) : endsOf(name).includes(id);

function referencesIn(paths: readonly Path[], target: Path): Reference[] {
  const ownId = idOf(target.at(-1)!);
  if (ownId === undefined) return [];
  const [scene, diagram] = [sceneOf(target), diagramOf(target.slice(0, -1))];
  return paths.flatMap((path) => {
    const element = path.at(-1)!;
    const ids = {
      ...(sceneOf(path) === scene && { targetId: fullIdOf(target) }),
      ...(diagram && diagramOf(path) === diagram && { from: ownId, to: ownId, focus: ownId }),
    };
    return Object.entries(ids).flatMap(([prop, id]) =>
      [false, true].flatMap((portrait) => {
        const props = (portrait ? element.props.portrait : element.props) as
          StoryElement['props'] | undefined;
        const value = props?.[prop] as Reference['value'];
        const refers = [value].flat().some((name) => typeof name === 'string' && names(prop, name, id));
        return refers ? [{ element, prop, portrait, value, id }] : [];
      }),
    );
  });
}

/** What would be left dangling without an element: the `from`, `to`, `targetId` and `focus` that name it or a part of it. */
export function findReferences(story: readonly StoryElement[], element: StoryElement): Reference[] {
  const paths = pathsUnder(story);
  const referrers = paths.filter((path) => !path.includes(element) && mayRefer(path.at(-1)!));
  return paths.filter((path) => path.includes(element)).flatMap((path) => referencesIn(referrers, path));
}

const mayRefer = ({ props }: StoryElement): boolean =>
  ['from', 'to', 'targetId', 'focus', 'portrait'].some((name) => name in props);

const rewrite = ({ element, prop, portrait }: Reference, value: Literal | null): Edit => ({
  type: 'set',
  at: placeOf(element),
  portrait,
  props: { [prop]: value },
});

/** The edits that take references away: an edge goes with its end, and any other prop loses the name. */
export function removeReferences(references: readonly Reference[]): Edit[] {
  return references.map((reference) => {
    const { element, prop, portrait, value } = reference;
    if (prop === 'from' || prop === 'to') return { type: 'remove', at: placeOf(element) };
    const gone = references.filter(
      (one) => one.element === element && one.prop === prop && one.portrait === portrait,
    );
    const left = [value].flat().filter((name) => !gone.some(({ id }) => names(prop, name, id)));
    return rewrite(reference, left.length > 0 ? left : null);
  });
}

function renamed({ prop, value, id }: Reference, ownId: string, newId: string): Literal {
  const rename = (name: string): string =>
    prop === 'targetId'
      ? id.slice(0, -ownId.length) + newId + name.slice(id.length)
      : endsOf(name)
          .map((end) => (end === id ? newId : end))
          .join('->');
  return typeof value === 'string' ? rename(value) : value.map(rename);
}

function renameScene(paths: readonly Path[], scene: StoryElement, id: string): Edit[] {
  const others = paths
    .map((path) => path.at(-1)!)
    .filter((one) => one !== scene && SCENES.includes(one.name));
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
  if (SCENES.includes(element.name)) return renameScene(paths, element, id);
  const path = pathOf(paths, element);
  const ownId = idOf(element);
  const fullId = fullIdOf(path);
  const withId = (wanted: string) =>
    paths.filter((one) => idOf(one.at(-1)!) !== undefined && fullIdOf(one) === wanted);
  const newFullId = fullIdOf([...path.slice(0, -1), { ...element, props: { id } }]);
  if (id !== ownId && withId(newFullId).length > 0)
    throw new EditError(`Another element is called "${newFullId}". Choose another id.`);
  if (ownId === undefined) return [{ type: 'set', at: placeOf(element), props: { id } }];
  const referrers = paths.filter((one) => mayRefer(one.at(-1)!));
  return withId(fullId).flatMap((one): Edit[] => [
    { type: 'set', at: placeOf(one.at(-1)!), props: { id } },
    ...referencesIn(referrers, one).map((reference) => rewrite(reference, renamed(reference, ownId, id))),
  ]);
}
