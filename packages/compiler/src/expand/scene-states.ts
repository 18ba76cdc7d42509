import type { ElementState } from '../story.ts';
import type { OffsetEntry } from './offset-table.ts';

/** A scene's elements by full id, parents before their children. */
export type States = ReadonlyMap<string, ElementState>;

/**
 * A list that reads as a map. Hashing every element of every scene took a third of a compilation, so the story's
 * offset table answers most lookups, and a scene is hashed only when asked for an element that has changed its index.
 */
export class SceneStates implements States {
  readonly list: readonly ElementState[];
  /** Whether any element has a `timing`, a `via` or a `stagger`, of its own or from a `View`. */
  readonly isTimed: boolean;
  readonly #offsetTable: ReadonlyMap<string, OffsetEntry>;
  #hashed: Map<string, ElementState> | undefined;

  constructor(
    list: readonly ElementState[],
    offsetTable: ReadonlyMap<string, OffsetEntry>,
    isTimed: boolean,
  ) {
    this.list = list;
    this.isTimed = isTimed;
    this.#offsetTable = offsetTable;
  }

  get size(): number {
    return this.list.length;
  }

  get(id: string): ElementState | undefined {
    if (this.#hashed) return this.#hashed.get(id);
    const entry = this.#offsetTable.get(id);
    const guess = entry && this.list[entry.index];
    return !entry || guess?.id === id ? guess : this.#map().get(id);
  }

  has(id: string): boolean {
    return this.get(id) !== undefined;
  }

  forEach(visit: (state: ElementState, id: string, states: States) => void, self?: unknown): void {
    for (const state of this.list) visit.call(self, state, state.id, this);
  }

  values(): MapIterator<ElementState> {
    return this.list.values();
  }

  keys(): MapIterator<string> {
    return this.#map().keys();
  }

  entries(): MapIterator<[string, ElementState]> {
    return this.#map().entries();
  }

  [Symbol.iterator](): MapIterator<[string, ElementState]> {
    return this.entries();
  }

  #map(): Map<string, ElementState> {
    if (this.#hashed) return this.#hashed;
    this.#hashed = new Map();
    for (const state of this.list) this.#hashed.set(state.id, state);
    return this.#hashed;
  }
}
