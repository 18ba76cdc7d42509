import { once } from 'node:events';
import { defineCommand } from '../command.ts';
import { existingFile, listen, parsePort, portOption } from '../option-values.ts';
import { shortPath } from '../report.ts';
import { createStoryServer } from '../site/serve-story.ts';
import { withProject } from '../story/project.ts';

export default defineCommand({
  summary: 'Serve a story, with hot reload.',
  argument: 'STORY',
  options: {
    port: portOption,
    host: { value: 'HOST', default: 'localhost', about: 'The address to listen on.' },
    open: { about: 'Open the story in a browser.' },
  },
  async run(path, { port, host, open }) {
    const listening = parsePort(port);
    return withProject(existingFile(path), async (project) => {
      const server = await createStoryServer(project, { ...listening, host, open });
      try {
        await listen(server, '--port or --host');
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
