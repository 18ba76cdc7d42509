import type { Diagnostic } from '@scenewright/core';
import { ageOf, isTakenOver } from './animations.ts';
import { clearPaintedFrame, paintFrame } from './paint-video-frame.ts';

const MAX_FRAME_WAIT_MS = 2000;

/** The URLs of videos whose pixels the page may not read. */
const unreadable = new Set<string>();

function eventOrError(video: HTMLVideoElement, type: string): Promise<unknown> {
  return new Promise((resolve) => {
    for (const name of [type, 'error']) video.addEventListener(name, resolve, { once: true });
  });
}

/** Resolves when a video gets a frame that is not left over from playing on past its current time. */
async function nextDecodedFrame(video: HTMLVideoElement): Promise<void> {
  const { mediaTime } = await new Promise<VideoFrameCallbackMetadata>((resolve) =>
    video.requestVideoFrameCallback((_, frame) => resolve(frame)),
  );
  if (mediaTime > video.currentTime) await nextDecodedFrame(video);
}

/** `late` is also a frame that does not say how long it lasts. */
function frameStateOf(video: HTMLVideoElement): 'current' | 'late' | 'unreadable' {
  try {
    const frame = new VideoFrame(video);
    const microsecondsIn = video.currentTime * 1e6 - frame.timestamp;
    const isCurrent = microsecondsIn >= 0 && microsecondsIn <= (frame.duration ?? 0);
    frame.close();
    return isCurrent ? 'current' : 'late';
  } catch (error) {
    if (error instanceof DOMException && error.name === 'SecurityError') return 'unreadable';
    if (error instanceof DOMException && error.name === 'InvalidStateError') return 'late';
    throw error;
  }
}

async function showTime(video: HTMLVideoElement, seconds: number): Promise<void> {
  if (video.readyState < HTMLMediaElement.HAVE_METADATA) await eventOrError(video, 'loadedmetadata');
  if (video.error) return;
  // Asked for first, since another thread seeks, and may have the frame before this one's next line.
  const decoded = nextDecodedFrame(video);
  video.currentTime = video.loop ? seconds % video.duration : seconds;
  await eventOrError(video, 'seeked');
  if (video.error || video.videoWidth === 0 || !video.checkVisibility({ visibilityProperty: true })) return;
  // A seek may end before the element has the frame.
  if (frameStateOf(video) !== 'current')
    await Promise.race([decoded, new Promise((resolve) => setTimeout(resolve, MAX_FRAME_WAIT_MS))]);
  if (frameStateOf(video) === 'unreadable') unreadable.add(video.currentSrc);
  else await paintFrame(video);
}

/** Takes over every video that has begun to play. With `seek`, it shows each where the page's clock says that it is. */
export async function stepVideos(seek: boolean): Promise<void> {
  for (const video of document.querySelectorAll('video')) {
    clearPaintedFrame(video);
    if (video.error || !video.currentSrc) continue;
    const age = ageOf(video, !video.paused || (video.autoplay && !isTakenOver(video)));
    // A little way in, since a time on the border of two frames may show either.
    if (age !== undefined && seek) await showTime(video, age / 1000 + 1e-3);
  }
}

export const videoDiagnostics = (): Diagnostic[] =>
  Array.from(unreadable, (url) => ({
    code: 'remote-video',
    severity: 'warning',
    message: `The video "${url}" is on another host, so the export may show a frame of it late.`,
    fix: 'Put a copy in public/, or give the <video> crossOrigin="anonymous" if its host allows that.',
  }));
