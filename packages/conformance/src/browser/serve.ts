import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

/** A file's contents, or a function that answers the request itself. */
export type Answer = string | Uint8Array | ((response: ServerResponse) => void);

/** By URL path. */
export type Files = Record<string, Answer>;

export interface TestServer {
  readonly url: string;
  /** Change it at any time. */
  readonly files: Files;
  /** Sent with every answer, such as a content security policy. Change it at any time. */
  readonly headers: Map<string, string>;
  /** The path of every request so far. */
  readonly requests: string[];
  close(): Promise<void>;
}

const TYPES: Record<string, string> = {
  '': 'text/html; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
};

const pathOf = ({ url }: IncomingMessage): string =>
  decodeURIComponent(new URL(url!, 'http://localhost').pathname);

function fromFolders(folders: Record<string, string>, path: string): Uint8Array | undefined {
  for (const [prefix, folder] of Object.entries(folders)) {
    const file = join(folder, path.slice(prefix.length), path.endsWith('/') ? 'index.html' : '');
    if (path.startsWith(prefix) && existsSync(file) && statSync(file).isFile()) return readFileSync(file);
  }
  return undefined;
}

/** Answers a request. With no answer, that is a 404. */
export function respond(response: ServerResponse, answer: Answer | undefined): void {
  if (typeof answer === 'function') return answer(response);
  response.writeHead(answer === undefined ? 404 : 200, {
    'content-type': TYPES[extname(pathOf(response.req))] ?? 'application/octet-stream',
  });
  response.end(answer);
}

/** Serves `files`, and `folders` by URL prefix, on loopback. */
export async function serve(files: Files, folders: Record<string, string> = {}): Promise<TestServer> {
  const requests: string[] = [];
  const headers = new Map<string, string>();
  const server = createServer((request, response) => {
    const path = pathOf(request);
    if (path === '/favicon.ico') return void response.writeHead(204).end();
    requests.push(path);
    response.setHeaders(headers);
    respond(response, files[path] ?? fromFolders(folders, path));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    files,
    headers,
    requests,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
