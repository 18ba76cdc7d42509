import type { Server as HttpServer } from 'node:http';
import { Server, type Socket } from 'socket.io';
import { LIMITS, PRESENTER } from '../limits.ts';
import { greetingSchema, type Change, type Rejection } from '../protocol.ts';
import { Audience } from './audience.ts';
import { joinCluster } from './join-cluster.ts';
import { createMemoryStore } from './memory-store.ts';
import type { RedisStore } from './redis-store.ts';
import { isSecret, MAX_SECRET_LENGTH, MIN_SECRET_LENGTH, visitorName } from './secrets.ts';
import { serveConnection } from './serve-connection.ts';

export interface RoomOptions {
  /** Whoever has it is the presenter. From 16 to 200 characters. */
  readonly secret: string;
  /** The URL of a Redis, through which servers with the same `name` share the room. */
  readonly redis?: string | undefined;
  /** Tells rooms apart in one Redis. Default `"room"`. */
  readonly name?: string | undefined;
  /** Hears of trouble with Redis, after which the room carries on when it can. Default: `console.error`. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

export interface OpenRoom {
  /** Drops every page, and closes the HTTP server. */
  readonly close: () => Promise<void>;
}

/** The largest value, with every character escaped, and its envelope. A longer message ends its connection. */
const MAX_MESSAGE_BYTES = LIMITS.presenter.valueBytes * 2 + 2000;

async function connectRedis(
  url: string,
  name: string,
  onError: (error: unknown) => void,
): Promise<RedisStore> {
  const store = new (await import('./redis-store.ts')).RedisStore(url, name);
  await store.connect(onError);
  return store;
}

/** Names a connection, or says why it may not come in. */
function admit(socket: Socket, secret: string): Rejection | undefined {
  const greeting = greetingSchema.safeParse(socket.handshake.auth).data;
  if (!greeting) return 'wrong-version';
  if (greeting.secret !== undefined && !isSecret(greeting.secret, secret)) return 'wrong-secret';
  if (greeting.secret === undefined && socket.nsp.sockets.size >= LIMITS.connections) return 'room-full';
  socket.data = { who: greeting.secret === undefined ? visitorName(greeting.token) : PRESENTER };
  return undefined;
}

/** Holds a room at `/socket.io/` of an HTTP server. Pages of any origin may join it. */
export async function openRoom(http: HttpServer, options: RoomOptions): Promise<OpenRoom> {
  const { secret, name = 'room', onError = console.error } = options;
  if (typeof secret !== 'string' || secret.length < MIN_SECRET_LENGTH || secret.length > MAX_SECRET_LENGTH)
    throw new RangeError(
      `A room’s secret must have ${MIN_SECRET_LENGTH} to ${MAX_SECRET_LENGTH} characters.`,
    );
  const redis = options.redis === undefined ? undefined : await connectRedis(options.redis, name, onError);
  const store = redis ?? createMemoryStore();
  const io = new Server(http, {
    // Long polling would need a load balancer to keep each visitor on one server.
    transports: ['websocket'],
    serveClient: false,
    maxHttpBufferSize: MAX_MESSAGE_BYTES,
    pingInterval: 10_000,
    pingTimeout: 10_000,
  });
  await redis?.adapt(io);
  const audience = new Audience(io, store);
  // An outage is reported once, and not again for each request that it fails.
  const report = (error: unknown) => (redis?.isReady === false ? undefined : onError(error));
  const cluster = redis && (await joinCluster(io, redis, audience, report));
  const publish = cluster?.publish ?? ((changes: readonly Change[]) => audience.send(changes));

  io.use((socket, next) => {
    const rejection = admit(socket, secret);
    next(rejection && new Error(rejection));
  });
  io.on('connection', (socket) => {
    serveConnection(socket, store, publish, report);
    audience.catchUp(socket);
  });

  return {
    async close() {
      cluster?.leave();
      const closing = io.close();
      http.closeAllConnections();
      await closing;
      redis?.close();
    },
  };
}
