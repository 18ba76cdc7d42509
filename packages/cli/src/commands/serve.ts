import { describeError } from '@scenewright/compiler';
import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { defineCommand, InputError, UsageError } from '../command.ts';
import { checkAddress, existingFile, parsePort, portOption } from '../option-values.ts';
import { report, shortPath } from '../report.ts';
import { addressOf, describeAddresses } from '../room/addresses.ts';
import { buildAudienceSite, buildPresenterSite } from '../room/build-room-sites.ts';
import { presenterSecret } from '../room/presenter-secret.ts';
import { serveSites } from '../room/serve-sites.ts';
import { titleFromPath } from '../site/page-html.ts';
import { withProject } from '../story/project.ts';

const FIRST_PORT = 5173;

/** A port that is asked for is the only one that is tried. */
async function listen(server: Server, host: string, wanted: number | undefined): Promise<void> {
  for (let port = wanted ?? FIRST_PORT; ; port++) {
    try {
      await once(server.listen(port, host), 'listening');
      return;
    } catch (cause) {
      if (wanted !== undefined || (cause as NodeJS.ErrnoException).code !== 'EADDRINUSE')
        throw new InputError(`${describeError(cause)}. Give another --port or --host.`, { cause });
    }
  }
}

const whileBuilding: RequestListener = (_, response) =>
  void response.writeHead(503, { Refresh: '2', 'Retry-After': '2' }).end('The talk is about to start.\n');

export default defineCommand({
  summary: 'Serve a story to a room: a phone is its remote, and the audience follows and votes.',
  argument: 'STORY',
  options: {
    port: portOption,
    host: {
      value: 'HOST',
      default: '127.0.0.1',
      about: 'The address to listen on. 0.0.0.0 is every network.',
    },
    url: { value: 'URL', about: 'The address that visitors use, if a proxy or a tunnel stands in front.' },
    redis: { value: 'URL', about: 'Share the room with other servers through this Redis.' },
    room: { value: 'NAME', about: "The room's name in Redis. Default: from the story's path." },
    lang: { value: 'CODE', default: 'en', about: "The page's language." },
    'no-optimize': { about: 'Serve models, environments, images and videos as they are.' },
  },
  async run(path, { host, url, redis, lang, ...options }) {
    const story = existingFile(path);
    const { port } = parsePort(options.port);
    checkAddress('--url', url);
    // Node would take an empty host for every network.
    if (host.trim() === '') throw new UsageError('--host expected an address such as 0.0.0.0.');
    if (redis !== undefined && !(/^rediss?:\/\/[^/]/.test(redis) && URL.canParse(redis)))
      throw new UsageError('--redis expected an address such as redis://127.0.0.1:6379.');
    if (options.room !== undefined && redis === undefined) throw new UsageError('--room needs --redis.');
    const name = options.room ?? titleFromPath(story);
    const secret = presenterSecret(story);
    const page = { title: undefined, lang, url, compress: !options['no-optimize'] };

    // The room opens first: a wrong address shows at once, and pages that were in it rejoin without waiting.
    let respond = whileBuilding;
    const server = createServer((request, response) => respond(request, response));
    const { openRoom } = await import('@scenewright/live/server');
    const onError = (error: unknown) =>
      console.error(`Redis: ${describeError(error)} The room will carry on when it is back.`);
    const room = await openRoom(server, { secret, redis, name, onError }).catch((cause: unknown) => {
      throw new InputError(`Redis could not be used: ${describeError(cause)}. Check --redis.`, { cause });
    });
    try {
      await listen(server, host, port);
      return await withProject(story, async (project) => {
        const audience = await buildAudienceSite(project, page);
        const presenter = await buildPresenterSite(project, page, secret);
        report(audience.diagnostics);
        const sites = { audience: audience.files, presenter: presenter.files };
        respond = serveSites(join(project.root, 'sites'), sites, secret);

        const root = url?.replace(/\/?$/, '/') ?? addressOf(server.address() as AddressInfo);
        const hasColors = process.stdout.isTTY && process.stdout.hasColors();
        const where = redis === undefined ? '' : `, in the room "${name}" of Redis`;
        console.log(`Serving ${shortPath(story)}${where}.\n\n${describeAddresses(root, secret, hasColors)}`);
        await Promise.race(['SIGINT', 'SIGTERM', 'SIGHUP'].map((signal) => once(process, signal)));
        return 0 as const;
      });
    } finally {
      await room.close();
    }
  },
});
