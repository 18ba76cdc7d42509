import { describeError } from '@scenewright/compiler';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename, dirname, extname } from 'node:path';
import type { Duplex } from 'node:stream';
import { json } from 'node:stream/consumers';
import type { Plugin, ViteDevServer } from 'vite';
import { WorkingCopy } from '../copy/working-copy.ts';
import { STUDIO_PATH, type Status } from '../protocol.ts';
import { lockStore } from './lock-store.ts';
import { bundleEditor, editorHtml, ownModule } from './editor-page.ts';
import { cookieFor, createSecrets, refusalOf, urlOf } from './guard.ts';
import { Session } from './session.ts';

export interface StudioOptions {
  /** The story file's real path. */
  readonly story: string;
  /** The path of the style sheet that declares "Inter Variable". */
  readonly fontStyles: string;
}

export interface Studio {
  /** For the story's development server, ahead of any that reads files. */
  readonly plugins: Plugin[];
  /** The editor's path on that server, with this run's token. */
  readonly path: string;
}

function send(response: ServerResponse, code: number, type: string, body: string): void {
  response
    .writeHead(code, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' })
    .end(body);
}

function readJson(request: IncomingMessage): Promise<unknown> {
  return json(request).catch((cause: unknown) => {
    throw new Error(`The studio cannot read this request (${describeError(cause)}). Nothing was changed.`, {
      cause,
    });
  });
}

function streamStatus(session: Session, response: ServerResponse): void {
  const listener = (status: Status) => void response.write(`data: ${JSON.stringify(status)}\n\n`);
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  response.on('close', () => session.listeners.delete(listener));
  session.listeners.add(listener);
  session.broadcastStatus();
}

function reloadOnChange(session: Session, { environments: { client } }: ViteDevServer): void {
  session.onChange = (file) => {
    for (const module of client.moduleGraph.getModulesByFile(file) ?? []) void client.reloadModule(module);
  };
}

/**
 * Turns a story's development server into the studio.
 * It throws an `EditError` if the story is open in another, or its stored edits are unreadable.
 */
export function createStudio({ story, fontStyles }: StudioOptions): Studio {
  const secrets = createSecrets();
  const { token } = secrets;
  const copy = new WorkingCopy(dirname(story), { store: lockStore(story) });
  const session = new Session(copy, basename(story));
  let editor: Promise<string> | undefined;

  async function route(request: IncomingMessage, response: ServerResponse, next: () => void): Promise<void> {
    const refusal = refusalOf(request, secrets);
    if (refusal) return send(response, 403, 'text/plain', refusal);
    response.setHeader('content-security-policy', "frame-ancestors 'self'");
    switch (`${request.method} ${urlOf(request).pathname}`) {
      case `GET ${STUDIO_PATH}`:
        response.setHeader('set-cookie', cookieFor(request, secrets));
        response.setHeader('referrer-policy', 'strict-origin');
        return send(response, 200, 'text/html', editorHtml(token, fontStyles));
      case `GET ${STUDIO_PATH}editor.js`:
        return send(response, 200, 'text/javascript', await (editor ??= bundleEditor()));
      case `GET ${STUDIO_PATH}status`:
        return streamStatus(session, response);
      case `POST ${STUDIO_PATH}request`:
        return send(
          response,
          200,
          'application/json',
          JSON.stringify(session.answer(await readJson(request))),
        );
      default:
        return next();
    }
  }

  const serve: Plugin = {
    name: 'scenewright:studio',
    enforce: 'pre',
    config: () => ({
      server: { cors: false },
      optimizeDeps: { include: ['three', 'three/addons/controls/TransformControls.js'] },
    }),
    configureServer(server) {
      reloadOnChange(session, server);
      session.publicDir = server.config.publicDir;
      // The socket for hot updates passes no middleware.
      server.httpServer?.prependListener('upgrade', (request: IncomingMessage, socket: Duplex) => {
        if (refusalOf(request, secrets)) socket.destroy();
      });
      server.middlewares.use((request, response, next) => {
        route(request, response, next).catch((error: unknown) => {
          if (response.headersSent) response.destroy();
          else send(response, 400, 'text/plain', describeError(error));
        });
      });
    },
    transformIndexHtml: () => [
      {
        tag: 'script',
        attrs: {
          type: 'module',
          src: `/@fs/${ownModule(`preview/main${extname(import.meta.url)}`).replace(/^\//, '')}`,
        },
        injectTo: 'head-prepend',
      },
    ],
    load(id) {
      if (id.includes('\0') || !copy.owns(id)) return null;
      this.addWatchFile(id);
      const source = session.served.refresh(id);
      session.broadcastStatus();
      return source?.text.replace(/\r\n?/g, '\n');
    },
    async hotUpdate({ file, read }) {
      if (!copy.owns(file)) return void session.broadcastStatus();
      // It waits for a writer that has so far only emptied the file.
      await read();
      const before = session.served.versionOf(file);
      if (before) session.served.refresh(file);
      session.broadcastStatus();
      // A save, or a change that the preview is not to show.
      return before && session.served.versionOf(file) === before ? [] : undefined;
    },
  };

  /** A position then says which text it counts in, so that an edit can never land on a line that has moved. */
  const markVersions: Plugin = {
    name: 'scenewright:studio-versions',
    enforce: 'post',
    transform(code, id) {
      const version = session.served.versionOf(id);
      if (!version) return null;
      return { code: code.replace(/\bfileName: _jsxFileName\d*,/g, `$& version: "${version}",`), map: null };
    },
  };

  return { plugins: [serve, markVersions], path: `${STUDIO_PATH}?token=${token}` };
}
