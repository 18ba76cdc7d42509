import type { Change, Snapshot } from '../protocol.ts';

/** One writer's value for a key. */
export interface Entry {
  readonly who: string;
  readonly value: unknown;
}

interface Slot extends Entry {
  readonly order: number;
  readonly json: string | undefined;
}

/** The server does not parse values, so a visitor's may be anything. One that is not JSON counts as absent. */
function parse(json: string | undefined): unknown {
  try {
    return json === undefined ? undefined : JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** A page's copy of the room. Changes may come twice or out of order, as they do from several servers. */
export class Replica {
  #slots = new Map<string, Map<string, Slot>>();
  #since = 0;

  get keys(): string[] {
    return [...this.#slots.keys()];
  }

  /** Oldest first. */
  entriesOf(key: string): Entry[] {
    const slots = [...(this.#slots.get(key)?.values() ?? [])];
    return slots.filter(({ value }) => value !== undefined).sort((a, b) => a.order - b.order);
  }

  jsonOf(key: string, who: string): string | undefined {
    return this.#slots.get(key)?.get(who)?.json;
  }

  /** Returns whether it was news. A removal is kept too, so that an older value cannot come back. */
  apply({ key, who, order, json }: Change): boolean {
    const slots = this.#slots.get(key) ?? new Map<string, Slot>();
    if (order <= (slots.get(who)?.order ?? this.#since)) return false;
    this.#slots.set(key, slots.set(who, { who, order, json, value: parse(json) }));
    return true;
  }

  replace({ order, changes }: Snapshot): void {
    this.#slots = new Map();
    this.#since = 0;
    for (const change of changes) this.apply(change);
    this.#since = order;
  }
}
