import { isSecret } from '@scenewright/live/tooling';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { hashOf } from '../optimize/cache.ts';
import { writeSite, type SiteFiles } from '../site/write-site.ts';

export const PRESENTER_FOLDER = 'presenter';

const TEXT_FILE = /\.(html|js|css|json|svg|csv|tsv|wasm)$/;
const COOKIE_SECONDS = 7 * 24 * 3600;

/** Writes a site into a folder, with gzipped copies of what the build made, and serves it from there. */
function siteHandler(folder: string, files: SiteFiles, cacheControl: string): RequestListener {
  const all = new Map(files);
  for (const [path, file] of files)
    if ('contents' in file && TEXT_FILE.test(path))
      all.set(`${path}.gz`, { contents: gzipSync(file.contents) });
  writeSite(folder, all);
  const serve = sirv(folder, {
    etag: true,
    gzip: true,
    setHeaders: (response) => response.setHeader('Cache-Control', cacheControl),
  });
  return (request, response) => serve(request, response);
}

function refuse(response: ServerResponse): void {
  response.writeHead(403, { 'Content-Type': 'text/plain; charset=utf-8' });
  response.end('This page is the presenter’s. Open the address that scenewright serve printed.\n');
}

interface Sites {
  readonly audience: SiteFiles;
  readonly presenter: SiteFiles;
}

/**
 * Serves the audience's site to anyone, and the presenter's to whoever has the secret. That is exchanged for a cookie
 * at once, so that a projector never shows it in the address bar.
 */
export function serveSites(folder: string, sites: Sites, secret: string): RequestListener {
  const audience = siteHandler(join(folder, 'audience'), sites.audience, 'no-cache');
  const presenter = siteHandler(join(folder, PRESENTER_FOLDER), sites.presenter, 'private, no-cache');
  // Servers on one host share their cookies, whatever their ports.
  const cookie = `scenewright-${hashOf(['name', secret]).slice(0, 8)}=${hashOf(['value', secret])}`;
  const hasCookie = ({ headers }: IncomingMessage): boolean =>
    (headers.cookie ?? '').split(/;\s*/).some((one) => isSecret(one, cookie));

  return (request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    const [, path, query] = new RegExp(`^/${PRESENTER_FOLDER}(/[^?]*)?(\\?.*)?$`).exec(request.url!) ?? [];
    if (request.url === `/${PRESENTER_FOLDER}`)
      return void response.writeHead(302, { Location: `${PRESENTER_FOLDER}/` }).end();
    if (path === undefined) return audience(request, response);
    const parameters = new URLSearchParams(query);
    const given = parameters.get('secret');
    if (path === '/' && given !== null) {
      if (!isSecret(given, secret)) return refuse(response);
      // Neither names a path, so both are right behind a proxy that adds one.
      response.writeHead(302, {
        'Set-Cookie': `${cookie}; Max-Age=${COOKIE_SECONDS}; HttpOnly; SameSite=Lax`,
        'Cache-Control': 'no-store',
        Location: parameters.has('remote') ? './?remote' : './',
      });
      return void response.end();
    }
    if (!hasCookie(request)) return refuse(response);
    request.url = path;
    presenter(request, response);
  };
}
