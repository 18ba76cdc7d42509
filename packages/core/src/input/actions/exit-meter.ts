/**
 * Lets a viewer out of a scene that maps the wheel or a swipe: once they have pushed one way for
 * long enough, the page gets the input until they turn round.
 */
export class ExitMeter {
  readonly #limit: number;
  #travel = 0;

  /** `limit` is in viewport heights. */
  constructor(limit: number) {
    this.#limit = limit;
  }

  /** Whether more input, going the way of `dy` if that is known, belongs to the page. */
  spent(dy = 0): boolean {
    return dy * this.#travel >= 0 && Math.abs(this.#travel) >= this.#limit;
  }

  add(dy: number): void {
    this.#travel = dy * this.#travel < 0 ? dy : this.#travel + dy;
  }
}
