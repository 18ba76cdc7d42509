import { useRef, useState, type PointerEvent as Press, type ReactNode } from 'react';
import type { Flight } from '../../preview/fly.ts';
import type { Point } from '../../preview/gizmo.ts';
import { useEditor, useSent } from '../editor-context.ts';
import { followDrag, type DragHandlers } from '../follow-drag.ts';
import { commitChanges, previewChanges, type Changes } from '../model/change-props.ts';
import { compositeOf, descendants, labelOf, type Item } from '../model/outline.ts';
import { computedBy, sceneOf, selectedOf, toggled, writingOf, type State } from '../model/state.ts';
import { Markers, useScreenPositions } from './markers.tsx';
import { contains, dragged, regionOf, type Rect, type Region } from './regions.ts';

const HANDLES = ['nw', 'n', 'ne', 'e', 'se', 's', 'sw', 'w'];
const VERBS = { position: 'Move', rotation: 'Rotate', scale: 'Scale' };

/** What is drawn comes first, and then the smallest region. */
function itemAt(state: State, point: Point): Item | undefined {
  const scene = sceneOf(state);
  const items = scene ? descendants(scene) : [];
  const hit = `${state.preview?.pick(point)}/`;
  const regions = items
    .filter(({ parent }) => !compositeOf(parent))
    .flatMap((item) => regionOf(state, item) ?? [])
    .filter(({ rect }) => contains(rect, point));
  const [smallest] = regions.reverse().sort((a, b) => a.rect.w * a.rect.h - b.rect.w * b.rect.h);
  return items.findLast(({ id }) => hit.startsWith(`${id}/`)) ?? smallest?.item;
}

const percent = ({ x, y, w, h }: Rect) => ({
  left: `${x * 100}%`,
  top: `${y * 100}%`,
  width: `${w * 100}%`,
  height: `${h * 100}%`,
});

/** Lies over the story's stage, and takes the pointer for selecting, dragging and flying. */
export function StageSurface(): ReactNode {
  const [state, store] = useEditor();
  const surface = useRef<HTMLDivElement>(null);
  const [moving, setMoving] = useState<Region[]>();
  const [dropped, drop] = useSent<Region[]>();
  const seen = useScreenPositions(state);
  const { preview, pending, through, transform } = state;
  const selected = through === 0 ? selectedOf(state) : [];
  const regions = selected.flatMap((item) => regionOf(state, item) ?? []);
  const isFree = ({ item, names }: Region) =>
    writingOf(state, item) && !names.some((name) => computedBy(state, item, name));
  const free = pending === 0 ? regions.filter(isFree) : [];

  function pointOf({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Point {
    const { left, top, width, height } = surface.current!.getBoundingClientRect();
    return { x: (clientX - left) / width, y: (clientY - top) / height };
  }

  function select(press: Press): void {
    const marker = (press.target as Element).closest<HTMLElement>('[data-marker]')?.dataset.marker;
    const id = marker ?? itemAt(state, pointOf(press))?.id;
    store.set({
      through: 0,
      selection: id ? toggled(state, id, press) : press.shiftKey ? state.selection : [],
    });
  }

  /** One drag is one step: it is previewed all the way, and edited once. */
  function edit(
    press: Press,
    label: string,
    changesAt: (point: Point) => Changes,
    ended: (kept: boolean) => void,
  ): DragHandlers {
    let changes: Changes = [];
    return {
      move: (event) => previewChanges(store, (changes = changesAt(pointOf(event)))),
      end(outcome) {
        if (outcome === 'dropped') commitChanges(store, label, changes);
        else previewChanges(store, []);
        ended(outcome === 'dropped');
        if (outcome === 'clicked') select(press);
      },
    };
  }

  function dragRegions(press: Press, handle: string, which: Region[]): DragHandlers {
    const from = pointOf(press);
    let moved = which;
    const changesAt = ({ x, y }: Point): Changes => {
      moved = which.map((region) => ({
        ...region,
        rect: dragged(region, handle, x - from.x, y - from.y, state.snap),
      }));
      setMoving(moved);
      return moved.map((region) => [region.item, region.propsFor(region.rect)]);
    };
    const label = `${handle ? 'Resize' : 'Move'} ${labelOf(which[0]!.item)}`;
    return edit(press, label, changesAt, (kept) => {
      setMoving(undefined);
      if (kept) drop(moved);
    });
  }

  function dragGizmo(press: Press): DragHandlers {
    const gizmo = preview!.gizmo!;
    const changesAt = (point: Point): Changes => {
      const values = gizmo.drag(point, state.snap);
      return selected.flatMap((item) =>
        values.has(item.id) ? [[item, { [transform]: values.get(item.id)! }] as const] : [],
      );
    };
    return edit(press, `${VERBS[transform]} ${labelOf(selected.at(-1)!)}`, changesAt, (kept) => {
      gizmo.drop();
      // Selecting them afresh puts the handles back.
      if (!kept) store.set({ selection: [...state.selection] });
    });
  }

  function fly(flight: Flight, dx: number, dy: number): void {
    const { height } = surface.current!.getBoundingClientRect();
    preview?.fly(flight, dx / height, dy / height);
    if (!store.state.flying && preview?.flown) store.set({ flying: true });
  }

  function dragView(press: Press): DragHandlers {
    let [lastX, lastY] = [0, 0];
    return {
      move(_, dx, dy) {
        fly(press.button === 0 && !press.shiftKey ? 'orbit' : 'pan', dx - lastX, dy - lastY);
        [lastX, lastY] = [dx, dy];
      },
      end: (outcome) => outcome === 'clicked' && press.button === 0 && select(press),
    };
  }

  function gestureFor(press: Press): DragHandlers {
    const point = pointOf(press);
    const { handle, id } = (press.target as HTMLElement).dataset;
    const resized = free.filter(({ item }) => item.id === id);
    if (press.button !== 0 || press.altKey) return dragView(press);
    if (handle && resized.length > 0) return dragRegions(press, handle, resized);
    if (pending === 0 && selected.length > 0 && preview?.gizmo?.grab(point)) return dragGizmo(press);
    return free.some(({ rect }) => contains(rect, point)) ? dragRegions(press, '', free) : dragView(press);
  }

  return (
    <div
      ref={surface}
      className="surface"
      onPointerDown={(press) => followDrag(press, gestureFor(press))}
      onPointerMove={(event) =>
        event.buttons === 0 && preview?.gizmo?.hover(pointOf(event)) && preview.engine.invalidate()
      }
      onWheel={({ deltaY }) => fly('dolly', 0, deltaY / 2)}
      onContextMenu={(event) => event.preventDefault()}
    >
      <Markers state={state} seen={seen} />
      {(moving ?? dropped ?? regions).map((region) => (
        <div
          key={region.item.id}
          className="region"
          data-free={isFree(region) || undefined}
          data-outlined={!region.resizes || undefined}
          style={percent(region.rect)}
        >
          <span className="tag">{labelOf(region.item)}</span>
          {region.resizes &&
            isFree(region) &&
            HANDLES.map((handle) => <i key={handle} data-handle={handle} data-id={region.item.id} />)}
        </div>
      ))}
    </div>
  );
}
