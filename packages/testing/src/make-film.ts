import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';

const [WIDTH, HEIGHT] = [64, 32];

/** A frame's number, below 64, is in its red and green. Its top left corner is white. */
function pixelsOf(frame: number): Buffer {
  const pixels = Buffer.alloc(WIDTH * HEIGHT * 4, 255);
  for (let at = 0; at < WIDTH * HEIGHT; at++) {
    if (at % WIDTH >= 16 || at >= WIDTH * 8)
      pixels.set([(frame % 8) * 28 + 28, (frame >> 3) * 28 + 28, 128], at * 4);
  }
  return pixels;
}

/** The number of the frame of `makeFrame` or `makeVideo` that has this colour. */
export const frameNumberOf = ([red, green]: readonly number[]): number =>
  Math.round(red! / 28 - 1) + 8 * Math.round(green! / 28 - 1);

/** One numbered frame, as a PNG. */
export const makeFrame = (frame: number): Buffer =>
  PNG.sync.write(Object.assign(new PNG({ width: WIDTH, height: HEIGHT }), { data: pixelsOf(frame) }));

interface VideoOptions {
  readonly first?: number;
  readonly frames?: number;
  readonly fps?: number;
  /** More of ffmpeg's options for the output. */
  readonly encoding?: string;
}

/** A video of numbered frames. It needs ffmpeg. */
export function makeVideo(
  extension: string,
  { first = 0, frames = 60, fps = 30, encoding = '' }: VideoOptions = {},
): Buffer {
  const folder = mkdtempSync(join(tmpdir(), 'scenewright-film-'));
  const path = join(folder, `film.${extension}`);
  const input = Buffer.concat(Array.from({ length: frames }, (_, index) => pixelsOf(first + index)));
  const options = `-v error -f rawvideo -pix_fmt rgba -s ${WIDTH}x${HEIGHT} -r ${fps} -i - -crf 12
    -vf scale=out_color_matrix=bt709 -pix_fmt yuv420p -colorspace bt709 -color_primaries bt709
    -color_trc iec61966-2-1 -color_range tv ${encoding}`;
  try {
    execFileSync('ffmpeg', [...options.trim().split(/\s+/), path], { input });
    return readFileSync(path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
