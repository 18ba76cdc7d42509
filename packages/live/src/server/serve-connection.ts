import type { Socket } from 'socket.io';
import { limitsOf, PRESENTER, RESERVED_PREFIX } from '../limits.ts';
import { requestSchema, type Change, type Refusal, type Reply } from '../protocol.ts';
import { nameOf } from './audience.ts';
import type { RoomStore } from './room-store.ts';

/** A connection may use this many seconds' worth of its rate at once. */
const BURST_SECONDS = 2;
/** One that is this many seconds' worth over its rate is not heeding refusals, and is dropped. */
const FLOOD_SECONDS = 10;

/** A token bucket. Each call takes one, and returns how many are left, which is below 0 if there was none. */
function createBucket(perSecond: number): () => number {
  let tokens = perSecond * BURST_SECONDS;
  let last = performance.now();
  return () => {
    const now = performance.now();
    tokens = Math.min(tokens + ((now - last) / 1000) * perSecond, perSecond * BURST_SECONDS) - 1;
    last = now;
    return tokens;
  };
}

/** Answers a page's requests, each only once the store has it. */
export function serveConnection(
  socket: Socket,
  store: RoomStore,
  publish: (changes: readonly Change[]) => void,
  onError: (error: unknown) => void,
): void {
  const who = nameOf(socket);
  const { perSecond, valueBytes } = limitsOf(who);
  const take = createBucket(perSecond);
  const transientKeys = new Set<string>();

  async function perform(message: unknown): Promise<Change[] | Refusal> {
    const request = requestSchema.safeParse(message).data;
    if (!request) return 'invalid';
    const { key } = request;
    if (who !== PRESENTER && (request.type === 'clear' || key.startsWith(RESERVED_PREFIX)))
      return 'forbidden';
    if (request.type === 'clear') return store.clear(key);
    const { json, transient } = request;
    if (Buffer.byteLength(json ?? '') > valueBytes) return 'too-large';
    const holder = transient && json !== undefined ? socket.id : undefined;
    const outcome = await store.write({ key, who, json, holder });
    if (outcome === 'full') return outcome;
    if (holder) transientKeys.add(key);
    else transientKeys.delete(key);
    if (socket.disconnected) release();
    return outcome;
  }

  function release(): void {
    for (const key of transientKeys) store.release({ key, who, holder: socket.id }).then(publish, onError);
    transientKeys.clear();
  }

  async function answer(message: unknown, reply: (reply: Reply) => void): Promise<void> {
    const outcome = await perform(message).catch((error: unknown) => {
      onError(error);
      return 'unavailable' as const;
    });
    if (typeof outcome === 'string') return reply({ refused: outcome });
    publish(outcome);
    reply({ changes: outcome });
  }

  // Every message counts, whatever it is called.
  socket.onAny((event: unknown, message: unknown, callback: unknown) => {
    const left = take();
    if (left < -perSecond * FLOOD_SECONDS) return void socket.disconnect(true);
    if (event !== 'request' || typeof callback !== 'function') return;
    const reply = callback as (reply: Reply) => void;
    if (left < 0) reply({ refused: 'too-fast' });
    else void answer(message, reply);
  });
  socket.on('disconnect', release);
}
