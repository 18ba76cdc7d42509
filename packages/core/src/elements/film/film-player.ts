import { describeError, type Frame, type Problem } from '@scenewright/compiler';
import { sameValue } from '../../base/same-value.ts';
import type { Stage } from '../../collect/view-contract.ts';
import { videoLoader } from './film-loaders.ts';
import { mistakeIn } from './film-mistakes.ts';
import { chapterAt, filmTime, isInPlay, isSeen, type FilmRun, type FilmState } from './film-runs.ts';
import type { Footage, FrameReader } from './footage.ts';
import { imageFootage } from './image-footage.ts';

/** Every phone takes a texture of this size. A larger film is scaled down. */
const MAX_SIDE = 4096;

export type FilmHost = Pick<
  Stage,
  'assets' | 'clockRuns' | 'hold' | 'invalidate' | 'keepLooping' | 'reducedMotion' | 'report'
>;

function undecodable({ props: { src } }: FilmState, index: number, error: unknown): Problem {
  if (typeof src !== 'string') {
    const message = `the frame "${src[index]!}" is not an image that this browser can decode.`;
    return { code: 'asset-failed', message, fix: 'Export it again, as WebP, JPEG or PNG.' };
  }
  const message = `src="${src}" could not be decoded at frame ${index + 1}: ${describeError(error)}`;
  return { code: 'asset-failed', message, fix: 'Export the video again.' };
}

/**
 * Keeps a canvas showing the picture of a film that belongs to the story's frame. Decoding takes a moment, so it
 * keeps the last picture meanwhile, skips those that are out of date by then, and makes exports wait.
 */
export class FilmPlayer {
  readonly #context: CanvasRenderingContext2D;
  readonly #host: FilmHost;
  readonly #onDrawn: (footage: Footage) => void;
  /** The frames that would not decode. */
  #broken = new Set<number>();
  #source: Pick<FilmState['props'], 'src' | 'fps'> | undefined;
  #footage: Footage | undefined;
  #reader: FrameReader | undefined;
  #wanted: number | undefined;
  #shown: number | undefined;
  #isDecoding = false;
  #release: (() => void) | undefined;

  constructor(
    canvas: HTMLCanvasElement,
    host: FilmHost,
    onDrawn: (footage: Footage) => void = () => undefined,
  ) {
    this.#context = canvas.getContext('2d')!;
    this.#host = host;
    this.#onDrawn = onDrawn;
  }

  update(run: FilmRun, frame: Frame): void {
    if (!isInPlay(run, frame)) return this.stop();
    const chapter = chapterAt(run, frame);
    const { state } = chapter;
    const footage = this.#footageOf(state);
    if (!footage) return;
    const { scrub, speed } = state.props;
    const mistake = mistakeIn(state, footage);
    if (mistake) this.#host.report(mistake, state);

    const isPlaying = !scrub && speed > 0 && isSeen(run, frame) && this.#host.clockRuns;
    if (isPlaying) this.#host.keepLooping();
    const index = footage.indexAt(filmTime(chapter, frame, footage.duration, this.#host.reducedMotion));
    this.#wanted = index === undefined || this.#broken.has(index) ? undefined : index;
    if (this.#wanted === undefined || (this.#wanted === this.#shown && !this.#isDecoding)) return;
    // One that plays may always be a frame behind, and nobody should wait for that.
    if (!isPlaying || this.#shown === undefined) this.#release ??= this.#host.hold();
    if (!this.#isDecoding) void this.#decode(footage, state);
  }

  /** Frees its decoder, until the next `update`. */
  stop(): void {
    this.#wanted = undefined;
    if (!this.#isDecoding) this.#reader?.close();
    this.#reader = undefined;
  }

  #footageOf({ props: { src, fps } }: FilmState): Footage | undefined {
    if (fps !== this.#source?.fps || !sameValue(src, this.#source?.src)) {
      this.stop();
      this.#broken = new Set();
      this.#footage = this.#shown = undefined;
      this.#context.clearRect(0, 0, MAX_SIDE, MAX_SIDE);
    }
    if (src !== this.#source?.src || fps !== this.#source.fps) this.#source = { src, fps };
    const { assets } = this.#host;
    return (this.#footage ??=
      typeof src === 'string' ? assets.get(src, videoLoader) : imageFootage(src, fps!, assets, this.#broken));
  }

  async #decode(footage: Footage, state: FilmState): Promise<void> {
    const reader = (this.#reader ??= footage.open());
    const index = this.#wanted!;
    this.#isDecoding = true;
    try {
      const picture = await reader.read(index);
      if (reader === this.#reader) this.#draw(picture, index, footage);
    } catch (error) {
      if (reader === this.#reader) this.#fail(state, index, error);
    }
    this.#isDecoding = false;
    if (reader !== this.#reader) reader.close();
    // The next frame asks again, for the picture that is wanted by then.
    if (this.#shown !== this.#wanted || this.#shown !== index) this.#host.invalidate();
    this.#release?.();
    this.#release = undefined;
  }

  #draw(picture: ImageBitmap, index: number, footage: Footage): void {
    const { canvas } = this.#context;
    const scale = Math.min(MAX_SIDE / Math.max(picture.width, picture.height), 1);
    const [width, height] = [Math.ceil(picture.width * scale), Math.ceil(picture.height * scale)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    this.#context.clearRect(0, 0, width, height);
    this.#context.drawImage(picture, 0, 0, width, height);
    this.#shown = index;
    this.#onDrawn(footage);
  }

  #fail(state: FilmState, index: number, error: unknown): void {
    // Each later frame would say the same.
    if (this.#broken.size === 0) this.#host.report(undecodable(state, index, error), state);
    this.#broken.add(index);
    this.#reader = undefined;
  }
}
