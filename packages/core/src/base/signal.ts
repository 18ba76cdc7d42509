/** Calls its listeners in the order that they subscribed. */
export class Emitter<Value = void> {
  #listeners: readonly ((value: Value) => void)[] = [];

  /** Returns the function that unsubscribes. */
  readonly subscribe = (listener: (value: Value) => void): (() => void) => {
    this.#listeners = [...this.#listeners, listener];
    return () => {
      this.#listeners = this.#listeners.filter((other) => other !== listener);
    };
  };

  emit(value: Value): void {
    for (const listener of this.#listeners) listener(value);
  }
}

/** A value that emits when it changes. */
export class Signal<Value> extends Emitter<Value> {
  readonly initial: Value;
  #value: Value;

  constructor(initial: Value) {
    super();
    this.initial = this.#value = initial;
  }

  get value(): Value {
    return this.#value;
  }

  set(value: Value): void {
    if (Object.is(value, this.#value)) return;
    this.#value = value;
    this.emit(value);
  }
}

/** Combines clean-up functions into one. */
export function allOf(...cleanups: (() => void)[]): () => void {
  return () => cleanups.forEach((cleanup) => cleanup());
}
