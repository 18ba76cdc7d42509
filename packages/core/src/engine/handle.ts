import { describeValue, segmentAt, suggest, type Segment } from '@scenewright/compiler';
import type { SceneEngineHandle } from '../base/scene-engine-handle.ts';
import type { Engine } from './engine.ts';

/** The scene that owns the current progress. Until the story has compiled, `id` is undefined and `index` -1. */
export interface CurrentScene {
  readonly id: string | undefined;
  readonly index: number;
  readonly title: string | undefined;
}

export type { SceneEngineHandle };

/** Glides to a progress at the pace of the scene being left. */
export function travelTo({ playhead, timeline, scene }: Engine, progress: number): void {
  const pacing = timeline.value?.segments[scene.value.index]?.pacing;
  playhead.glideTo(progress, (pacing?.transitionDuration ?? 0) / 1000);
}

/** Where a step of one scene would lead, or `undefined` if the story ends that way. */
export function neighbourOf({ playhead, timeline }: Engine, step: 1 | -1): number | undefined {
  const segments = timeline.value?.segments ?? [];
  const index = Math.max(segmentAt(segments, playhead.destination) + step, 0);
  const start = segments[index]?.start;
  return start === playhead.destination ? undefined : start;
}

export function createHandle(engine: Engine): SceneEngineHandle {
  const { playhead, timeline, diagnostics, readiness } = engine;

  /** A call from an effect can come before the first compilation. */
  function whenCompiled(act: (segments: readonly Segment[]) => void): void {
    if (timeline.value) return act(timeline.value.segments);
    const stop = timeline.subscribe(() => {
      stop();
      queueMicrotask(() => whenCompiled(act));
    });
  }

  const stepBy = (step: 1 | -1) => () =>
    whenCompiled(() => {
      const progress = neighbourOf(engine, step);
      if (progress !== undefined) travelTo(engine, progress);
    });

  return {
    seek(progress) {
      if (typeof progress === 'number' && !Number.isNaN(progress)) return playhead.seek(progress);
      const message = `seek expected a number from 0 to 1, got ${describeValue(progress)}.`;
      diagnostics.report({ code: 'invalid-progress', severity: 'error', message, fix: 'Pass a number.' });
    },
    goTo: (sceneId, at) =>
      whenCompiled((segments) => {
        const segment = segments.find(({ id }) => id === sceneId);
        // `onClick={goTo.bind(null, id)}` passes an event.
        const into = typeof at === 'number' && at > 0 ? Math.min(at, 1) : 0;
        if (segment) return travelTo(engine, segment.start + (segment.end - segment.start) * into);
        const message = `goTo(${describeValue(sceneId)}) names no scene.`;
        const ids = segments.map(({ id }) => id);
        diagnostics.report({
          code: 'unknown-scene',
          severity: 'error',
          message,
          fix: suggest(String(sceneId), ids),
        });
      }),
    next: stepBy(1),
    prev: stepBy(-1),
    play: () => playhead.play(),
    pause: () => playhead.pause(),
    get progress() {
      return playhead.progress;
    },
    get destination() {
      return playhead.destination;
    },
    get sceneId() {
      return engine.scene.value.id;
    },
    ready: readiness.ready,
    drawn() {
      engine.invalidate();
      return readiness.completeFrame();
    },
  };
}
