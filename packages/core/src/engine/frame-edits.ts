/**
 * Changes that lie on top of one sampled frame, such as a hover. A sampler writes a number that rests only once, so
 * they are undone before it samples again.
 */
export class FrameEdits {
  #values: Float64Array | undefined;
  readonly #slots: number[] = [];
  readonly #originals: number[] = [];
  #count = 0;

  set(values: Float64Array, slot: number, value: number): void {
    this.#values = values;
    this.#slots[this.#count] = slot;
    this.#originals[this.#count++] = values[slot]!;
    values[slot] = value;
  }

  undo(): void {
    while (this.#count > 0) this.#values![this.#slots[--this.#count]!] = this.#originals[this.#count]!;
  }
}
