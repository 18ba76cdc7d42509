import { mkdtempSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { preview } from 'vite';
import { writeSite, type SiteFiles } from './write-site.ts';

/** Serves a built site on loopback, under `base`, for as long as `work` takes. `work` gets the address of its root. */
export async function withServedFiles<Result>(
  files: SiteFiles,
  work: (url: string) => Promise<Result>,
  base = '/',
): Promise<Result> {
  const root = mkdtempSync(join(tmpdir(), 'scenewright-'));
  const remove = () => rmSync(root, { recursive: true, force: true, maxRetries: 3 });
  process.once('exit', remove);
  try {
    writeSite(join(root, 'dist'), files);
    const server = await preview({
      configFile: false,
      root,
      base,
      logLevel: 'silent',
      appType: 'mpa',
      preview: { host: '127.0.0.1', port: 0 },
    });
    const { port } = server.httpServer.address() as AddressInfo;
    return await work(`http://127.0.0.1:${port}${base}`).finally(() => server.close());
  } finally {
    process.off('exit', remove);
    remove();
  }
}
