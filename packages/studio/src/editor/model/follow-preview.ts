import { describeError } from '@scenewright/compiler';
import type { Preview } from '../../preview/preview.ts';
import type { Writing } from '../../source/read-elements.ts';
import { placeKey, readOutline, type Item } from './outline.ts';
import {
  authoredOf,
  computedBy,
  inspectedOf,
  sceneOf,
  segmentOf,
  selectedOf,
  stateOf,
  writingOf,
  type State,
} from './state.ts';
import { isCurrent, type Store } from './store.ts';

/** Whether an element stands in world units, and the gizmo may change the prop that it is set to. */
function isHandled(state: State, item: Item): boolean {
  const { definition, parent } = item;
  const standsInWorld =
    definition.props.position?.kind === 'vector3' &&
    definition.name !== 'Camera' &&
    !item.name.startsWith('Diagram') &&
    parent?.name !== 'ModelPart' &&
    item.name !== 'ModelPart' &&
    (!('w' in definition.props) || authoredOf(state, item).position !== undefined);
  return (
    standsInWorld &&
    state.transform in definition.props &&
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
  const places = inspectedOf(store.state).flatMap(({ at }) => at ?? []);
  // It is refused while the preview is behind or the file is broken, and asked again when either changes.
  const { result } = await store.send<Writing[]>({ type: 'describe', places });
  if (!result || store.state.scenes !== scenes) return;
  const described = places.map((at, index) => [placeKey(at), result[index]!] as const);
  store.set({ writings: new Map([...store.state.writings, ...described]) });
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

/** Keeps the store and the story in a frame in step with each other. Returns the function that stops. */
export function followPreview(store: Store, frame: HTMLIFrameElement): () => void {
  let stopWatching: (() => void) | undefined;

  function onPreview(event: Event): void {
    const preview = (event as CustomEvent<Preview | null>).detail ?? undefined;
    const isNew = preview !== store.state.preview;
    store.set({
      preview,
      ...(preview?.story && { scenes: readOutline(preview.story) }),
      ...(isNew && { flying: false }),
    });
    if (!isNew) return;
    stopWatching?.();
    stopWatching = preview && watchEngine(store, preview);
  }

  const stop = store.subscribe((before) => {
    const { state } = store;
    const changed = (...names: (keyof State)[]) => names.some((name) => state[name] !== before[name]);
    const moved = changed('preview', 'timeline', 'scenes', 'sceneId', 'through');
    if (moved) showProgress(state);
    if (before.flying && !state.flying) state.preview?.land();
    if (moved || changed('selection', 'transform', 'writings')) showSelection(state);
    const mended = state.status?.broken.length !== before.status?.broken.length;
    if (changed('scenes', 'sceneId', 'selection') || (mended && isCurrent(state))) {
      describeSelection(store).catch((error: unknown) => store.set({ notice: describeError(error) }));
    }
  });
  frame.addEventListener('preview', onPreview);
  return () => {
    frame.removeEventListener('preview', onPreview);
    stopWatching?.();
    stop();
  };
}
