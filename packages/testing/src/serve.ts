import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

/** Contents by URL path. A function answers the request itself. */
export type Files = Record<string, string | Uint8Array | ((response: ServerResponse) => void)>;

export interface TestServer {
  readonly url: string;
  /** Change it at any time. */
  readonly files: Files;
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

function fromFolders(folders: Record<string, string>, path: string): Uint8Array | undefined {
  for (const [prefix, folder] of Object.entries(folders)) {
    const file = join(folder, path.slice(prefix.length), path.endsWith('/') ? 'index.html' : '');
    if (path.startsWith(prefix) && existsSync(file) && statSync(file).isFile()) return readFileSync(file);
  }
  return undefined;
}

/** Serves `files`, and `folders` by URL prefix, on loopback. */
export async function serve(files: Files, folders: Record<string, string> = {}): Promise<TestServer> {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url!, 'http://localhost').pathname);
    if (path === '/favicon.ico') return void response.writeHead(204).end();
    requests.push(path);
    const file = files[path] ?? fromFolders(folders, path);
    if (typeof file === 'function') return file(response);
    response.writeHead(file === undefined ? 404 : 200, {
      'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
    });
    response.end(file);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    files,
    requests,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
