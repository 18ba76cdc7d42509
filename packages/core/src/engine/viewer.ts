import { Emitter } from '../base/signal.ts';

/** The viewer's own changes to the authored camera. All are zero when there are none. */
export interface ViewerOffset {
  /** Radians. */
  azimuth: number;
  /** Radians. */
  polar: number;
  /** The natural logarithm of the factor on the camera's distance. */
  dolly: number;
  /** In viewport heights. */
  panX: number;
  panY: number;
}

const LIMITS: ViewerOffset = {
  azimuth: Infinity,
  polar: Math.PI / 2,
  dolly: Math.log(4),
  panX: 1.5,
  panY: 1.5,
};
const PARTS = Object.keys(LIMITS) as (keyof ViewerOffset)[];
const RETURN_SECONDS = 0.6;
/** Moving this far from where the viewer last touched the camera, in scenes, counts as moving on. */
const MOVED_ON = 0.15;

/** Holds the viewer's orbit, dolly and pan, and eases them away when the story moves on. */
export class Viewer {
  readonly offset: ViewerOffset = { azimuth: 0, polar: 0, dolly: 0, panX: 0, panY: 0 };
  /** Where the pointer is, or how a phone is tilted, from -1 to 1 with y up. A camera's `parallax` follows it. */
  readonly lean = { x: 0, y: 0 };
  readonly changed = new Emitter();
  #position = 0;
  #touchedAt: number | undefined;
  #returning: { from: ViewerOffset; elapsed: number } | undefined;

  get returning(): boolean {
    return this.#returning !== undefined;
  }

  /** The offset, and a swing of at most `parallax` radians to the side that the viewer leans to. */
  offsetWith(parallax = 0): ViewerOffset {
    const { offset, lean } = this;
    if (parallax === 0) return offset;
    return {
      ...offset,
      azimuth: offset.azimuth + lean.x * parallax,
      polar: offset.polar - lean.y * parallax,
    };
  }

  /** Returns whether it changed anything: it does not at a limit. */
  nudge(part: keyof ViewerOffset, amount: number): boolean {
    const next = Math.min(Math.max(this.offset[part] + amount, -LIMITS[part]), LIMITS[part]);
    if (next === this.offset[part]) return false;
    this.offset[part] = next;
    this.#touchedAt = this.#position;
    this.#returning = undefined;
    this.changed.emit();
    return true;
  }

  reset(): void {
    if (this.#touchedAt === undefined) return;
    const { offset } = this;
    // The short way round, however many turns the viewer made.
    offset.azimuth -= 2 * Math.PI * Math.round(offset.azimuth / (2 * Math.PI));
    this.#touchedAt = undefined;
    this.#returning = { from: { ...offset }, elapsed: 0 };
    this.changed.emit();
  }

  /** `position` is the scene's index plus the progress through its span. */
  storyMoved(position: number): void {
    this.#position = position;
    if (this.#touchedAt === undefined) return;
    const otherScene = Math.floor(position) !== Math.floor(this.#touchedAt);
    if (otherScene || Math.abs(position - this.#touchedAt) > MOVED_ON) this.reset();
  }

  advance(seconds: number): void {
    if (!this.#returning) return;
    const t = Math.min((this.#returning.elapsed += seconds) / RETURN_SECONDS, 1);
    const left = 1 - t * t * (3 - 2 * t);
    for (const part of PARTS) this.offset[part] = this.#returning.from[part] * left;
    if (t === 1) this.#returning = undefined;
    this.changed.emit();
  }
}
