import { useSyncExternalStore } from 'react';

/** A value that React components, and others, can follow. */
export class Store<Value> {
  readonly initial: Value;
  #value: Value;
  readonly #listeners = new Set<() => void>();

  constructor(initial: Value) {
    this.initial = this.#value = initial;
  }

  readonly get = (): Value => this.#value;

  set(value: Value): void {
    if (Object.is(value, this.#value)) return;
    this.#value = value;
    for (const listener of [...this.#listeners]) listener();
  }

  /** Returns the function that unsubscribes. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };
}

export function useStore<Value>(store: Store<Value>): Value {
  return useSyncExternalStore(store.subscribe, store.get, () => store.initial);
}
