import type { Timeline } from '@scenewright/compiler';
import { actionImportsOf } from '../input/bind-when-needed.ts';
import { canvasTimelines } from '../render/canvas-timelines.ts';
import { stageImportsOf } from '../render/start-stage.ts';

/** What the player will import on demand to play a timeline, as the specifiers are written. */
export function lazyImportsOf(timeline: Timeline): string[] {
  const assets = timeline.segments.flatMap((segment) => segment.assets);
  const decoders = assets.flatMap(({ loader, url }) => loader.imports?.(url) ?? []);
  return [
    ...new Set([
      ...stageImportsOf(timeline, canvasTimelines.has(timeline)),
      ...actionImportsOf(timeline),
      ...decoders,
    ]),
  ];
}
