import type { Timeline } from '@scenewright/compiler';
import type { Engine } from './engine.ts';

/**
 * Loads a part of the player the first time that a timeline needs it, and keeps `ready` waiting meanwhile.
 * `load` gives the function that starts it, which returns the function that stops it.
 */
export function loadWhenNeeded(
  engine: Engine,
  isNeeded: (timeline: Timeline) => boolean,
  load: () => Promise<() => () => void>,
  onFailure: (error: unknown) => void,
): () => void {
  let state: 'waiting' | 'loading' | 'stopped' = 'waiting';
  let stop: (() => void) | undefined;

  function consider(timeline: Timeline | undefined): void {
    if (state !== 'waiting' || !timeline || !isNeeded(timeline)) return;
    state = 'loading';
    const release = engine.readiness.delay();
    load()
      .then((start) => {
        if (state !== 'stopped') stop = start();
      })
      .catch((error: unknown) => state !== 'stopped' && onFailure(error))
      .finally(release);
  }

  const unsubscribe = engine.timeline.subscribe(consider);
  consider(engine.timeline.value);
  return () => {
    state = 'stopped';
    unsubscribe();
    stop?.();
  };
}
