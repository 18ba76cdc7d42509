import { UsageError } from '../command.ts';
import { count } from '../report.ts';
import { encode, type Encoding } from './encoder.ts';
import type { StoryTab } from './story-tab.ts';
import { withProgress } from './progress-bar.ts';
import { scheduleFrames, type FrameRange } from './schedule.ts';

export interface VideoOptions extends Encoding {
  readonly duration: number | undefined;
  readonly range: FrameRange;
}

/** Steps the story through a video's frames, and encodes those in the range. Resolves to a summary. */
export async function recordVideo(tab: StoryTab, options: VideoOptions): Promise<string> {
  const { fps, duration, range } = options;
  const frames = scheduleFrames(tab.scenes, fps, duration);
  const wanted = frames.slice(range.from, range.to);
  if (wanted.length === 0) {
    throw new UsageError(
      `--frames starts at ${range.from}, and the video has only ${count(frames.length, 'frame')}.`,
    );
  }
  // A CSS transition or a timer that began before this piece must be as far on as it is in the whole.
  await withProgress(frames.slice(0, range.from), 'frames skipped', (frame) =>
    tab.show({ ...frame, purpose: 'rehearsal' }),
  );
  await encode(options, (add) =>
    withProgress(wanted, 'frames', async (frame) => {
      await tab.show(frame);
      await add(await tab.page.screenshot());
    }),
  );
  const end = range.from + wanted.length;
  const part =
    wanted.length < frames.length ? `frames ${range.from}:${end} of ${frames.length}` : count(end, 'frame');
  return `${part}, ${+(wanted.length / fps).toFixed(2)} s`;
}
