import type { Server } from 'socket.io';
import { changesSchema, type Change } from '../protocol.ts';
import type { Audience } from './audience.ts';
import { GapFinder } from './gap-finder.ts';
import type { RedisStore } from './redis-store.ts';

const HEARTBEAT_MS = 1000;
const HEARTBEATS_PER_SWEEP = 5;

export interface Cluster {
  /** Tells the pages of every server. */
  readonly publish: (changes: readonly Change[]) => void;
  readonly leave: () => void;
}

/** Passes changes between the servers of a room, and makes up from Redis for any that are lost on the way. */
export async function joinCluster(
  io: Server,
  store: RedisStore,
  audience: Audience,
  onError: (error: unknown) => void,
): Promise<Cluster> {
  const gaps = new GapFinder(await store.heartbeat());
  let beats = 0;

  function deliver(changes: readonly Change[]): void {
    gaps.see(changes);
    audience.send(changes);
  }

  function publish(changes: readonly Change[]): void {
    if (changes.length === 0) return;
    deliver(changes);
    io.serverSideEmit('changes', changes);
  }

  async function beat(): Promise<void> {
    if (!store.isReady) return;
    if (gaps.check(await store.heartbeat())) audience.catchUpAll();
    if (++beats % HEARTBEATS_PER_SWEEP === 0) publish(await store.releaseOrphans());
  }

  io.on('changes', (changes: unknown) => deliver(changesSchema.safeParse(changes).data ?? []));
  const timer = setInterval(() => void beat().catch(onError), HEARTBEAT_MS);
  return { publish, leave: () => clearInterval(timer) };
}
