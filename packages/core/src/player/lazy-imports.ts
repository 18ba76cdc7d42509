import type { Timeline } from '@scenewright/compiler';
import { actionImportsOf } from '../input/bind-when-needed.ts';
import { canvasTimelines } from '../render/canvas-timelines.ts';
import { stageImportsOf } from '../render/start-stage.ts';

/** What the player will import on demand for a timeline's first frame, as the specifiers are written. */
export function lazyImportsOf(timeline: Timeline): string[] {
  // The decoders of later scenes wait their turn with their files.
  const assets = timeline.segments[0]?.assets ?? [];
  const decoders = assets.flatMap(({ loader, url }) => loader.imports?.(url) ?? []);
  return [
    ...new Set([
      ...stageImportsOf(timeline, canvasTimelines.has(timeline)),
      ...actionImportsOf(timeline),
      ...decoders,
    ]),
  ];
}
