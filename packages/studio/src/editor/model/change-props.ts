import type { Vector3 } from '@scenewright/compiler';
import { rounded } from '../../rounded.ts';
import type { SceneSource } from '../../protocol.ts';
import type { Edit, Literal, PropChanges } from '../../source/edit.ts';
import { placeOf } from '../../story/references.ts';
import { descendants, type Item } from './outline.ts';
import { allItems, authoredOf, inScope, isPortrait, sceneOf, stateOf, type State } from './state.ts';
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

const setEdit = (state: State, item: Item, props: PropChanges): Edit => ({
  type: 'set',
  at: placeOf(item),
  props,
  portrait: isPortrait(state) && item.parent !== undefined,
});

/** Keeps the same rows selected through an edit, which can change the name of an element that has no id. */
function holdSelection(store: Store, before: State): () => Partial<State> {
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
    show: holdSelection(store, state),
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

const short = (vector: Vector3): number[] => vector.map((part) => rounded(part, 3));

/** Writes the view as this scene's camera: in orbit mode if it has that, and otherwise by position. */
export function setCameraFromView(store: Store): void {
  store.run((state) => {
    const [scene, pose] = [sceneOf(state), state.preview?.pose];
    if (!scene || !pose) return undefined;
    const { target, azimuth, polar, distance } = pose;
    const level = distance * Math.sin(polar);
    const position: Vector3 = [
      target[0] + level * Math.sin(azimuth),
      target[1] + distance * Math.cos(polar),
      target[2] + level * Math.cos(azimuth),
    ];
    const world = { mode: 'world', position: short(position), target: short(target) };
    const done = { label: 'Set camera from view', show: () => ({ flying: false }) };

    const camera = descendants(scene).find(({ name }) => name === 'Camera');
    if (!camera) {
      const carried = state.timeline?.segments.find(({ id }) => id === scene.sceneId)?.states.get('camera');
      const lens = ['fov', 'projection', 'exposure'].filter(
        (name) => carried?.node.authored[name] !== undefined,
      );
      const props: Record<string, Literal> = {
        ...world,
        ...Object.fromEntries(lens.map((name) => [name, carried!.props[name] as Literal])),
      };
      return {
        ...done,
        edits: [
          {
            type: 'insert',
            at: placeOf(scene),
            place: 'inside',
            element: { name: 'Camera', from: '@scenewright/core', props },
          },
        ],
      };
    }
    const mode = stateOf(state, camera)?.props.mode;
    const orbit = {
      target: short(target),
      azimuth: rounded(azimuth, 4),
      polar: rounded(polar, 4),
      distance: rounded(distance, 3),
    };
    const unused = ['targetId', 'padding', 'azimuth', 'polar', 'distance'].filter(
      (name) => name in authoredOf(state, camera),
    );
    const props =
      mode === 'orbit' ? orbit : { ...Object.fromEntries(unused.map((name) => [name, null])), ...world };
    return { ...done, edits: [setEdit(state, camera, props)] };
  });
}
