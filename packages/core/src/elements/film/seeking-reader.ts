import type { FrameReader } from './footage.ts';
import type { FrameTimes } from './frame-times.ts';

/** A seek may end before the element has its frame. Not every browser says when it does. */
const MAX_FRAME_WAIT_MS = 200;

/** For pages without WebCodecs, such as those served by plain HTTP: it seeks a `<video>`, which is slower. */
export class SeekingReader implements FrameReader {
  readonly #video = Object.assign(document.createElement('video'), {
    muted: true,
    playsInline: true,
    preload: 'auto',
  });
  readonly #times: FrameTimes;
  #picture: ImageBitmap | undefined;

  constructor(file: Blob, times: FrameTimes) {
    this.#times = times;
    this.#video.src = URL.createObjectURL(file);
  }

  async read(index: number): Promise<ImageBitmap> {
    const video = this.#video;
    if (video.readyState < HTMLMediaElement.HAVE_METADATA) await this.#event('loadedmetadata');
    const presented = new Promise((resolve) =>
      (video as Partial<HTMLVideoElement>).requestVideoFrameCallback?.(resolve),
    );
    // Its middle, since a time on the border of two frames may show either.
    video.currentTime = this.#times.middleOf(index);
    await this.#event('seeked');
    await Promise.race([presented, new Promise((resolve) => setTimeout(resolve, MAX_FRAME_WAIT_MS))]);
    this.#picture?.close();
    return (this.#picture = await createImageBitmap(video));
  }

  close(): void {
    this.#picture?.close();
    URL.revokeObjectURL(this.#video.src);
    this.#video.removeAttribute('src');
    this.#video.load();
  }

  #event(type: 'loadedmetadata' | 'seeked'): Promise<unknown> {
    const video = this.#video;
    return new Promise((resolve, reject) => {
      video[`on${type}`] = resolve;
      video.onerror = () => reject(new Error(video.error?.message));
      if (video.error) reject(new Error(video.error.message));
    });
  }
}
