import { useCallback, useEffect, useState, type ReactNode } from 'react';
import type { FrameStatistics } from '../../preview/preview.ts';
import { Icon } from '../controls.tsx';
import { useEditor } from '../editor-context.ts';
import { setCameraFromView } from '../model/set-camera.ts';
import { followPreview } from '../model/follow-preview.ts';
import { computedBy, sceneOf, segmentOf, selectedOf, type State } from '../model/state.ts';
import { Banners } from './banners.tsx';
import { StageSurface } from './stage-surface.tsx';

/** The story is laid out at these sizes, and then scaled to fit. */
const SIZES = { wide: { width: 1280, height: 720 }, portrait: { width: 390, height: 844 } };
const STATISTICS_EVERY_MS = 500;

function Statistics(): ReactNode {
  const [state] = useEditor();
  const { preview } = state;
  const [frame, setFrame] = useState<FrameStatistics>();
  useEffect(() => {
    const timer = setInterval(() => setFrame(preview?.statistics), STATISTICS_EVERY_MS);
    return () => clearInterval(timer);
  }, [preview]);
  const counted = (count: number, noun: string) =>
    `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
  const drawn = frame
    ? [
        counted(frame.calls, 'draw call'),
        counted(frame.triangles, 'triangle'),
        `${frame.milliseconds.toFixed(1)} ms`,
      ]
    : [];
  return (
    <span className="statistics">
      {[counted(segmentOf(state, sceneOf(state))?.states.size ?? 0, 'element'), ...drawn].join(' · ')}
    </span>
  );
}

/** What the pointer can do now, or why it cannot. */
function hintFor(state: State): string {
  if (state.through !== 0) return 'between scenes: click to go back and edit';
  const locked = selectedOf(state).flatMap((item) =>
    [state.transform, 'x', 'y', 'w', 'h'].filter((name) => computedBy(state, item, name)),
  );
  return locked[0]
    ? `its ${locked[0]} is computed, so it cannot be dragged`
    : 'drag to orbit, Shift to pan, scroll to zoom';
}

export function Viewport(): ReactNode {
  const [state, store] = useEditor();
  const { size, stage, flying, pending, awaited, preview } = state;
  const [room, setRoom] = useState({ width: 0, height: 0 });
  const measure = useCallback((node: HTMLDivElement) => {
    const observer = new ResizeObserver(([entry]) => setRoom(entry!.contentRect));
    observer.observe(node);
    return () => observer.disconnect();
  }, []);
  const connect = useCallback((frame: HTMLIFrameElement) => followPreview(store, frame), [store]);
  const { width, height } = SIZES[size];
  const scale = Math.min(room.width / width, room.height / height, 1.5);

  return (
    <main className="viewport" aria-busy={pending + awaited > 0 || !preview}>
      <div ref={measure} className="room">
        <div className="page" style={{ width: width * scale, height: height * scale }}>
          <iframe ref={connect} title="The story" src="/" inert style={{ width, height, scale }} />
          {stage && (
            <div
              className="stage"
              style={{
                left: stage.x * scale,
                top: stage.y * scale,
                width: stage.width * scale,
                height: stage.height * scale,
              }}
            >
              <StageSurface />
            </div>
          )}
        </div>
      </div>
      <Banners />
      {flying && (
        <div className="flying">
          <button type="button" onClick={() => store.set({ flying: false })}>
            Back to the camera
          </button>
          <button type="button" className="primary" onClick={() => setCameraFromView(store)}>
            <Icon name="camera" />
            Set camera from view
          </button>
        </div>
      )}
      <footer>
        <span>
          {width} × {height} · {hintFor(state)}
        </span>
        <Statistics />
      </footer>
    </main>
  );
}
