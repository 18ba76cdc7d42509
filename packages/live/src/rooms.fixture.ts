import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { io, type Socket } from 'socket.io-client';
import { afterEach, expect } from 'vitest';
import { PRESENTER } from './limits.ts';
import { PROTOCOL_VERSION } from './protocol.ts';
import { openRoom, type RoomOptions } from './server/open-room.ts';
import { connect } from './state/connect.ts';
import { Room } from './state/room.ts';

export const SECRET = 'a secret for the tests';

const cleanups: (() => unknown)[] = [];
afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});

const urlOf = (port: number): URL => new URL(`http://127.0.0.1:${port}/`);
export const tokenOf = (name: string): string => name.padEnd(16, '.');

/** A server in this process, until the end of the test. */
export async function startServer(options: Partial<RoomOptions> = {}, port = 0) {
  const http = createServer();
  const { close } = await openRoom(http, { secret: SECRET, ...options });
  await once(http.listen(port, '127.0.0.1'), 'listening');
  cleanups.push(() => http.listening && close());
  return { url: urlOf((http.address() as AddressInfo).port), close };
}

export async function kill(child: ChildProcess): Promise<void> {
  if (child.kill('SIGKILL')) await once(child, 'exit');
}

function printed(child: ChildProcess, pattern: RegExp): Promise<string> {
  let text = '';
  return new Promise((resolve, reject) => {
    child.stdout!.on('data', (data) => {
      const match = pattern.exec((text += data));
      if (match) resolve(match[0]);
    });
    child.once('exit', () => reject(new Error(`It ended early: ${text}`)));
  });
}

/** A server in a process of its own, which can be killed. */
export async function spawnServer(redis: string) {
  const script = `
    import { createServer } from 'node:http';
    import { openRoom } from '@scenewright/live/server';
    const http = createServer();
    await openRoom(http, ${JSON.stringify({ secret: SECRET, redis })});
    http.listen(0, '127.0.0.1', () => console.log(String(http.address().port)));`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', script], {
    cwd: import.meta.dirname,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  cleanups.push(() => kill(child));
  return { child, url: urlOf(Number(await printed(child, /^\d+\n/))) };
}

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** An empty Redis on loopback, which writes no file. */
export async function startRedis(wanted?: number) {
  const port = wanted ?? (await freePort());
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--appendonly', 'no'];
  const child = spawn('redis-server', args, { cwd: tmpdir(), stdio: ['ignore', 'pipe', 'inherit'] });
  // It outlasts the servers that use it.
  cleanups.unshift(() => kill(child));
  await printed(child, /Ready to accept connections/);
  return { child, port, url: `redis://127.0.0.1:${port}` };
}

export const until = (room: Room, status: string) => expect.poll(() => room.status.value).toBe(status);

/** A page's side of a room. The name "presenter" brings the secret. */
export async function join(server: URL, name: string, room = new Room()) {
  const leave = connect(room, {
    server,
    token: tokenOf(name),
    secret: name === PRESENTER ? SECRET : undefined,
  });
  cleanups.push(leave);
  await until(room, 'connected');
  return Object.assign(room, { leave });
}

/** A connection without a page's own checks and pacing. */
export function rawSocket(server: URL, greeting: object = {}): Socket {
  const auth = { version: PROTOCOL_VERSION, token: tokenOf('raw'), ...greeting };
  const socket = io(server.origin, { transports: ['websocket'], forceNew: true, reconnection: false, auth });
  cleanups.push(() => socket.disconnect());
  return socket;
}

export const valuesOf = (room: Room, key: string): unknown[] => room.entriesOf(key).map(({ value }) => value);
