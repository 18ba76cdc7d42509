import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findEncoder } from '../export/encoder.ts';
import type { Compressor } from './compressor.ts';

/** Scrubbing backwards decodes from the last key frame, so no frame is further than this from one. */
export const KEY_FRAME_INTERVAL = 15;
const MAX_SIZE = 1920;
/** In decibels, over the whole film. It is the tolerance of images: 5 levels in 255. */
export const MIN_PSNR = 34;
const RATE_FACTORS = [23, 18];

/** Only a film is read, and never a playlist, which would name other files. */
const INPUT = ['-hide_banner', '-nostdin', '-nostats', '-format_whitelist', 'mov,matroska', '-i'];

const outputOptions = (rateFactor: number): string[] => [
  ...['-map', '0:v:0', '-map', '0:a:0?', '-fps_mode', 'passthrough', '-enc_time_base:v', '1:90000'],
  '-vf',
  `scale=min(${MAX_SIZE}\\,iw):min(${MAX_SIZE}\\,ih):force_original_aspect_ratio=decrease:force_divisible_by=2,format=yuv420p`,
  ...['-c:v', 'libx264', '-preset', 'fast', '-crf', String(rateFactor), '-flags', '+psnr'],
  ...['-g', String(KEY_FRAME_INTERVAL), '-bf', '0', '-c:a', 'aac', '-movflags', '+faststart', '-y'],
];

/** ffmpeg's log, and whether it did its work. */
function run(program: string, args: readonly string[]): Promise<{ log: string; isDone: boolean }> {
  return new Promise((resolve) => {
    const child = execFile(program, args, { maxBuffer: 1e8 }, (error, _, log) => {
      process.off('exit', stop);
      resolve({ log, isDone: !error });
    });
    const stop = () => child.kill('SIGKILL');
    process.once('exit', stop);
  });
}

async function encode(input: string, output: string): Promise<Uint8Array> {
  const program = findEncoder('mp4');
  const { log: description } = await run(program, [...INPUT, input]);
  if (!description.includes('Video:')) throw new Error('it is not an MP4, MOV or WebM video');
  if (/alpha_mode\s*: 1|Video:.*\b(yuva|argb|rgba|smpte2084|arib-std-b67)/i.test(description))
    throw new Error('it has transparency or a high dynamic range, which would be lost');
  for (const rateFactor of RATE_FACTORS) {
    const { log, isDone } = await run(program, [...INPUT, input, ...outputOptions(rateFactor), output]);
    if (!isDone) throw new Error(`ffmpeg stopped (${log.trim().split('\n').at(-1)!})`);
    const psnr = [...log.matchAll(/PSNR Mean .*Global:\s*([\d.]+)/g)].at(-1)?.[1];
    if (Number(psnr) >= MIN_PSNR) return readFile(output);
  }
  throw new Error('its picture would change too much');
}

const compressVideo: Compressor = ({ bytes }) =>
  Promise.resolve({
    extensionOf: () => 'mp4',
    hasLight: false,
    async compress() {
      const folder = await mkdtemp(join(tmpdir(), 'scenewright-video-'));
      try {
        await writeFile(join(folder, 'original'), bytes);
        return await encode(join(folder, 'original'), join(folder, 'copy.mp4'));
      } finally {
        await rm(folder, { recursive: true, force: true });
      }
    },
  });

export default compressVideo;
