/** Frames that come further apart than this are slow. */
const SLOW_SECONDS = 1 / 45;
/** How many frames are judged at once, by their median. */
const RUN = 7;
/** How many fast runs pass before a higher resolution is tried. It grows whenever that proves too slow. */
const FIRST_PATIENCE = 2;
const MAX_PATIENCE = 64;
/** How many runs it keeps to full size, once fewer pixels have not helped. */
const RUNS_AFTER_GIVING_UP = 1000;
/** Each step halves the pixels. */
const STEPS = [1, Math.SQRT1_2, 0.5, Math.SQRT1_2 / 2];
/** A pause this long is a rest. Shorter ones come between the notches of a wheel. */
const REST_SECONDS = 0.15;

/** Decides how far to lower the resolution while a story moves on a slow GPU. The caller supplies time. */
export class Resolution {
  #step = 0;
  #moving = false;
  #hasMoved = false;
  #stillFor = 0;
  readonly #intervals: number[] = [];
  #atFullSize = 0;
  #fastRuns = 0;
  #patience = FIRST_PATIENCE;
  #raised = false;
  #runsToSkip = 0;

  /** The share of the pixel ratio to draw at. */
  get scale(): number {
    return this.#moving ? STEPS[this.#step]! : 1;
  }

  /** Whether it needs to see another animation frame, to tell a move from a rest. */
  get watching(): boolean {
    return this.#stillFor === 0 || this.scale < 1;
  }

  /** Says that the playhead or the viewer has moved the picture. A loop alone does not count. */
  readonly markMoved = (): void => void (this.#hasMoved = true);

  /** Takes an animation frame, `seconds` after the one before or zero after a rest. */
  observe(seconds: number): void {
    const moved = this.#hasMoved;
    this.#hasMoved = false;
    const continues = moved && seconds > 0 && this.#stillFor === 0;
    this.#stillFor = moved ? 0 : this.#stillFor + Math.max(seconds, 1e-3);
    if (this.#stillFor >= REST_SECONDS) this.#moving = false;
    if (!continues) return;
    this.#moving = true;
    if (this.#intervals.push(seconds) === RUN)
      this.#judge(this.#intervals.splice(0).sort((a, b) => a - b)[RUN >> 1]!);
  }

  /** Draws at full size until it next moves for two frames running. */
  rest(): void {
    this.#moving = this.#hasMoved = false;
    this.#stillFor = REST_SECONDS;
  }

  #judge(interval: number): void {
    if (this.#runsToSkip-- > 0) return;
    if (this.#step === 0) this.#atFullSize = interval;
    this.#fastRuns = interval < SLOW_SECONDS ? this.#fastRuns + 1 : 0;
    const wasRaised = this.#raised;
    this.#raised = this.#step > 0 && this.#fastRuns >= this.#patience;
    if (this.#raised) {
      this.#step--;
      this.#fastRuns = 0;
    } else if (this.#fastRuns > 0) {
      if (wasRaised) this.#patience = FIRST_PATIENCE;
    } else if (this.#step < STEPS.length - 1) {
      this.#step++;
      if (wasRaised) this.#patience = Math.min(4 * this.#patience, MAX_PATIENCE);
    } else if (interval > this.#atFullSize * 0.9) {
      // Fewer pixels have not helped, so the cause is elsewhere: a busy page, or a display that saves power.
      this.#step = 0;
      this.#runsToSkip = RUNS_AFTER_GIVING_UP;
    }
  }
}
