import type { Edit, NewElement } from '../../source/edit.ts';
import { findReferences, placeOf, removeReferences, renameElement } from '../../story/references.ts';
import { refreshed } from './change-props.ts';
import { labelOf, type Item } from './outline.ts';
import { allItems, inScope, inspectedOf, sceneOf, type State } from './state.ts';
import type { Store } from './store.ts';

/** Gives names that nothing in the story has: `box`, `box-2` and so on. */
export function namer(state: State): (stem: string) => string {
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

export function addScene(store: Store): void {
  store.run((state) => {
    const scene = sceneOf(state)!;
    const key = namer(state)(`scene-${state.scenes.length + 1}`);
    const element = {
      name: scene.name,
      from: scene.name === 'Scene' ? '@scenewright/core' : undefined,
      props: { key },
    };
    return {
      label: 'Add scene',
      edits: [{ type: 'insert', at: placeOf(scene), place: 'after', element }],
      show: () => showing(key),
    };
  });
}

export function addElement(store: Store, parent: Item, make: (state: State) => NewElement): void {
  store.run((state) => {
    const element = make(state);
    const edits = inScope(state, refreshed(state, parent)).map((one): Edit => ({
      type: 'insert',
      at: placeOf(one),
      place: 'inside',
      element,
    }));
    const before = new Set(refreshed(state, parent).children.map(({ id }) => id));
    const added = () => refreshed(store.state, parent).children.filter(({ id }) => !before.has(id));
    return {
      label: `Add ${element.name}`,
      edits,
      show: () => ({ through: 0, selection: added().map(({ id }) => id) }),
    };
  });
}

/** Duplicates the selection, or else the scene. */
export function duplicate(store: Store): void {
  store.run((state) => {
    const freshName = namer(state);
    const copies = inspectedOf(state).map((item) => ({ item, id: item.ownId && freshName(item.ownId) }));
    const edits = copies.flatMap(({ item, id }) => {
      if (item.definition.setting) throw new Error(`A scene takes one ${item.name}.`);
      const names = item.parent
        ? ['id', 'key'].filter((name) => item.props[name] !== undefined)
        : ['key', ...('id' in item.props ? ['id'] : [])];
      const props = Object.fromEntries(id ? names.map((name) => [name, id]) : []);
      return inScope(state, item).map((one): Edit => ({ type: 'duplicate', at: placeOf(one), props }));
    });
    const [first] = copies;
    if (!first) return undefined;
    const show = () =>
      first.item.parent
        ? { selection: copies.map(({ item, id }) => (id ? idAs(item, id) : item.id)) }
        : showing(first.id!);
    return { label: `Duplicate ${labelOf(first.item)}`, edits, show };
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
      const choice = await store.ask({
        title: `Delete ${chosen.map(labelOf).join(', ')}?`,
        text: 'These refer to it.',
        list: references.map(
          ({ element, prop, id }) =>
            `${(element as Item).sceneId} › ${labelOf(element as Item)}: ${prop}="${id}"`,
        ),
        choices,
      });
      if (!choice) return undefined;
      if (choice === choices[1]) edits.push(...removeReferences(references));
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
    };
  });
}
