import { useEffect, useState, type ReactNode } from 'react';
import type { Point } from '../../preview/gizmo.ts';
import type { Preview } from '../../preview/preview.ts';
import { Icon } from '../controls.tsx';
import { compositeOf, descendants, labelOf, type Item } from '../model/outline.ts';
import { sceneOf, selectedOf, type State } from '../model/state.ts';
import { iconOf } from '../panels/outline-panel.tsx';

/** Where the things are seen that the stage itself cannot mark, by full id. */
export interface ScreenPositions {
  /** The selected parts of composites. */
  readonly outlines: Readonly<Record<string, readonly Point[]>>;
  readonly markers: Readonly<Record<string, Point>>;
}

const NONE: ScreenPositions = { outlines: {}, markers: {} };

function locate(preview: Preview, [parts, markers]: [string[], string[]]): ScreenPositions {
  return {
    outlines: Object.fromEntries(parts.map((id) => [id, preview.outlineOf(id)])),
    markers: Object.fromEntries(
      markers.flatMap((id) => {
        const point = preview.pointOf(id);
        return point ? [[id, point]] : [];
      }),
    ),
  };
}

const itemsOf = (state: State): Item[] => {
  const scene = sceneOf(state);
  return scene && state.through === 0 ? descendants(scene) : [];
};

/** Follows the story's frames, and renders only when something that it marks has moved. */
export function useScreenPositions(state: State): ScreenPositions {
  const [seen, setSeen] = useState(NONE);
  const { preview } = state;
  const parts = state.through === 0 ? selectedOf(state).filter(({ parent }) => compositeOf(parent)) : [];
  const markers = itemsOf(state).filter(
    ({ definition }) => definition.editor?.marker && 'position' in definition.slots,
  );
  const wanted = JSON.stringify([parts, markers].map((items) => items.map(({ id }) => id)));
  useEffect(() => {
    if (!preview) return undefined;
    const ids = JSON.parse(wanted) as [string[], string[]];
    let last = '';
    function update(): void {
      const now = locate(preview!, ids);
      if (JSON.stringify(now) !== last) setSeen(now);
      last = JSON.stringify(now);
    }
    update();
    // Later, when the frame has been drawn and the camera is in its place.
    return preview.engine.frames.subscribe(() => queueMicrotask(update));
  }, [preview, wanted]);
  return seen;
}

/** A marker that is out of view is put at the edge that is nearest to it. */
const atEdge = (fraction: number): string => `clamp(14px, ${fraction * 100}%, 100% - 14px)`;

/** Outlines of the selected parts of composites, and a marker for each element that asks for one. */
export function Markers({
  state,
  seen,
}: {
  readonly state: State;
  readonly seen: ScreenPositions;
}): ReactNode {
  return (
    <>
      <svg className="outlines" viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden>
        {Object.entries(seen.outlines).map(([id, points]) => (
          <polyline key={id} points={points.map(({ x, y }) => `${x},${y}`).join(' ')} />
        ))}
      </svg>
      {itemsOf(state).map((item) => {
        const point = seen.markers[item.id];
        return (
          point && (
            <i
              key={item.id}
              className="marker"
              title={labelOf(item)}
              data-marker={item.id}
              data-selected={state.selection.includes(item.id) || undefined}
              data-beyond={[point.x, point.y].some((part) => part < 0 || part > 1) || undefined}
              style={{ left: atEdge(point.x), top: atEdge(point.y) }}
            >
              <Icon name={iconOf(item)} />
            </i>
          )
        );
      })}
    </>
  );
}
