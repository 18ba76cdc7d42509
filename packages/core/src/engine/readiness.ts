import { Emitter } from '../base/signal.ts';

/** Who is waiting for an engine, and what else than its compiler and files they must wait for. */
export class Readiness {
  /** The handle's `ready`. */
  readonly ready: Promise<void>;
  /** A delay has ended. */
  readonly released = new Emitter();
  /** What function props read: whether the first scenes' files have settled. */
  assetsReady = false;
  #delays = 0;
  #resolveReady: (() => void) | undefined;
  readonly #awaitingFrame: (() => void)[] = [];

  constructor() {
    this.ready = new Promise((resolve) => (this.#resolveReady = resolve));
  }

  get isReady(): boolean {
    return !this.#resolveReady;
  }

  get isDelayed(): boolean {
    return this.#delays > 0;
  }

  get isAwaitingFrame(): boolean {
    return this.#awaitingFrame.length > 0;
  }

  /** Keeps `ready` and `completeFrame` waiting until the returned function is called. */
  delay(): () => void {
    let isOver = false;
    this.#delays++;
    return () => {
      if (!isOver) this.#delays--;
      isOver = true;
      this.released.emit();
    };
  }

  /** Resolves just after the next frame that has nothing left to wait for. */
  completeFrame(): Promise<void> {
    return new Promise((resolve) => this.#awaitingFrame.push(resolve));
  }

  markFrameComplete(): void {
    for (const resolve of this.#awaitingFrame.splice(0)) resolve();
  }

  markReady(): void {
    this.#resolveReady?.();
    this.#resolveReady = undefined;
  }
}
