import { describe, expect, it } from 'vitest';
import { progressBar } from './progress-bar.ts';
import { parseFrames, scheduleFrames } from './schedule.ts';

const scene = (story: number, start: number, end: number, seconds: number) =>
  ({ story, index: 0, id: '', title: undefined, start, end, seconds }) as const;

describe('the frames of a video', () => {
  it('give each scene its own time, and play one story after another', () => {
    const frames = scheduleFrames([scene(0, 0, 0.5, 1), scene(0, 0.5, 1, 2), scene(1, 0, 1, 1)], 2);
    expect(frames.map(({ progress }) => progress)).toEqual([0, 0.25, 0.5, 0.625, 0.75, 0.875, 0, 0.5]);
    expect(frames.map(({ story }) => story).join('')).toBe('00000011');
    expect(frames.map(({ clock }) => clock)).toEqual([0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5]);
  });

  it("land exactly on each scene's start when a duration stretches them", () => {
    const scenes = Array.from({ length: 7 }, (_, index) => scene(0, index / 7, (index + 1) / 7, 4.1));
    const frames = scheduleFrames(scenes, 30, 7);
    expect(frames).toHaveLength(210);
    expect(scenes.map((_, index) => frames[index * 30]!.progress)).toEqual(scenes.map(({ start }) => start));
  });

  it('are chosen by a range whose ends may be left out', () => {
    expect(['3:9', '3:', ':9'].map(parseFrames)).toEqual([
      { from: 3, to: 9 },
      { from: 3, to: Infinity },
      { from: 0, to: 9 },
    ]);
    for (const range of ['9:3', '3:3', '3', '-1:4', '1.5:4'])
      expect(() => parseFrames(range)).toThrow(`got "${range}"`);
  });
});

describe('the progress bar', () => {
  function written(isTTY: boolean, times: number[]): string[] {
    const lines: string[] = [];
    let now = 0;
    const bar = progressBar(
      100,
      'frames',
      { isTTY, columns: 80, write: (text) => lines.push(text) },
      () => now,
    );
    times.forEach((time, index) => {
      now = time;
      bar.update(index + 1);
    });
    bar.clear();
    return lines;
  }

  it('writes over itself in a terminal, and leaves the slow first frame out of the time left', () => {
    expect(written(true, [60_000, 62_000]).slice(1)).toEqual([
      `\r${'░'.repeat(24)} 2/100 frames, 3 min 16 s left\x1b[K`,
      '\r\x1b[K',
    ]);
  });

  it('writes a plain line to a log, and only every few seconds', () => {
    expect(written(false, [1000, 2000, 3000, 4000, 5000, 6000])).toEqual([
      `█${'░'.repeat(23)} 5/100 frames, 1 min 35 s left\n`,
    ]);
  });
});
