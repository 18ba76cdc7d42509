import { clamp01, segmentAt } from '@scenewright/compiler';

/** A stretch of an article, in pixels from its top. */
export interface Extent {
  readonly top: number;
  readonly bottom: number;
}

/** A scene's span of the story, and where its text is. */
export interface PlacedScene extends Extent {
  readonly start: number;
  readonly end: number;
}

/** A scene's span of the story, and the scroll positions that belong to it, in pixels. */
export interface ReadingStop {
  readonly start: number;
  readonly end: number;
  /** Where a link to the scene leads. */
  readonly landing: number;
  /** Where its rest ends, and where the move that follows does. */
  readonly leaves: number;
  readonly left: number;
}

/** The part of the gap between two texts, at either end, through which the nearer scene still rests. */
const GAP_AT_REST = 1 / 6;
/** The least room above a text that a link leads to, as a part of the reading area. */
const HEADROOM = 0.12;

/**
 * A scene rests while its text crosses the middle of `area`, where text is read when the article is scrolled to its
 * top. It moves to the next while the gap between their texts does.
 */
export function readingStops(scenes: readonly PlacedScene[], area: Extent, travel: number): ReadingStop[] {
  const height = area.bottom - area.top;
  const within = (pixels: number, least: number, most = travel) => Math.max(Math.min(pixels, most), least);
  const line = area.top + height / 2;
  let arrives = 0;
  return scenes.map(({ start, end, top, bottom }, index) => {
    const next = scenes[index + 1];
    const margin = next ? Math.max(next.top - bottom, 0) * GAP_AT_REST : 0;
    const leaves = within(bottom + margin - line, arrives);
    const centred = top - area.top - Math.max((height - (bottom - top)) / 2, height * HEADROOM);
    const landing = index === 0 ? 0 : within(centred, arrives, leaves);
    arrives = next ? within(next.top - margin - line, leaves) : travel;
    return { start, end, landing, leaves, left: arrives };
  });
}

export function progressAmong(stops: readonly ReadingStop[], pixels: number): number {
  const stop = stops.find(({ left }) => pixels < left);
  if (!stop) return stops.at(-1)?.end ?? 0;
  const { start, end, leaves, left } = stop;
  return pixels <= leaves ? start : start + (end - start) * clamp01((pixels - leaves) / (left - leaves));
}

export function pixelsAmong(stops: readonly ReadingStop[], progress: number): number {
  const stop = stops[segmentAt(stops, progress)];
  if (!stop) return 0;
  const { start, end, landing, leaves, left } = stop;
  return progress <= start ? landing : leaves + (left - leaves) * clamp01((progress - start) / (end - start));
}
