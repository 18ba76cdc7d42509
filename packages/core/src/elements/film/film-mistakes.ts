import type { Problem } from '@scenewright/compiler';
import type { FilmState } from './film-runs.ts';
import type { Footage } from './footage.ts';

/** What is wrong that only the file could tell. */
export function mistakeIn(
  { props: { src, start } }: FilmState,
  { duration, isCutShort }: Pick<Footage, 'duration' | 'isCutShort'>,
): Problem | undefined {
  if (isCutShort) {
    const message = `src="${String(src)}" is cut short, after ${+duration.toFixed(3)} seconds.`;
    return { code: 'asset-failed', severity: 'warning', message, fix: 'Copy or export the video again.' };
  }
  if (start < duration) return undefined;
  const message = `start (${start}) is past the film’s end, at ${+duration.toFixed(3)} seconds.`;
  return { code: 'invalid-prop', message, fix: 'Give start in seconds.' };
}
