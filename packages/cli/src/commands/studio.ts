import { EditError } from '@scenewright/studio';
import { createStudio, type Studio } from '@scenewright/studio/server';
import { once } from 'node:events';
import { mergeConfig } from 'vite';
import { defineCommand, InputError } from '../command.ts';
import { existingFile, listen, parsePort, portOption } from '../option-values.ts';
import { shortPath } from '../report.ts';
import { fontStyles } from '../site/page-html.ts';
import { createStoryServer } from '../site/serve-story.ts';
import { offerInstalledPlugins } from '../story/installed-plugins.ts';
import { withProject } from '../story/project.ts';

function studioFor(story: string): Studio {
  try {
    return createStudio({ story, fontStyles: fontStyles() });
  } catch (cause) {
    throw cause instanceof EditError ? new InputError(cause.message, { cause }) : cause;
  }
}

export default defineCommand({
  summary: 'Edit a story by eye, and write the changes back to its JSX.',
  argument: 'STORY',
  options: {
    port: portOption,
    open: { about: 'Open the studio in a browser.' },
  },
  async run(path, { port, open }) {
    const listening = parsePort(port);
    return withProject(existingFile(path), async (project) => {
      const installed = offerInstalledPlugins(project);
      const { plugins, path: page } = studioFor(project.story);
      const server = await createStoryServer(
        { ...project, config: () => mergeConfig({ plugins: [...plugins, installed] }, project.config()) },
        { ...listening, host: '127.0.0.1', open: open && page },
      );
      try {
        await listen(server, '--port');
        console.log(
          `Editing ${shortPath(project.story)} at ${new URL(page, server.resolvedUrls!.local[0]).href}`,
        );
        await Promise.race(['SIGINT', 'SIGHUP'].map((signal) => once(process, signal)));
        return 0 as const;
      } finally {
        await server.close();
      }
    });
  },
});
