import { NotesGuard, useSignal } from '@scenewright/core/tooling';
import { useEffect, useReducer, type ReactNode } from 'react';
import type { Stage } from '../follow/stage.ts';

/** Keeps a phone from locking in the middle of a talk. Browsers allow that only over HTTPS. */
function useWakeLock(): void {
  useEffect(() => {
    let lock: Promise<WakeLockSentinel | undefined> | undefined;
    const request = () => {
      if (document.hidden || !('wakeLock' in navigator)) return;
      // A phone that is saving power refuses, and the remote works all the same.
      lock = navigator.wakeLock.request('screen').catch(() => undefined);
    };
    request();
    document.addEventListener('visibilitychange', request);
    return () => {
      document.removeEventListener('visibilitychange', request);
      void lock?.then((sentinel) => sentinel?.release());
    };
  }, []);
}

/** The presenter's phone: the slide, its notes, what comes next, and buttons that a thumb finds unseen. */
export function Remote({ stage }: { readonly stage: Stage }): ReactNode {
  const [, render] = useReducer((count: number) => count + 1, 0);
  const { engine, presentation, scenes, index } = stage;
  useSignal(engine.timeline);
  useEffect(() => stage.subscribe(render), [stage]);
  useEffect(() => void engine.handle.ready.then(render), [engine]);
  useWakeLock();

  const place = stage.read();
  const step = place?.step ?? 0;
  const steps = presentation?.deck.stepsOf(index) ?? 0;
  const titleOf = (at: number) => scenes[at]?.title ?? scenes[at]?.id;
  const upcoming = step < steps ? `Step ${step + 1} of ${steps}` : titleOf(index + 1);
  const isBlank = place?.blank !== undefined;
  return (
    <section className="sw-remote" aria-label="Remote" data-shows-slide={!stage.scrolls || undefined}>
      <header>
        <h1>{titleOf(index)}</h1>
        <span>{`${index + 1} / ${scenes.length}`}</span>
        {presentation && (
          <button
            type="button"
            aria-pressed={isBlank}
            onClick={() => presentation.blank.set(isBlank ? undefined : 'black')}
          >
            Blank
          </button>
        )}
      </header>
      <div key={index} className="sw-remote-notes" role="region" aria-label="Notes" tabIndex={0}>
        <NotesGuard>{engine.capture.cuesOf(index)?.notes ?? <i>No notes.</i>}</NotesGuard>
      </div>
      <footer>
        <button
          type="button"
          disabled={!isBlank && index === 0 && !place?.at}
          onClick={() => stage.stepBy(-1)}
        >
          Back
        </button>
        <button type="button" disabled={!isBlank && upcoming === undefined} onClick={() => stage.stepBy(1)}>
          Next<small>{upcoming ?? 'The end'}</small>
        </button>
      </footer>
    </section>
  );
}
