import { useEffect, useState, type ReactNode } from 'react';
import { IconButton } from '../controls.tsx';
import { useEditor } from '../editor-context.ts';
import { sceneOf, segmentOf, type State } from '../model/state.ts';
import type { Store } from '../model/store.ts';

/** Within this much progress, the scrubber settles on the start of a scene: only there can that be edited. */
const CATCH = 0.006;
const SECONDS_PER_SCENE = 3;

function progressOf(state: State): number {
  const segment = segmentOf(state, sceneOf(state));
  return segment ? segment.start + (segment.end - segment.start) * state.through : 0;
}

function goTo(store: Store, progress: number): void {
  const segment = store.state.timeline?.segments.findLast(({ start }) => start <= progress);
  if (!segment) return;
  const through = Math.min((progress - segment.start) / (segment.end - segment.start) || 0, 1);
  store.set({ sceneId: segment.id, through, flying: false });
}

/** Plays to the end. Anything else that moves the story, such as choosing a scene or an element, stops it. */
function play(store: Store, stop: () => void): () => void {
  const pace = 1 / (1000 * SECONDS_PER_SCENE * store.state.scenes.length);
  if (progressOf(store.state) >= 1) goTo(store, 0);
  let [reached, then] = [progressOf(store.state), performance.now()];
  let request = requestAnimationFrame(function step() {
    if (progressOf(store.state) !== reached || reached >= 1) return stop();
    const now = performance.now();
    goTo(store, reached + (now - then) * pace);
    [reached, then] = [progressOf(store.state), now];
    request = requestAnimationFrame(step);
  });
  return () => cancelAnimationFrame(request);
}

export function Scrubber(): ReactNode {
  const [state, store] = useEditor();
  const [playing, setPlaying] = useState(false);
  useEffect(() => (playing ? play(store, () => setPlaying(false)) : undefined), [store, playing]);
  const segments = state.timeline?.segments ?? [];
  const current = segmentOf(state, sceneOf(state));
  const progress = progressOf(state);

  function scrub(to: number): void {
    const near = segments.find(
      ({ start, end }) => Math.abs(start - to) < Math.min(CATCH, (end - start) / 10),
    );
    goTo(store, near?.start ?? to);
  }

  return (
    <div className="scrubber">
      <IconButton
        icon={playing ? 'pause' : 'play'}
        label={playing ? 'Pause' : 'Play'}
        disabled={!current}
        onClick={() => setPlaying(!playing)}
      />
      <div className="track">
        {segments.map(({ id, start, end }) => (
          <span
            key={id}
            data-current={id === current?.id || undefined}
            style={{ left: `${start * 100}%`, width: `calc(${(end - start) * 100}% - 3px)` }}
          />
        ))}
        <input
          type="range"
          aria-label="Progress"
          min={0}
          max={1}
          step="any"
          value={progress}
          onChange={(event) => scrub(event.target.valueAsNumber)}
        />
      </div>
      <output>{(progress * 100).toFixed(1)}%</output>
    </div>
  );
}
