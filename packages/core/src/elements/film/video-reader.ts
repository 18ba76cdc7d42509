import { VideoSampleSink, type InputVideoTrack, type VideoSample } from 'mediabunny';
import type { FrameReader } from './footage.ts';
import type { FrameTimes } from './frame-times.ts';

/** How much is kept decoded while going backwards: 12 frames of 1920 × 1080, in 100 MB. */
const MAX_KEPT_PIXELS = 25e6;
const MAX_KEPT_FRAMES = 60;

/**
 * A video decodes only forwards, from a key frame. So one decoder runs on while the viewer goes forwards, and a step
 * backwards keeps the frames that it passes on its way, for the steps to come.
 */
export class VideoReader implements FrameReader {
  readonly #sink: VideoSampleSink;
  readonly #times: FrameTimes;
  readonly #context = new OffscreenCanvas(1, 1).getContext('2d')!;
  readonly #kept = new Map<number, ImageBitmap>();
  #samples: AsyncGenerator<VideoSample, void> | undefined;
  /** The index of the last frame that `#samples` gave. */
  #reached = -1;

  constructor(track: InputVideoTrack, times: FrameTimes) {
    this.#sink = new VideoSampleSink(track);
    this.#times = times;
  }

  async read(index: number): Promise<ImageBitmap> {
    if (!this.#kept.has(index)) await this.#decodeUpTo(index);
    return this.#kept.get(index)!;
  }

  close(): void {
    this.#forgetFrames();
    void this.#samples?.return();
    this.#samples = undefined;
  }

  async #decodeUpTo(index: number): Promise<void> {
    const keyIndex = this.#times.keyIndexOf(index);
    const goesBack = index <= this.#reached;
    const { width, height } = this.#context.canvas;
    const room = Math.min(Math.ceil(MAX_KEPT_PIXELS / (width * height)), MAX_KEPT_FRAMES);
    const first = goesBack ? Math.max(keyIndex, index - room + 1) : index;
    if (goesBack || keyIndex > this.#reached + 1) this.close();
    else this.#forgetFrames();

    const samples = (this.#samples ??= this.#sink.samples(this.#times.timestampOf(first)));
    do {
      const { value: sample } = await samples.next();
      if (!sample) throw new Error(`it ends before frame ${index + 1}`);
      this.#reached = this.#times.indexAt(sample.timestamp);
      // A frame that the decoder drops is stood in for by the next.
      if (this.#reached >= first) this.#keep(Math.min(this.#reached, index), sample);
      sample.close();
    } while (this.#reached < index);
  }

  /** As a copy, because a decoder stalls when a few of its own frames are held. */
  #keep(index: number, sample: VideoSample): void {
    const { canvas } = this.#context;
    if (canvas.width !== sample.displayWidth) canvas.width = sample.displayWidth;
    if (canvas.height !== sample.displayHeight) canvas.height = sample.displayHeight;
    sample.draw(this.#context, 0, 0);
    this.#kept.get(index)?.close();
    this.#kept.set(index, canvas.transferToImageBitmap());
  }

  #forgetFrames(): void {
    for (const picture of this.#kept.values()) picture.close();
    this.#kept.clear();
  }
}
