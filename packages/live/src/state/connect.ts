import { io } from 'socket.io-client';
import {
  changesSchema,
  PROTOCOL_VERSION,
  replySchema,
  snapshotSchema,
  type Change,
  type Greeting,
  type Rejection,
} from '../protocol.ts';
import type { Pending, Room } from './room.ts';

/** The least time between two requests for one key. Values set in between give way to the last. */
const PACE_MS = 40;
const RETRY_MS = 500;
const RETRY_WHEN_FULL_MS = 10_000;
const REPLY_TIMEOUT_MS = 10_000;

const REJECTIONS: Record<Rejection, string> = {
  'wrong-version': 'this page and the server are of different releases. Reload the page',
  'wrong-secret': 'the presenter’s secret is wrong. Open the address that the server printed',
  'room-full': 'it is full. The page will try again',
};

export interface Address extends Omit<Greeting, 'version'> {
  /** The server's address, ending in a slash. */
  readonly server: URL;
}

/** Keeps a room in step with a server, through any number of outages. Returns the function that disconnects. */
export function connect(room: Room, { server, ...identity }: Address): () => void {
  const socket = io(server.origin, {
    path: `${server.pathname}socket.io/`,
    transports: ['websocket'],
    forceNew: true,
    reconnectionDelay: RETRY_MS,
    reconnectionDelayMax: 3000,
    auth: { version: PROTOCOL_VERSION, ...identity } satisfies Greeting,
  });
  const busyKeys = new Set<string>();
  /** Changes that came while the server was reading the room, and may be newer than what it read. */
  let early: Change[] | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;

  /** Resolves to how long its key must then rest. A request with no answer stays pending. */
  async function send(pending: Pending): Promise<number> {
    const answer: unknown = await socket
      .timeout(REPLY_TIMEOUT_MS)
      .emitWithAck('request', pending.request)
      .catch(() => undefined);
    const reply = replySchema.safeParse(answer).data ?? { refused: 'unavailable' };
    if ('changes' in reply) room.settle(pending, reply.changes);
    else if (reply.refused === 'unavailable' || reply.refused === 'too-fast') return RETRY_MS;
    else room.settle(pending, [], reply.refused);
    return PACE_MS;
  }

  function flush(key: string): void {
    const pending = room.pending.get(key);
    if (!pending || busyKeys.has(key) || !socket.connected || room.status.value !== 'connected') return;
    busyKeys.add(key);
    void send(pending).then((rest) =>
      setTimeout(() => {
        busyKeys.delete(key);
        flush(key);
      }, rest),
    );
  }

  socket.on('reading', () => (early = []));
  socket.on('changes', (message: unknown) => {
    const changes = changesSchema.safeParse(message).data ?? [];
    if (early) early = early.concat(changes);
    room.receive(changes);
  });
  socket.on('snapshot', (message: unknown) => {
    const snapshot = snapshotSchema.safeParse(message).data;
    if (!snapshot) return;
    room.restore(snapshot, early ?? []);
    early = undefined;
    room.status.set('connected');
    for (const key of room.pending.keys()) flush(key);
  });
  socket.on('disconnect', () => {
    room.status.set('offline');
    if (!socket.active) retry = setTimeout(() => socket.connect(), RETRY_WHEN_FULL_MS);
  });
  socket.on('connect_error', ({ message }) => {
    // socket.io itself tries again when it could not reach the server.
    if (socket.active) return;
    console.error(
      `The room refused this page: ${(REJECTIONS as Record<string, string>)[message] ?? message}.`,
    );
    if (message === 'room-full') retry = setTimeout(() => socket.connect(), RETRY_WHEN_FULL_MS);
    else room.giveUp();
  });

  room.status.set('offline');
  const unsubscribe = room.changed.subscribe(flush);
  return () => {
    unsubscribe();
    socket.disconnect();
    clearTimeout(retry);
  };
}
