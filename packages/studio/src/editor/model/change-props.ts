import type { SceneSource } from '../../protocol.ts';
import type { Edit, PropChanges } from '../../source/edit.ts';
import { placeOf } from '../../story/references.ts';
import { descendants, type Item } from './outline.ts';
import { allItems, inScope, isPortrait, sceneOf, stateOf, type State } from './state.ts';
import type { Store } from './store.ts';

export type Changes = readonly (readonly [Item, PropChanges])[];

/** The item that stands for this one after the story has been read again. */
export function refreshed(state: State, { id, sceneId, name }: Item): Item {
  const item = allItems(state).find((one) => one.id === id && one.sceneId === sceneId);
  if (!item) throw new Error(`That ${name} is no longer in the story.`);
  return item;
}

/** Shows values without editing anything. */
export function previewChanges({ state }: Store, changes: Changes): void {
  state.preview?.showDrafts(
    changes.map(([item, props]) => ({ at: item.at, state: stateOf(state, item), props })),
  );
}

export const setEdit = (state: State, item: Item, props: PropChanges): Edit => ({
  type: 'set',
  at: placeOf(item),
  props,
  portrait: isPortrait(state) && item.parent !== undefined,
});

/** Keeps the same rows selected through an edit, which can change the name of an element that has no id. */
function keepSelection(store: Store, before: State): () => Partial<State> {
  const rowsOf = (state: State) => descendants(sceneOf(state)!).map(({ id }) => id);
  return () => {
    const [was, now] = [rowsOf(before), rowsOf(store.state)];
    if (
      store.state.selection !== before.selection ||
      store.state.sceneId !== before.sceneId ||
      now.length !== was.length
    )
      return {};
    return { selection: before.selection.flatMap((id) => now[was.indexOf(id)] ?? []) };
  };
}

export function commitChanges(store: Store, label: string, changes: Changes): void {
  store.run((state) => ({
    label,
    edits: changes.flatMap(([item, props]) =>
      inScope(state, refreshed(state, item)).map((one) => setEdit(state, one, props)),
    ),
    show: keepSelection(store, state),
  }));
}

export function changeText(store: Store, item: Item, index: number, text: string): void {
  store.run((state) => ({
    label: 'Edit text',
    edits: [{ type: 'text', at: placeOf(refreshed(state, item)), index, text }],
  }));
}

export const readScene = (store: Store, scene: Item): Promise<SceneSource> =>
  store.resultOf<SceneSource>({ type: 'describe-scene', at: placeOf(scene) });

/** A change to one element, wherever that is written. */
export type InnerEdit = { type: 'set'; props: PropChanges } | { type: 'text'; index: number; text: string };

/** Edits JSX inside a scene, by its number there: an edit ahead of this one may move it. */
export function changeInner(store: Store, scene: Item, index: number, label: string, edit: InnerEdit): void {
  store.run(async (state) => {
    const now = refreshed(state, scene);
    const inner = (await readScene(store, now)).inner[index];
    if (!inner) throw new Error('That is no longer in the scene.');
    return { label, edits: [{ ...edit, at: inner.at }], reach: [placeOf(now)] };
  });
}
