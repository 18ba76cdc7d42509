/** Decodes the frames of one showing of some footage. It is asked for one at a time. */
export interface FrameReader {
  /** The picture is valid until the next call. */
  read(index: number): Promise<ImageBitmap>;
  close(): void;
}

/** The frames of a video or of a list of images. */
export interface Footage {
  /** In seconds. */
  readonly duration: number;
  /** Its file ends well before it says that it does. */
  readonly isCutShort: boolean;
  /** `undefined` if only its pixels can tell. */
  readonly hasAlpha: boolean | undefined;
  /** The frame to show at a time, or `undefined` while there is none. */
  indexAt(seconds: number): number | undefined;
  open(): FrameReader;
}

/** WebM rounds its times to milliseconds, so a frame may begin up to half of one after it should. */
export const TIME_TOLERANCE = 6e-4;
