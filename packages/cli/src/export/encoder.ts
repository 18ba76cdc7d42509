import { spawn, spawnSync } from 'node:child_process';
import { InputError } from '../command.ts';

const CODECS = {
  mp4: { name: 'libx264', options: ['-crf', '16', '-preset', 'medium', '-movflags', '+faststart'] },
  webm: { name: 'libvpx-vp9', options: ['-crf', '20', '-b:v', '0', '-cpu-used', '3', '-row-mt', '1'] },
};

export type VideoFormat = keyof typeof CODECS;

/** Converted as BT.709 and labelled so. Players guess otherwise, and the colours shift. */
const COLOR = [
  ...['-vf', 'scale=out_color_matrix=bt709:out_range=tv:flags=accurate_rnd+full_chroma_int,format=yuv420p'],
  ...[
    '-colorspace',
    'bt709',
    '-color_primaries',
    'bt709',
    '-color_trc',
    'iec61966-2-1',
    '-color_range',
    'tv',
  ],
];

const HOW_TO_INSTALL =
  'Install it (apt-get install ffmpeg, brew install ffmpeg or winget install ffmpeg), or set FFMPEG_PATH to its executable.';

/** The ffmpeg to run: `FFMPEG_PATH`, else the one on `PATH`. It must be able to write this format. */
export function findEncoder(format: VideoFormat): string {
  const chosen = process.env.FFMPEG_PATH;
  const program = chosen || 'ffmpeg';
  const { error, stdout } = spawnSync(program, ['-hide_banner', '-encoders'], { encoding: 'utf8' });
  if (error) {
    const cause = chosen ? `FFMPEG_PATH is "${chosen}", which cannot be run` : 'none was found';
    throw new InputError(`Video needs ffmpeg, and ${cause}.\n${HOW_TO_INSTALL}`);
  }
  const { name } = CODECS[format];
  if (stdout.includes(` ${name} `)) return program;
  throw new InputError(
    `--format ${format} needs an ffmpeg with ${name}, and "${program}" has none.\n${HOW_TO_INSTALL}`,
  );
}

export interface Encoding {
  readonly program: string;
  readonly format: VideoFormat;
  readonly fps: number;
  readonly file: string;
}

/** Runs ffmpeg for as long as `produce` feeds it PNGs, each of which becomes one frame. */
export async function encode(
  { program, format, fps, file }: Encoding,
  produce: (add: (png: Uint8Array) => Promise<void>) => Promise<void>,
): Promise<void> {
  const { name, options } = CODECS[format];
  const input = ['-f', 'image2pipe', '-c:v', 'png', '-framerate', String(fps), '-i', '-'];
  const args = ['-v', 'error', ...input, ...COLOR, '-c:v', name, ...options, '-f', format, file];
  const child = spawn(program, args, { stdio: ['pipe', 'ignore', 'pipe'] });
  const stop = () => child.kill('SIGKILL');
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += String(text)));
  // A broken pipe also reaches the callback of the write that found it.
  child.stdin.on('error', stop);
  const ended = new Promise<string | number | null>((resolve) => {
    child.on('error', ({ message }) => resolve(message));
    child.on('close', (code, signal) => resolve(signal ?? code));
  });
  const failure = async () => new InputError(`ffmpeg stopped (${await ended}).\n${stderr}`.trim());

  process.once('exit', stop);
  try {
    await produce(async (png) => {
      if (await new Promise((resolve) => child.stdin.write(png, resolve))) throw await failure();
    });
    child.stdin.end();
    if ((await ended) !== 0) throw await failure();
  } finally {
    process.off('exit', stop);
    stop();
  }
}
