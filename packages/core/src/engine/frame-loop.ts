/** A stall, such as a breakpoint or a sleeping laptop, counts for no more than this. */
const LONGEST_STEP_SECONDS = 0.5;

/** Requests animation frames only while someone asks for them. */
export class FrameLoop {
  readonly #step: (seconds: number) => void;
  #enabled = false;
  #request: number | undefined;
  #lastTime: number | undefined;

  /** `step` gets the time since the last frame: zero after a rest, so that nothing leaps ahead. */
  constructor(step: (seconds: number) => void) {
    this.#step = step;
  }

  setEnabled(enabled: boolean): void {
    this.#enabled = enabled;
    if (enabled) return;
    if (this.#request !== undefined) cancelAnimationFrame(this.#request);
    this.#request = this.#lastTime = undefined;
  }

  request(): void {
    if (this.#enabled) this.#request ??= requestAnimationFrame(this.#tick);
  }

  readonly #tick = (time: number): void => {
    const seconds = Math.min((time - (this.#lastTime ?? time)) / 1000, LONGEST_STEP_SECONDS);
    this.#request = undefined;
    this.#step(seconds);
    this.#lastTime = this.#request === undefined ? undefined : time;
  };
}
