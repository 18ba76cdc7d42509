import type { Edit, InnerChanges, PropChanges } from '../../source/edit.ts';
import type { Writing } from '../../source/read-elements.ts';
import { flattensIds, referencePropsOf } from '../../story/ids.ts';
import { findReferences, placeOf, removeReferences, renameElement } from '../../story/references.ts';
import { refreshed } from './change-props.ts';
import { CORE_PACKAGE, descendants, labelOf, placeKey, type Item } from './outline.ts';
import { toNewElement } from './starter-jsx.ts';
import { allItems, inScope, inspectedOf, madeAt, sceneOf, type State } from './state.ts';
import type { Store } from './store.ts';

/** Gives names that nothing in the story has: `box`, `box-2` and so on. */
export function createIdMaker(state: State): (stem: string) => string {
  const taken = new Set(allItems(state).map(({ ownId }) => ownId));
  return (wanted) => {
    const stem = wanted.replace(/-\d+$/, '');
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = `${stem}-${count}`;
    taken.add(name);
    return name;
  };
}

/** The full id that an item would have under another id of its own. */
const idAs = ({ id, parent }: Item, ownId: string): string =>
  parent?.parent ? `${id.slice(0, id.lastIndexOf('/'))}/${ownId}` : ownId;

const showing = (sceneId: string): Partial<State> => ({ sceneId, through: 0, selection: [] });

const describe = (store: Store, items: readonly Item[]): Promise<Writing[]> =>
  store.resultOf<Writing[]>({ type: 'describe', places: items.map(placeOf) });

/** JSX beside a scene's is made as often as that is, and two scenes cannot have one name. */
function requireOnce(state: State, scene: Item): void {
  const { length } = madeAt(state, placeKey(placeOf(scene)));
  if (length > 1)
    throw new Error(
      `This scene's JSX makes ${length} scenes, and would make as many of a new one. Start from a scene that is written once, or add it in the code.`,
    );
}

export function addScene(store: Store): void {
  store.run(async (state) => {
    const scene = sceneOf(state)!;
    const [{ inLoop }] = (await describe(store, [scene])) as [Writing];
    if (!inLoop) requireOnce(state, scene);
    const key = createIdMaker(state)(`${scene.name.toLowerCase()}-${state.scenes.length + 1}`);
    const from = scene.name === scene.definition.name ? CORE_PACKAGE : undefined;
    const element = toNewElement(
      { name: scene.name, from, props: { key }, children: scene.editor?.starter },
      undefined,
    );
    return {
      label: 'Add scene',
      edits: [{ type: 'insert', at: placeOf(scene), place: inLoop ? 'after-loop' : 'after', element }],
      reach: [],
      show: () => showing(key),
    };
  });
}

/** The members of a group that flattens ids would share theirs with their copies, so those get others. References follow. */
function renameMembers(group: Item, nameFor: (id: string) => string): InnerChanges[] {
  const members = flattensIds(group) ? descendants(group) : [];
  const renamed = [group, ...members].filter((one) => one === group || flattensIds(one.parent!));
  const ids = new Set<unknown>(renamed.flatMap(({ ownId }) => ownId ?? []));
  return members.flatMap((member) => {
    const references = referencePropsOf(member).filter(([, { within }]) => within !== undefined);
    const names = ['id', ...references.map(([name]) => name)].filter((name) => ids.has(member.props[name]));
    const props = Object.fromEntries(names.map((name) => [name, nameFor(member.props[name] as string)]));
    return names.length > 0 ? { at: placeOf(member), props } : [];
  });
}

/** Duplicates the selection, or else the scene. */
export function duplicate(store: Store): void {
  store.run(async (state) => {
    const inspected = inspectedOf(state);
    // What is under another of them is copied with that.
    const chosen = inspected.filter((item) => !inspected.some((other) => descendants(other).includes(item)));
    const [first] = chosen;
    if (!first) return undefined;
    if (!first.parent) requireOnce(state, first);
    const setting = chosen.find(({ definition }) => definition.setting);
    if (setting) throw new Error(`A scene takes one ${setting.name}.`);

    const [freshName, names] = [createIdMaker(state), new Map<string, string>()];
    const nameFor = (id: string) => names.get(id) ?? names.set(id, freshName(id)).get(id)!;
    const items = chosen.flatMap((item) => inScope(state, item));
    const writings = await describe(store, items);
    const edits = items.map((item, index): Edit => {
      const hasKey = !item.parent || 'key' in writings[index]!.props;
      const name = nameFor(item.ownId ?? item.name.toLowerCase());
      const props: PropChanges = {
        ...(item.props.id !== undefined && { id: name }),
        ...(hasKey && { key: name }),
      };
      return { type: 'duplicate', at: placeOf(item), props, inner: renameMembers(item, nameFor) };
    });
    const show = () =>
      first.parent
        ? { selection: chosen.map((item) => (item.ownId ? idAs(item, nameFor(item.ownId)) : item.id)) }
        : showing(nameFor(first.sceneId));
    return { label: `Duplicate ${labelOf(first)}`, edits, show };
  });
}

/** Deletes the selection, or else the scene. */
export function remove(store: Store): void {
  store.run(async (state) => {
    const chosen = inspectedOf(state);
    const [first] = chosen;
    if (!first) return undefined;
    if (!first.parent && state.scenes.length === 1)
      throw new Error('A story needs one scene. Add another before deleting this one.');
    const items = chosen.flatMap((item) => inScope(state, item));
    const edits = items.map((item): Edit => ({ type: 'remove', at: placeOf(item) }));
    const references = items
      .flatMap((item) => findReferences(state.scenes, item))
      .filter(({ element }) => !items.includes(element as Item));
    if (references.length > 0) {
      const choices = ['Delete, and leave them', 'Remove them too'];
      const reply = await store.ask({
        title: `Delete ${chosen.map(labelOf).join(', ')}?`,
        text: 'These refer to it.',
        list: references.map(
          ({ element, prop, id }) =>
            `${(element as Item).sceneId} › ${labelOf(element as Item)}: ${prop}="${id}"`,
        ),
        choices,
      });
      if (!reply) return undefined;
      if (reply.choice === choices[1]) edits.push(...removeReferences(references));
    }
    const index = state.scenes.indexOf(first);
    const show = () =>
      first.parent ? { selection: [] } : showing((state.scenes[index - 1] ?? state.scenes[1]!).sceneId);
    return { label: `Delete ${labelOf(first)}`, edits, show };
  });
}

export function rename(store: Store, item: Item, id: string): void {
  store.run((state) => ({
    label: `Rename ${labelOf(item)}`,
    edits: renameElement(state.scenes, refreshed(state, item), id),
    show: () => (item.parent ? { selection: [idAs(item, id)] } : { sceneId: id }),
  }));
}

/** Puts a scene or an element in the place of one of its siblings. */
export function reorder(store: Store, moved: Item, onto: Item): void {
  store.run((state) => {
    const [item, sibling] = [refreshed(state, moved), refreshed(state, onto)];
    const order = item.parent?.children ?? state.scenes;
    const place = order.indexOf(item) < order.indexOf(sibling) ? 'after' : 'before';
    return {
      label: `Move ${labelOf(item)}`,
      edits: [{ type: 'move', at: placeOf(item), place, sibling: placeOf(sibling) }],
      // Elements without ids are named by their order.
      show() {
        const now = item.parent && refreshed(store.state, item.parent).children[order.indexOf(sibling)];
        return now ? { selection: [now.id] } : {};
      },
    };
  });
}
