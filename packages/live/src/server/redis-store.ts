import { createClient } from '@redis/client';
import { createAdapter } from '@socket.io/redis-streams-adapter';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import type { Server } from 'socket.io';
import * as z from 'zod/mini';
import { limitsOf } from '../limits.ts';
import type { Change } from '../protocol.ts';
import { CLEAR, READ, RELEASE, WRITE } from './redis-scripts.ts';
import type { RoomStore, StoredRoom, Version, Write } from './room-store.ts';

/** A room is forgotten this long after its last server has stopped. */
const ROOM_SECONDS = 7 * 24 * 3600;
/** A server that has been silent for this long is taken for dead. */
const SERVER_SECONDS = 10;
const RETRY_MS = 500;

const putsSchema = z.array(z.tuple([z.string(), z.number()]));
const readSchema = z.tuple([z.string(), z.number(), z.array(z.string())]);

function splitAtSpace(text: string): [string, string] {
  const space = text.indexOf(' ');
  return [text.slice(0, space), text.slice(space + 1)];
}

const changesOf = (reply: unknown, key: string, json?: string): Change[] =>
  putsSchema.parse(reply).map(([who, order]) => ({ key, who, order, json }));

function createRedisClient(url: string) {
  let hasConnected = false;
  // A wrong address fails at once. A Redis that was there is waited for.
  const reconnectStrategy = (_: number, cause: Error) => (hasConnected ? RETRY_MS : cause);
  return createClient({ url, RESP: 2, socket: { reconnectStrategy } }).once(
    'ready',
    () => (hasConnected = true),
  );
}

type RedisClient = ReturnType<typeof createRedisClient>;

/** A room that several servers share. Its keys start with `scenewright:1:`, where 1 is the version of their layout. */
export class RedisStore implements RoomStore {
  readonly #client: RedisClient;
  readonly #url: string;
  readonly #prefix: string;
  readonly #keys: string[];
  readonly #server = randomUUID();

  constructor(url: string, room: string) {
    this.#url = url;
    this.#client = createRedisClient(url);
    this.#prefix = `scenewright:1:{${room}}`;
    this.#keys = ['counters', 'values', 'holders'].map((name) => `${this.#prefix}:${name}`);
  }

  /** `onError` hears once of each time that Redis goes away. */
  async connect(onError: (error: unknown) => void): Promise<void> {
    let isUp = false;
    this.#client.on('ready', () => (isUp = true));
    this.#client.on('error', (error) => {
      if (isUp) onError(error);
      isUp = false;
    });
    await this.#client.connect();
  }

  get isReady(): boolean {
    return this.#client.isReady;
  }

  /** Has `io` pass messages between the room's servers. Resolves once it is listening for them. */
  async adapt(io: Server): Promise<void> {
    const name = `${this.#prefix}:messages`;
    // The adapter connects copies of the client, and does not say when they are ready.
    const copies: RedisClient[] = [];
    const duplicate = (): RedisClient => copies[copies.push(createRedisClient(this.#url)) - 1]!;
    const client = Object.assign(this.#client, { duplicate });
    io.adapter(createAdapter(client, { streamName: name, channelPrefix: name, blockTimeInMs: 1000 }));
    await Promise.all(copies.map((copy) => once(copy, 'ready')));
    await setImmediate();
    await Promise.all(copies.filter((copy) => copy.isPubSubActive).map((copy) => copy.ping()));
  }

  async write({ key, who, json, holder }: Write): Promise<Change[] | 'full'> {
    const value = json === undefined ? [] : [json, ...(holder ? [`${this.#server} ${holder}`] : [])];
    const reply = await this.#run(WRITE, who, key, String(limitsOf(who).totalBytes), ...value);
    return reply === null ? 'full' : changesOf(reply, key, json);
  }

  async release({ key, who, holder = '' }: Write): Promise<Change[]> {
    return changesOf(await this.#run(RELEASE, who, key, `${this.#server} ${holder}`), key);
  }

  async clear(key: string): Promise<Change[]> {
    return changesOf(await this.#run(CLEAR, key), key);
  }

  async read(): Promise<StoredRoom> {
    const [epoch, order, pairs] = readSchema.parse(await this.#run(READ, randomUUID(), 'all'));
    const changes: Change[] = [];
    for (let index = 0; index < pairs.length; index += 2) {
      const [who, key] = splitAtSpace(pairs[index]!);
      const [number, json] = splitAtSpace(pairs[index + 1]!);
      changes.push({ key, who, order: Number(number), json });
    }
    return { epoch, order, changes };
  }

  /** Says that this server is alive, and resolves to how far the room has come. */
  async heartbeat(): Promise<Version> {
    const [reply] = await Promise.all([
      this.#run(READ, randomUUID()),
      this.#client.setEx(`${this.#prefix}:server:${this.#server}`, SERVER_SECONDS, ''),
      ...this.#keys.map((key) => this.#client.expire(key, ROOM_SECONDS)),
    ]);
    const [epoch, order] = readSchema.parse(reply);
    return { epoch, order };
  }

  /** Removes the transient values of visitors whose server has died. */
  async releaseOrphans(): Promise<Change[]> {
    const isAlive = new Map<string, boolean>();
    const changes: Change[] = [];
    for (const [slot, holder] of Object.entries(await this.#client.hGetAll(this.#keys[2]!))) {
      const [server] = splitAtSpace(holder);
      if (!isAlive.has(server))
        isAlive.set(server, (await this.#client.exists(`${this.#prefix}:server:${server}`)) > 0);
      const [who, key] = splitAtSpace(slot);
      if (!isAlive.get(server)) changes.push(...changesOf(await this.#run(RELEASE, who, key, holder), key));
    }
    return changes;
  }

  close(): void {
    if (this.#client.isOpen) this.#client.destroy();
  }

  #run(script: string, ...values: string[]): Promise<unknown> {
    // The client would queue it, and the page would wait with no answer.
    if (!this.isReady) return Promise.reject(new Error('Redis cannot be reached.'));
    return this.#client.eval(script, { keys: this.#keys, arguments: values });
  }
}
