import { describeError } from '@scenewright/compiler';
import { once } from 'node:events';
import { defineCommand, InputError, UsageError } from '../command.ts';
import { existingFile } from '../option-values.ts';
import { shortPath } from '../report.ts';
import { createStoryServer } from '../site/serve-story.ts';
import { withProject } from '../story/project.ts';

export default defineCommand({
  summary: 'Serve a story, with hot reload.',
  argument: 'STORY',
  options: {
    port: { value: 'PORT', about: 'The port to listen on; 0 is any. Default: the first free one from 5173.' },
    host: { value: 'HOST', default: 'localhost', about: 'The address to listen on.' },
    open: { about: 'Open the story in a browser.' },
  },
  async run(path, { port, host, open }) {
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 2 ** 16)) {
      throw new UsageError(`--port expected a number from 0 to 65535, got "${port}".`);
    }
    const listening = port === undefined ? {} : { port: Number(port), strictPort: true };
    return withProject(existingFile(path), async (project) => {
      const server = await createStoryServer(project, { ...listening, host, open });
      try {
        await server.listen().catch((cause: unknown) => {
          throw new InputError(`${describeError(cause)}. Give another --port or --host.`, { cause });
        });
        const { local, network } = server.resolvedUrls!;
        console.log(`Serving ${shortPath(project.story)} at ${[...local, ...network].join(' and ')}`);
        await Promise.race(['SIGINT', 'SIGHUP'].map((signal) => once(process, signal)));
        return 0 as const;
      } finally {
        await server.close();
      }
    });
  },
});
