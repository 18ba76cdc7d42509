import type { Server, Socket } from 'socket.io';
import { PRESENTER } from '../limits.ts';
import type { Change, Snapshot } from '../protocol.ts';
import type { RoomStore } from './room-store.ts';

/** Visitors' changes go out together, or a thousand votes would be a million messages. */
const BATCH_MS = 50;

/** The name that a connection writes under, which it is given when it is let in. */
export const nameOf = (socket: Socket): string => (socket.data as { who: string }).who;

/** Keeps the pages that are connected to this server up to date. */
export class Audience {
  readonly #io: Server;
  readonly #store: RoomStore;
  readonly #batch = new Map<string, Change>();
  readonly #behind = new Set<Socket>();
  #isReading = false;

  constructor(io: Server, store: RoomStore) {
    this.#io = io;
    this.#store = store;
  }

  send(changes: readonly Change[]): void {
    if (changes.length === 0) return;
    if (changes.some(({ who }) => who === PRESENTER)) return void this.#io.local.emit('changes', changes);
    if (this.#batch.size === 0) setTimeout(() => this.#sendBatch(), BATCH_MS).unref();
    for (const change of changes) {
      const slot = `${change.who} ${change.key}`;
      if (change.order > (this.#batch.get(slot)?.order ?? 0)) this.#batch.set(slot, change);
    }
  }

  /** Sends a page the whole room. Those who arrive during one reading of it share the next. */
  catchUp(socket: Socket): void {
    this.#behind.add(socket);
    if (!this.#isReading) void this.#sendSnapshots();
  }

  catchUpAll(): void {
    for (const socket of this.#io.sockets.sockets.values()) this.catchUp(socket);
  }

  #sendBatch(): void {
    this.#io.local.emit('changes', [...this.#batch.values()]);
    this.#batch.clear();
  }

  async #sendSnapshots(): Promise<void> {
    this.#isReading = true;
    while (this.#behind.size > 0) {
      const sockets = [...this.#behind];
      this.#behind.clear();
      // Changes that pass while the room is being read are kept by the page, and applied on top.
      for (const socket of sockets) socket.emit('reading');
      try {
        const room = await this.#store.read();
        for (const socket of sockets)
          socket.emit('snapshot', { ...room, you: nameOf(socket) } satisfies Snapshot);
      } catch {
        // The store has reported its outage. A page whose transport closes tries again by itself.
        for (const socket of sockets) socket.conn.close();
      }
    }
    this.#isReading = false;
  }
}
