import type { Diagnostic, ElementState, Plugin, Segment, Timeline } from '@scenewright/compiler';
import type { Transform } from '../../preview/gizmo.ts';
import type { Preview } from '../../preview/preview.ts';
import type { SceneSource, Status } from '../../protocol.ts';
import type { Writing } from '../../source/read-elements.ts';
import { descendants, placeKey, type Item } from './outline.ts';

/** Something to fill in. */
export interface Field {
  readonly name: string;
  readonly about: string;
  /** Suggestions. The first is taken if nothing is typed. */
  readonly options?: readonly string[] | undefined;
}

export interface Reply {
  readonly choice: string;
  /** By the name of the field. */
  readonly values: Readonly<Record<string, string>>;
}

/** A question that holds an edit up. The last choice is the one that is suggested. */
export interface Question {
  readonly title: string;
  readonly text?: string;
  readonly list?: readonly string[];
  readonly fields?: readonly Field[];
  readonly choices: readonly string[];
  readonly answer: (reply: Reply | undefined) => void;
}

/** All that the editor shows. */
export interface State {
  /** `undefined` while the server cannot be reached. */
  readonly status: Status | undefined;
  /** The scenes of each story on the page. */
  readonly stories: readonly (readonly Item[])[];
  /** Which of them is edited. */
  readonly storyIndex: number;
  readonly preview: Preview | undefined;
  readonly scenes: readonly Item[];
  readonly timeline: Timeline | undefined;
  /** Those that the story could import, whether or not it does. */
  readonly installedPlugins: readonly Plugin[];
  readonly diagnostics: readonly Diagnostic[];
  /** Where the story's stage is in its page. */
  readonly stage: DOMRect | undefined;
  readonly sceneId: string | undefined;
  /** How far the scrubber is into that scene's span, from 0 to 1. */
  readonly through: number;
  /** Full ids. With none, it is the scene that is inspected. */
  readonly selection: readonly string[];
  /** How the selection is written, by `placeKey`. */
  readonly writings: ReadonlyMap<string, Writing>;
  /** How the current scene is written. */
  readonly sceneSource: SceneSource | undefined;
  /** The URLs of the files in `public/`. */
  readonly files: readonly string[];
  readonly size: 'wide' | 'portrait';
  readonly transform: Transform;
  readonly snap: boolean;
  readonly scope: 'scene' | 'all';
  readonly flying: boolean;
  /** How many commands have yet to reach the preview. */
  readonly pending: number;
  /** How many other requests have yet to be answered. */
  readonly awaited: number;
  /** What the story's page has thrown since it last showed a story. */
  readonly failure: string | undefined;
  readonly notice: string | undefined;
  readonly question: Question | undefined;
}

export const initialState: State = {
  status: undefined,
  stories: [],
  storyIndex: 0,
  preview: undefined,
  scenes: [],
  timeline: undefined,
  installedPlugins: [],
  diagnostics: [],
  stage: undefined,
  sceneId: undefined,
  through: 0,
  selection: [],
  writings: new Map(),
  sceneSource: undefined,
  files: [],
  size: 'wide',
  transform: 'position',
  snap: false,
  scope: 'scene',
  flying: false,
  pending: 0,
  awaited: 0,
  failure: undefined,
  notice: undefined,
  question: undefined,
};

export const sceneOf = ({ scenes, sceneId }: State): Item | undefined =>
  scenes.find((scene) => scene.sceneId === sceneId) ?? scenes[0];

export const segmentOf = ({ timeline }: State, item: Item | undefined): Segment | undefined =>
  timeline?.segments.find(({ id }) => id === item?.sceneId);

/** An item as it compiled. One that is disabled or mistaken has no state. */
export const stateOf = (state: State, item: Item): ElementState | undefined =>
  segmentOf(state, item)?.states.get(item.id);

export const isPortrait = ({ stage }: State): boolean => stage !== undefined && stage.height > stage.width;

export const allItems = ({ scenes }: Pick<State, 'scenes'>): Item[] =>
  scenes.flatMap((scene) => [scene, ...descendants(scene)]);

/** The selected elements of the current scene, in the order that they were selected. */
export function selectedOf(state: State): Item[] {
  const scene = sceneOf(state);
  const byId = new Map(scene && descendants(scene).map((item) => [item.id, item]));
  return state.selection.flatMap((id) => byId.get(id) ?? []);
}

/** The selection, or else the scene. */
export function inspectedOf(state: State): Item[] {
  const [selected, scene] = [selectedOf(state), sceneOf(state)];
  return selected.length > 0 || !scene ? selected : [scene];
}

/** What an edit of an item applies to: itself or, when the scope says so, its namesake in every scene. */
export function inScope(state: State, item: Item): Item[] {
  if (state.scope === 'scene' || !item.parent) return [item];
  return allItems(state).filter(({ id, name }) => id === item.id && name === item.name);
}

/** Everything that the JSX at a place makes, in any story on the page. */
export function madeAt({ stories }: State, key: string): Item[] {
  return stories.flatMap((scenes) => allItems({ scenes })).filter(({ at }) => at && placeKey(at) === key);
}

export const writingOf = ({ writings }: State, { at }: Item): Writing | undefined =>
  at && writings.get(placeKey(at));

/** An item's props as written, with `portrait` laid over them when it applies. */
export function authoredOf(state: State, { props, parent }: Item): Item['props'] {
  return parent && isPortrait(state) ? { ...props, ...(props.portrait as object) } : props;
}

/** A prop's value, with functions evaluated and defaults filled in. */
export function valueOf(state: State, item: Item, name: string): unknown {
  const given = authoredOf(state, item)[name];
  const compiled = stateOf(state, item)?.props[name] ?? item.definition.defaults[name];
  return given === undefined || typeof given === 'function' ? compiled : given;
}

/** The code that computes a prop, which makes it read-only. */
export function computedBy(state: State, item: Item, name: string): string | undefined {
  const writing = writingOf(state, item);
  if (!writing) return undefined;
  const inPortrait = isPortrait(state) && item.parent !== undefined && name !== 'id';
  const attribute = inPortrait ? 'portrait' : name;
  const code = writing.computed[attribute] ?? (inPortrait ? writing.computed[`portrait.${name}`] : undefined);
  const isSpread = JSON.stringify(item.props[attribute]) !== JSON.stringify(writing.props[attribute]);
  return code ?? (isSpread ? writing.spread : undefined);
}

/** The selection after a click on an element. With Shift, Ctrl or Command it joins or leaves the others. */
export function toggled(
  { selection }: State,
  id: string,
  keys: Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>,
): string[] {
  if (!keys.shiftKey && !keys.ctrlKey && !keys.metaKey) return [id];
  return selection.includes(id) ? selection.filter((other) => other !== id) : [...selection, id];
}
