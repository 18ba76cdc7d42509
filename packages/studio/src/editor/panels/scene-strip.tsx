import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { Icon } from '../controls.tsx';
import { useEditor } from '../editor-context.ts';
import { addScene } from '../model/change-structure.ts';
import type { Item } from '../model/outline.ts';
import { sceneOf, segmentOf, type State } from '../model/state.ts';
import { reveal } from './reveal.ts';
import { Scrubber } from './scrubber.tsx';
import { useReordering } from './use-reordering.ts';

/** A thumbnail costs two frames, so they are made one at a time, and not in the midst of edits. */
const THUMBNAIL_GAP_MS = 250;

function useThumbnails(state: State): ReadonlyMap<string, string> {
  const { preview, timeline, pending, size } = state;
  const [pictures, setPictures] = useState(new Map<string, string>());
  const currentId = useEffectEvent(() => sceneOf(state)?.sceneId);
  useEffect(() => {
    if (!preview || !timeline || pending > 0) return undefined;
    const { assets, preloader } = preview.engine;
    const { drawing } = preview.engine.surface;
    const ids = timeline.segments.map(({ id }) => id);
    let waiting: string[] = [];
    let timer: ReturnType<typeof setTimeout> | undefined;

    function paintNext(): void {
      // Painting can itself cause a restart, whose list must stay whole.
      const list = waiting;
      const id = list[0];
      if (id === undefined) return;
      const picture = preloader.loading.value ? undefined : preview!.thumbnail(ids.indexOf(id));
      if (picture) {
        list.shift();
        setPictures((before) => new Map(before).set(id, picture));
      }
      clearTimeout(timer);
      timer = setTimeout(paintNext, THUMBNAIL_GAP_MS);
    }

    function restart(): void {
      waiting = ids.toSorted((a, b) => Number(b === currentId()) - Number(a === currentId()));
      clearTimeout(timer);
      timer = setTimeout(paintNext, 2 * THUMBNAIL_GAP_MS);
    }

    const stops = [assets.changed.subscribe(restart), drawing.subscribe(restart), () => clearTimeout(timer)];
    restart();
    return () => stops.forEach((stop) => stop());
  }, [preview, timeline, pending, size]);
  return pictures;
}

function backdropOf(state: State, scene: Item) {
  const { color, gradient } = (segmentOf(state, scene)?.states.get('background')?.props ?? {}) as Record<
    string,
    string | undefined
  >;
  return { backgroundColor: color, backgroundImage: gradient };
}

export function SceneStrip(): ReactNode {
  const [state, store] = useEditor();
  const pictures = useThumbnails(state);
  const reordering = useReordering();
  const current = sceneOf(state);
  return (
    <nav className="strip" aria-label="Scenes">
      <Scrubber />
      <div className="scenes">
        {state.scenes.map((scene, index) => {
          const { sceneId } = scene;
          const select = () => store.set({ sceneId, through: 0, flying: false, selection: [] });
          return (
            <button
              key={`${index} ${sceneId}`}
              ref={scene === current ? reveal : undefined}
              type="button"
              className="scene"
              aria-pressed={scene === current}
              onClick={select}
              {...reordering(scene)}
            >
              <span className="thumbnail">
                {pictures.has(sceneId) && (
                  <img
                    src={pictures.get(sceneId)}
                    alt=""
                    style={backdropOf(state, scene)}
                    draggable={false}
                  />
                )}
              </span>
              <span className="caption">
                <small>{index + 1}</small> {sceneId}
              </span>
            </button>
          );
        })}
        <button type="button" className="scene last" disabled={!current} onClick={() => addScene(store)}>
          <span className="thumbnail new">
            <Icon name="add" />
          </span>
          <span className="caption">Add scene</span>
        </button>
      </div>
    </nav>
  );
}
