import { segmentAt } from '@scenewright/compiler';
import { TIME_TOLERANCE } from './footage.ts';

interface Packet {
  readonly timestamp: number;
  readonly duration: number;
  readonly type: 'key' | 'delta';
}

/** When each frame of a video is shown, in the file's own seconds. Frames need not be evenly spaced. */
export class FrameTimes {
  readonly duration: number;
  readonly #frames: readonly { readonly start: number; readonly keyIndex: number }[];

  /** Takes at least one packet, in any order. */
  constructor(packets: readonly Packet[]) {
    const ordered = [...packets].sort((a, b) => a.timestamp - b.timestamp);
    let keyIndex = 0;
    this.#frames = ordered.map(({ timestamp, type }, index) => {
      if (type === 'key') keyIndex = index;
      return { start: timestamp, keyIndex };
    });
    const last = ordered.at(-1)!;
    const span = last.timestamp - ordered[0]!.timestamp;
    // A recorder may not say how long its last frame lasts.
    this.duration = span + (last.duration || span / Math.max(ordered.length - 1, 1));
  }

  indexAt(timestamp: number): number {
    return segmentAt(this.#frames, timestamp + TIME_TOLERANCE);
  }

  timestampOf(index: number): number {
    return this.#frames[index]!.start;
  }

  middleOf(index: number): number {
    const end = this.#frames[index + 1]?.start ?? this.timestampOf(0) + this.duration;
    return (this.timestampOf(index) + end) / 2;
  }

  /** The frame from which this one is decoded. */
  keyIndexOf(index: number): number {
    return this.#frames[index]!.keyIndex;
  }
}
