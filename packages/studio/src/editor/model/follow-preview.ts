import { describeError, type Plugin } from '@scenewright/compiler';
import type { Preview } from '../../preview/preview.ts';
import type { SceneSource } from '../../protocol.ts';
import type { Writing } from '../../source/read-elements.ts';
import { compositeOf, placeKey, readOutline, type Item } from './outline.ts';
import { isCamera } from './set-camera.ts';
import {
  authoredOf,
  computedBy,
  sceneOf,
  segmentOf,
  selectedOf,
  stateOf,
  writingOf,
  type State,
} from './state.ts';
import { isCurrent, type Store } from './store.ts';

/** Whether the gizmo may change the prop that it is set to. What has a region is moved by that, not by the gizmo. */
function isHandled(state: State, item: Item): boolean {
  const { props } = item.definition;
  const inRegion = 'w' in props && authoredOf(state, item).position === undefined;
  // What hangs on a model is placed in the axes of a bone, which the frame does not hold.
  const inWorld = props.position?.kind === 'vector3' && !isCamera(item) && !compositeOf(item.parent);
  return (
    (inRegion ? state.transform !== 'position' : inWorld) &&
    state.transform in props &&
    !!writingOf(state, item) &&
    !computedBy(state, item, state.transform)
  );
}

function showSelection(state: State): void {
  const selected = state.through === 0 ? selectedOf(state) : [];
  const movable = selected.filter((item) => isHandled(state, item));
  // What is under a selected group moves with it.
  const outermost = movable.filter(({ id }) => !movable.some((other) => id.startsWith(`${other.id}/`)));
  const statesOf = (items: Item[]) => items.flatMap((item) => stateOf(state, item) ?? []);
  state.preview?.select({
    outlined: statesOf(selected),
    handled: statesOf(outermost),
    transform: state.transform,
  });
}

function showProgress(state: State): void {
  const segment = segmentOf(state, sceneOf(state));
  if (segment)
    state.preview?.engine.playhead.control(segment.start + (segment.end - segment.start) * state.through);
}

async function describeSelection(store: Store): Promise<void> {
  const { scenes } = store.state;
  const places = [sceneOf(store.state), ...selectedOf(store.state)].flatMap((item) => item?.at ?? []);
  // It is refused while the preview is behind or the file is broken, and asked again when either changes.
  const { result } = await store.send<Writing[]>({ type: 'describe', places });
  if (!result || store.state.scenes !== scenes) return;
  const described = places.map((at, index) => [placeKey(at), result[index]!] as const);
  store.set({ writings: new Map([...store.state.writings, ...described]) });
}

async function describeScene(store: Store): Promise<void> {
  const scene = sceneOf(store.state);
  const answer = scene?.at && (await store.send<SceneSource>({ type: 'describe-scene', at: scene.at }));
  if (answer?.result && sceneOf(store.state) === scene) store.set({ sceneSource: answer.result });
}

function watchEngine(store: Store, { engine }: Preview): () => void {
  const read = () => {
    const layer = engine.surface.node.value;
    layer?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    store.set({
      timeline: engine.timeline.value,
      diagnostics: engine.diagnostics.current.value,
      stage: layer?.getBoundingClientRect(),
    });
  };
  const { compiler, diagnostics, surface } = engine;
  const stops = [compiler.idle, diagnostics.current, surface.viewport, surface.node].map((one) =>
    one.subscribe(read),
  );
  read();
  return () => stops.forEach((stop) => stop());
}

/** A package that the command has found a plugin in. */
interface PluginPackage {
  readonly name: string;
  load(): Promise<Plugin>;
}

/** One that cannot be loaded is named, and the others are still offered. */
async function loadInstalledPlugins(store: Store, packages: readonly PluginPackage[]): Promise<void> {
  const loaded = await Promise.all(
    packages.map(async (one): Promise<Plugin[]> => {
      try {
        const plugin = await one.load();
        return [{ ...plugin, package: plugin.package ?? one.name, elements: [...plugin.elements] }];
      } catch (error) {
        store.set({ notice: `The plugin of ${one.name} could not be loaded: ${describeError(error)}` });
        return [];
      }
    }),
  );
  store.set({ installedPlugins: loaded.flat() });
}

/** Keeps the store and the story in a frame in step with each other. Returns the function that stops. */
export function followPreview(store: Store, frame: HTMLIFrameElement): () => void {
  let stopWatching: (() => void) | undefined;

  let previews: readonly Preview[] = [];

  function adopt(): void {
    const { storyIndex, preview: last } = store.state;
    const index = Math.min(storyIndex, previews.length - 1);
    const preview = previews[index];
    // While the page reloads, the editor goes on showing what it had.
    const stories = previews.map(({ story }) => readOutline(story!));
    store.set({
      preview,
      ...(preview && { stories, scenes: stories[index]!, failure: undefined }),
      ...(preview !== last && { flying: false }),
    });
    if (preview === last) return;
    if (last && previews.includes(last)) last.leave();
    stopWatching?.();
    stopWatching = preview && watchEngine(store, preview);
  }

  function onPreviews(event: Event): void {
    previews = (event as CustomEvent<Preview[]>).detail;
    adopt();
  }

  const onFailure = (event: Event) => store.set({ failure: (event as CustomEvent<string>).detail });

  const onPackages = (event: Event) =>
    void loadInstalledPlugins(store, (event as CustomEvent<PluginPackage[]>).detail);

  const stop = store.subscribe((before) => {
    const { state } = store;
    const changed = (...names: (keyof State)[]) => names.some((name) => state[name] !== before[name]);
    if (changed('storyIndex')) return adopt();
    const moved = changed('preview', 'timeline', 'scenes', 'sceneId', 'through');
    if (moved) showProgress(state);
    if (before.flying && !state.flying) state.preview?.land();
    if (moved || changed('selection', 'transform', 'writings')) showSelection(state);
    const mended = state.status?.broken.length !== before.status?.broken.length;
    const isOtherText = changed('scenes', 'sceneId') || (mended && isCurrent(state));
    if (isOtherText) store.watch(describeScene(store));
    if (isOtherText || changed('selection')) store.watch(describeSelection(store));
    if (sceneOf(state)?.sceneId !== sceneOf(before)?.sceneId) store.set({ sceneSource: undefined });
  });
  const listening = new AbortController();
  frame.addEventListener('previews', onPreviews, listening);
  frame.addEventListener('installed-plugins', onPackages, listening);
  frame.addEventListener('failure', onFailure, listening);
  return () => {
    listening.abort();
    stopWatching?.();
    stop();
  };
}
