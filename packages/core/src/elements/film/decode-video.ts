import {
  BufferSource,
  EncodedPacketSink,
  Input,
  MATROSKA,
  MP4,
  QTFF,
  WEBM,
  type InputVideoTrack,
} from 'mediabunny';
import type { Review } from '../../assets/checked-loader.ts';
import { FileError } from '../../assets/file-error.ts';
import { mistakeIn } from './film-mistakes.ts';
import type { FilmState } from './film-runs.ts';
import { TIME_TOLERANCE, type Footage, type FrameReader } from './footage.ts';
import { FrameTimes } from './frame-times.ts';
import { SeekingReader } from './seeking-reader.ts';
import { VideoReader } from './video-reader.ts';

interface OpenVideo extends Pick<Footage, 'duration' | 'isCutShort'> {
  readonly track: InputVideoTrack;
  readonly times: FrameTimes;
}

const CONVERT = 'Convert it to H.264 in MP4: ffmpeg -i IN -c:v libx264 -pix_fmt yuv420p OUT.mp4';

/** Whole files miss their stated length by a few frames. */
const MAX_MISSING_SECONDS = 0.25;

const unreadable = (message: string, cause?: unknown): FileError =>
  new FileError({ code: 'asset-failed', message, fix: CONVERT }, { cause });

async function isMp4OrMov({ input }: InputVideoTrack): Promise<boolean> {
  const format = await input.getFormat();
  return format === MP4 || format === QTFF;
}

/** The best way that this browser has to decode a track. */
async function chooseReader(
  track: InputVideoTrack,
  data: ArrayBuffer,
): Promise<(times: FrameTimes) => FrameReader> {
  if (await track.canDecode()) return (times) => new VideoReader(track, times);
  const codec = (await track.getCodecParameterString()) ?? String(await track.getInternalCodecId());
  // Browsers that play a MOV or an MKV admit only to its near relation.
  const type = (await isMp4OrMov(track)) ? 'video/mp4' : 'video/webm';
  if (document.createElement('video').canPlayType(`${type}; codecs="${codec}"`)) {
    const file = new Blob([data], { type });
    return (times) => new SeekingReader(file, times);
  }
  const message = `this browser cannot decode its codec, "${codec}"`;
  throw new FileError({ code: 'unsupported-codec', message, fix: CONVERT });
}

async function readTimes(track: InputVideoTrack): Promise<FrameTimes> {
  const packets = [];
  for await (const packet of new EncodedPacketSink(track).packets(undefined, undefined, {
    metadataOnly: true,
  }))
    packets.push(packet);
  // An editor that trims a clip may leave frames before zero, which are only there to decode the others.
  const shown = packets.filter(({ timestamp }) => timestamp > -TIME_TOLERANCE);
  if (shown.length === 0) throw unreadable('it has no frames');
  return new FrameTimes(shown);
}

/** Only an MP4 or a MOV says how long its picture is. The others give the length of their longest track. */
async function isCutShort(track: InputVideoTrack, times: FrameTimes): Promise<boolean> {
  const statedEnd = (await isMp4OrMov(track)) ? await track.getDurationFromMetadata() : null;
  return statedEnd !== null && statedEnd - times.timestampOf(0) - times.duration > MAX_MISSING_SECONDS;
}

/** Reads the index of a video's frames, which takes no browser. Its errors complete the sentence "could not be loaded: ...". */
async function openVideo(data: ArrayBuffer): Promise<OpenVideo> {
  const input = new Input({ source: new BufferSource(data), formats: [MP4, QTFF, WEBM, MATROSKA] });
  const track = await input.getPrimaryVideoTrack().catch((cause: unknown) => {
    throw unreadable('it is not an MP4, MOV, WebM or MKV file, or it is damaged', cause);
  });
  if (!track) throw unreadable('it has no picture, or it is cut short');
  const times = await readTimes(track);
  return { track, times, duration: times.duration, isCutShort: await isCutShort(track, times) };
}

export async function decodeVideo(data: ArrayBuffer): Promise<Footage> {
  const { track, times, ...length } = await openVideo(data);
  const openReader = await chooseReader(track, data);
  return {
    ...length,
    hasAlpha: await track.canBeTransparent(),
    indexAt: (seconds) => times.indexAt(times.timestampOf(0) + seconds),
    open: () => openReader(times),
  };
}

/** All that can be said of a video without a browser, which alone knows its codecs. */
export async function checkVideo(data: ArrayBuffer): Promise<Review> {
  const video = await openVideo(data);
  return (state) => [mistakeIn(state as unknown as FilmState, video) ?? []].flat();
}
