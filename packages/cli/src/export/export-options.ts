import { lstatSync, statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { UsageError, type OptionSpec, type OptionValues } from '../command.ts';
import { outputFolder, parseSize } from '../option-values.ts';
import { parseFrames } from './schedule.ts';

const VIDEO_FORMATS = ['mp4', 'webm'] as const;
const BROWSER_FORMATS = ['png', 'pdf', 'pptx', ...VIDEO_FORMATS] as const;
const FORMATS = ['svg', ...BROWSER_FORMATS, 'html', 'json'] as const;

export type Format = (typeof FORMATS)[number];

/** The largest texture and surface that software rendering offers. */
const MAX_SIDE_PIXELS = 8192;
const MAX_FRAMES = 1e6;

export const exportOptions = {
  format: { value: 'FORMAT', required: true, choices: FORMATS, about: 'The kind of file.' },
  out: {
    value: 'PATH',
    required: true,
    about: 'The file to write. For svg and png, a folder: each scene gets a file.',
  },
  size: {
    value: 'WxH',
    about: "The viewport, in pixels. Default: 1280x720, or a deck's own shape.",
    for: ['svg', ...BROWSER_FORMATS],
  },
  scale: {
    value: 'N',
    about: "Pixels drawn for each of the viewport's. Default: 1, and 2 for the pictures in pdf and pptx.",
    for: BROWSER_FORMATS,
  },
  outlines: { about: 'Draw text as shapes, so that it looks the same without its font.', for: ['svg'] },
  steps: { about: 'Give each step of a slide its own page or picture.', for: ['png', 'pdf', 'pptx'] },
  numbered: { about: 'Start each name with its place in the order, as in 01-intro.png.', for: ['png'] },
  notes: { about: "Print the speaker's notes under each slide.", for: ['pdf'] },
  fps: { value: 'N', about: 'Frames for each second of video. Default: 30.', for: VIDEO_FORMATS },
  duration: {
    value: 'SECONDS',
    about: "The whole video's length. Default: the story's own, or 4 for each scene.",
    for: VIDEO_FORMATS,
  },
  frames: {
    value: 'A:B',
    about: 'Write only the frames from A up to, but not including, B.',
    for: VIDEO_FORMATS,
  },
  title: {
    value: 'TEXT',
    about: "The document's title. Default: from the story.",
    for: ['pdf', 'pptx', 'html'],
  },
  lang: { value: 'CODE', about: "The story's language. Default: en.", for: [...BROWSER_FORMATS, 'html'] },
  timeout: { value: 'SECONDS', about: 'How long one picture may take. Default: 120.', for: BROWSER_FORMATS },
} as const satisfies Record<string, OptionSpec & { for?: readonly Format[] }>;

function positive(name: string, given: string | undefined, max: number): number | undefined {
  if (given === undefined) return undefined;
  if (Number(given) > 0 && Number(given) <= max) return Number(given);
  throw new UsageError(`--${name} expected a number above 0 and up to ${max}, got "${given}".`);
}

function outputFile(path: string, format: Format): string {
  if (/[/\\]$/.test(path) || statSync(path, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`--out needs a file, such as story.${format}, and "${path}" is a folder.`);
  const file = join(outputFolder(dirname(path)), basename(path));
  if (lstatSync(file, { throwIfNoEntry: false }) && extname(file).toLowerCase() !== `.${format}`)
    throw new UsageError(`--out would replace "${path}", which is not a .${format} file. Give another name.`);
  return file;
}

/** Checks the command line before any slow work is done. */
export function readExportOptions(given: OptionValues<typeof exportOptions>) {
  const format = given.format as Format;
  for (const [name, spec] of Object.entries(exportOptions)) {
    if (
      'for' in spec &&
      given[name as keyof typeof given] &&
      !(spec.for as readonly Format[]).includes(format)
    )
      throw new UsageError(`--${name} does not apply to ${format}. It is for ${spec.for.join(', ')}.`);
  }
  const size = given.size === undefined ? undefined : parseSize(given.size);
  const scale = positive('scale', given.scale, 6) ?? (format === 'pdf' || format === 'pptx' ? 2 : 1);
  const pixels = [size?.width ?? 1280, size?.height ?? 720].map((side) => side * scale);
  if (format !== 'svg' && pixels.some((side) => side < 1 || side > MAX_SIDE_PIXELS))
    throw new UsageError(
      `--size and --scale give ${pixels.join('x')} pixels, and a side may have from 1 to ${MAX_SIDE_PIXELS}.`,
    );
  if (format === 'mp4' && pixels.some((side) => side % 2 !== 0))
    throw new UsageError(
      `MP4 needs an even width and height, and --size and --scale give ${pixels.join('x')}.`,
    );
  const fps = positive('fps', given.fps, 240) ?? 30;

  return {
    format,
    out: format === 'svg' || format === 'png' ? outputFolder(given.out) : outputFile(given.out, format),
    size,
    scale,
    outlines: given.outlines,
    steps: given.steps,
    numbered: given.numbered,
    notes: given.notes,
    fps,
    duration: positive('duration', given.duration, Math.floor(MAX_FRAMES / fps)),
    range: parseFrames(given.frames ?? ':'),
    title: given.title,
    lang: given.lang ?? 'en',
    timeout: positive('timeout', given.timeout, 86_400) ?? 120,
  };
}

export type ExportOptions = ReturnType<typeof readExportOptions>;
