import { clamp01, segmentAt, type Segment } from '@scenewright/compiler';
import { Emitter, Signal } from '../base/signal.ts';

/** What a `TimeInput` asks for. */
export interface Playback {
  readonly duration: number | undefined;
  readonly loop: boolean;
  readonly autoPlay: boolean;
}

/** What moved the playhead: scrolling, a seek or a glide, or the story itself by playing or recompiling. */
export type MoveCause = 'scroll' | 'command' | 'story';

/** How long a scene plays when no `TimeInput` gives a duration. */
export const SECONDS_PER_SCENE = 4;
/** How long `autoAdvance` waits after the viewer last scrolled. */
const SCROLL_PAUSE_SECONDS = 1.2;
/** Smoothing ends when it is this close, as a fraction of a scene. */
const ARRIVED = 2e-4;

/** The story's progress, and everything that moves it. The caller supplies time. */
export class Playhead {
  progress = 0;
  readonly moved = new Emitter<MoveCause>();
  /** It has begun to need `advance`. */
  readonly woke = new Emitter();
  readonly playing = new Signal(false);
  /** Whether it has ever moved by itself, and so owes the viewer a way to stop it. */
  readonly hasPlayed = new Signal(false);

  #segments: readonly Segment[] = [];
  #controlled = false;
  #pinned = false;
  #playback: Playback | undefined;
  #intent: 'default' | 'play' | 'pause' | 'ended' = 'default';
  #advancesItself = false;
  #glide: { from: number; to: number; elapsed: number; seconds: number } | undefined;
  #chase: { to: number; smoothing: number } | undefined;
  #sinceScroll = Infinity;

  /** Where it will be when its present move is over. */
  get destination(): number {
    return this.#glide?.to ?? this.#chase?.to ?? this.progress;
  }

  /** Whether the viewer has asked for everything to stand still. */
  get paused(): boolean {
    return this.#intent === 'pause';
  }

  /** Takes a new timeline's spans, staying at the same point of the same scene. */
  setSegments(segments: readonly Segment[]): void {
    const before = this.#segments;
    const carry = (progress: number): number => {
      const old = before[segmentAt(before, progress)];
      const now = old && segments.find(({ id }) => id === old.id);
      if (!now || (now.start === old.start && now.end === old.end)) return progress;
      // Scenes that arrive late, above a viewer who has not moved, are where the story starts.
      if (progress === 0) return 0;
      return now.start + ((progress - old.start) / (old.end - old.start)) * (now.end - now.start);
    };
    this.#segments = segments;
    this.#advancesItself = segments.some(({ pacing }) => pacing.autoAdvance);
    if (this.#glide) Object.assign(this.#glide, { from: carry(this.#glide.from), to: carry(this.#glide.to) });
    if (this.#chase) this.#chase.to = carry(this.#chase.to);
    if (!this.#controlled) this.#move(carry(this.progress), 'story');
    this.#updatePlaying();
  }

  /** While it is given a progress, nothing else moves it. */
  control(progress: number | undefined): void {
    if (this.#pinned) return;
    this.#controlled = false;
    if (progress !== undefined) this.seek(progress);
    this.#controlled = progress !== undefined;
    this.#updatePlaying();
  }

  /** Takes control for good: not even the `progress` prop moves it again. */
  pin(progress: number): void {
    this.#pinned = false;
    this.control(progress);
    this.#pinned = true;
  }

  /** Seconds for the whole story, if a `TimeInput` says. */
  get duration(): number | undefined {
    return this.#playback?.duration;
  }

  setPlayback(playback: Playback | undefined): void {
    this.#playback = playback;
    this.#updatePlaying();
  }

  seek(progress: number): void {
    if (this.#controlled) return;
    this.#glide = this.#chase = undefined;
    this.#move(progress, 'command');
    this.woke.emit();
  }

  glideTo(progress: number, seconds: number): void {
    if (this.#controlled) return;
    if (seconds <= 0) return this.seek(progress);
    this.#chase = undefined;
    this.#glide = { from: this.progress, to: progress, elapsed: 0, seconds };
    this.woke.emit();
  }

  /** Follows the scroll position. `smoothing` is the time constant, in seconds. */
  follow(progress: number, smoothing: number): void {
    if (this.#controlled) return;
    this.#glide = undefined;
    this.#sinceScroll = 0;
    this.#chase = smoothing > 0 ? { to: progress, smoothing } : undefined;
    if (!this.#chase) this.#move(progress, 'scroll');
    this.woke.emit();
  }

  /** Ends a glide or smoothing at once, for when nobody can see it. */
  arrive(): void {
    const { destination } = this;
    const cause = this.#chase ? 'scroll' : 'command';
    this.#glide = this.#chase = undefined;
    this.#move(destination, cause);
  }

  play(): void {
    if (this.progress >= 1) this.seek(0);
    this.#intent = 'play';
    this.#updatePlaying();
  }

  pause(): void {
    this.#intent = 'pause';
    this.#updatePlaying();
  }

  /** Moves on by `seconds`. Returns whether it has further to go. */
  advance(seconds: number): boolean {
    const segment = this.#segments[segmentAt(this.#segments, this.progress)];
    if (!segment) return false;
    this.#sinceScroll += seconds;
    if (this.#glide) {
      const { from, to, seconds: total } = this.#glide;
      const t = (this.#glide.elapsed += seconds) / total;
      if (t >= 1) this.arrive();
      else this.#move(from + (to - from) * t, 'command');
    } else if (this.#chase) {
      const gap = (this.#chase.to - this.progress) * Math.exp(-seconds / this.#chase.smoothing);
      if (Math.abs(gap) < ARRIVED * (segment.end - segment.start)) this.arrive();
      else this.#move(this.#chase.to - gap, 'scroll');
    } else {
      return this.playing.value && this.#play(segment, seconds);
    }
    return this.#glide !== undefined || this.#chase !== undefined || this.playing.value;
  }

  #play({ start, end, pacing: { autoAdvance } }: Segment, seconds: number): boolean {
    let next: number;
    if (autoAdvance) {
      const stop = autoAdvance.max === 1 ? end : start + (end - start) * autoAdvance.max;
      if (this.progress >= stop) return false;
      if (autoAdvance.pauseOnScroll && this.#sinceScroll < SCROLL_PAUSE_SECONDS) return true;
      next = Math.min(stop, this.progress + ((end - start) * seconds) / autoAdvance.duration);
    } else if (this.#playback || !this.#advancesItself) {
      next =
        this.progress + seconds / (this.#playback?.duration ?? this.#segments.length * SECONDS_PER_SCENE);
    } else {
      return false;
    }
    this.#move(this.#playback?.loop ? next % 1 : next, 'story');
    if (this.progress === 1 && (this.#playback || !this.#advancesItself)) {
      this.#intent = 'ended';
      this.#updatePlaying();
    }
    return this.playing.value;
  }

  #move(progress: number, cause: MoveCause): void {
    const next = clamp01(progress);
    if (next === this.progress) return;
    this.progress = next;
    this.moved.emit(cause);
  }

  #updatePlaying(): void {
    const byDefault = this.#playback?.autoPlay ?? this.#advancesItself;
    this.playing.set(
      !this.#controlled && (this.#intent === 'play' || (this.#intent === 'default' && byDefault)),
    );
    if (this.playing.value && byDefault) this.hasPlayed.set(true);
    this.woke.emit();
  }
}
