import { Emitter, Signal } from '@scenewright/core/tooling';
import { byteLength, limitsOf, PRESENTER } from '../limits.ts';
import type { Change, Refusal, Request, Snapshot } from '../protocol.ts';
import { Replica, type Entry } from './replica.ts';

/** `"alone"` until the page joins a room, `"offline"` while it tries to, and `"refused"` if it has given up. */
export type RoomStatus = 'alone' | 'offline' | 'connected' | 'refused';

/** A request that the server has yet to answer. */
export interface Pending {
  readonly request: Request;
  /** Those who wait for it, or for a request that it has replaced. */
  readonly waiting: ((refusal: Refusal | undefined) => void)[];
}

/** A page's side of a room: what it knows, and what it has still to send. With no connection, it works alone. */
export class Room {
  readonly status = new Signal<RoomStatus>('alone');
  /** Emits each key whose entries have changed. */
  readonly changed = new Emitter<string>();
  /** The newest request for each key, since an older one need not be sent. */
  readonly pending = new Map<string, Pending>();
  /** The name that this page writes under. */
  me = 'you';
  readonly #replica = new Replica();
  readonly #entries = new Map<string, readonly Entry[]>();
  readonly #transientKeys = new Set<string>();
  #epoch: string | undefined;

  get isPresenter(): boolean {
    return this.me === PRESENTER;
  }

  get keys(): string[] {
    return [...this.#replica.keys, ...this.pending.keys()];
  }

  /** Oldest first, with what this page has asked for already done. It is the same array until something changes. */
  entriesOf(key: string): readonly Entry[] {
    const entries = this.#entries.get(key) ?? this.#predict(key);
    this.#entries.set(key, entries);
    return entries;
  }

  presentersValue(key: string): unknown {
    return this.entriesOf(key).find(({ who }) => who === PRESENTER)?.value;
  }

  /** Resolves when the server has stored it, or a later value from this page, or to the reason why it will not. */
  set(key: string, value: unknown, transient = false): Promise<Refusal | undefined> {
    const json = JSON.stringify(value) as string | undefined;
    if (byteLength(json ?? '') > limitsOf(this.me).valueBytes) return Promise.resolve('too-large');
    this.#transientKeys[transient ? 'add' : 'delete'](key);
    return this.#request({ type: 'set', key, json, transient });
  }

  clear(key: string): Promise<Refusal | undefined> {
    const mayClear = this.isPresenter || this.status.value === 'alone';
    return mayClear ? this.#request({ type: 'clear', key }) : Promise.resolve('forbidden');
  }

  receive(changes: readonly Change[]): void {
    this.#announce(changes.filter((change) => this.#replica.apply(change)).map(({ key }) => key));
  }

  /** Takes the server's answer to a request. */
  settle(sent: Pending, changes: readonly Change[], refusal?: Refusal): void {
    const { key } = sent.request;
    if (this.pending.get(key) === sent) this.pending.delete(key);
    for (const change of changes) this.#replica.apply(change);
    this.#announce([key]);
    for (const resolve of sent.waiting.splice(0)) resolve(refusal);
  }

  /** Tells all who wait for a request that it will never be sent. */
  giveUp(): void {
    this.status.set('refused');
    for (const pending of [...this.pending.values()]) this.settle(pending, [], 'unavailable');
  }

  /** Takes the whole room and the changes since, and gives back this page's values that the server has lost. */
  restore(snapshot: Snapshot, since: readonly Change[]): void {
    const before = this.#replica.keys.map((key) => ({ key, json: this.#replica.jsonOf(key, this.me) }));
    const isNewRoom = snapshot.epoch !== this.#epoch;
    this.#epoch = snapshot.epoch;
    this.me = snapshot.you;
    this.#replica.replace(snapshot);
    for (const change of since) this.#replica.apply(change);
    this.#entries.clear();
    for (const { key, json } of before) {
      const transient = this.#transientKeys.has(key);
      const isLost = isNewRoom && this.#replica.jsonOf(key, this.me) === undefined;
      if (json !== undefined && (transient || isLost) && !this.pending.has(key))
        void this.#request({ type: 'set', key, json, transient });
    }
    this.#announce([...before.map(({ key }) => key), ...this.keys]);
  }

  #request(request: Request): Promise<Refusal | undefined> {
    return new Promise((resolve) => {
      const status = this.status.value;
      if (status === 'refused') return resolve('unavailable');
      const waiting = this.pending.get(request.key)?.waiting.splice(0) ?? [];
      // Alone, it stays pending for a room that the page may yet join, and nobody waits for that.
      if (status === 'alone') resolve(undefined);
      else waiting.push(resolve);
      this.pending.set(request.key, { request, waiting });
      this.#announce([request.key]);
    });
  }

  #predict(key: string): Entry[] {
    const entries = this.#replica.entriesOf(key);
    const request = this.pending.get(key)?.request;
    if (!request) return entries;
    if (request.type === 'clear') return [];
    const others = entries.filter(({ who }) => who !== this.me);
    return request.json === undefined
      ? others
      : [...others, { who: this.me, value: JSON.parse(request.json) }];
  }

  #announce(keys: readonly string[]): void {
    for (const key of keys) this.#entries.delete(key);
    for (const key of new Set(keys)) this.changed.emit(key);
  }
}
