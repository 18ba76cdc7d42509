import { UsageError } from '../command.ts';
import type { SceneOutline, StoryShot } from './page/director.ts';

/** Frames from `from` up to but not including `to`. */
export interface FrameRange {
  readonly from: number;
  readonly to: number;
}

export function parseFrames(range: string): FrameRange {
  const [matched, from, to] = /^(\d*):(\d*)$/.exec(range) ?? [];
  const parsed = { from: Number(from), to: to ? Number(to) : Infinity };
  if (matched && parsed.from < parsed.to) return parsed;
  throw new UsageError(
    `--frames expected A:B with A less than B, such as 0:300 for the first 300 frames, got "${range}".`,
  );
}

/** What each frame of a whole video shows. The scenes keep their shares of the time, whatever the duration. */
export function scheduleFrames(scenes: readonly SceneOutline[], fps: number, duration?: number): StoryShot[] {
  const own = scenes.reduce((sum, { seconds }) => sum + seconds, 0);
  const count = Math.max(Math.round((duration ?? own) * fps), 1);
  const frames: StoryShot[] = [];
  let elapsed = 0;
  for (const { story, start, end, seconds } of scenes) {
    const [first, length] = [(elapsed / own) * count, (seconds / own) * count];
    elapsed += seconds;
    // Rounding must not put a frame that is due at a scene's start in the scene before.
    while (frames.length < Math.min(first + length - 1e-6, count)) {
      const through = (frames.length - first) / length;
      frames.push({
        story,
        progress: start + (end - start) * (through < 1e-9 ? 0 : through),
        clock: frames.length / fps,
      });
    }
  }
  return frames;
}
