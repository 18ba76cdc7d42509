import { describeError } from '@scenewright/compiler';
import { EditError } from '@scenewright/studio';
import { createStudio, type Studio } from '@scenewright/studio/server';
import { once } from 'node:events';
import { mergeConfig } from 'vite';
import { defineCommand, InputError, UsageError } from '../command.ts';
import { existingFile } from '../option-values.ts';
import { shortPath } from '../report.ts';
import { fontStyles } from '../site/page-html.ts';
import { createStoryServer } from '../site/serve-story.ts';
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
    port: { value: 'PORT', about: 'The port to listen on; 0 is any. Default: the first free one from 5173.' },
    open: { about: 'Open the studio in a browser.' },
  },
  async run(path, { port, open }) {
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 2 ** 16)) {
      throw new UsageError(`--port expected a number from 0 to 65535, got "${port}".`);
    }
    const listening = port === undefined ? {} : { port: Number(port), strictPort: true };
    return withProject(existingFile(path), async (project) => {
      const { plugins, path: page } = studioFor(project.story);
      const server = await createStoryServer(
        { ...project, config: () => mergeConfig({ plugins }, project.config()) },
        { ...listening, host: '127.0.0.1', open: open && page },
      );
      try {
        await server.listen().catch((cause: unknown) => {
          throw new InputError(`${describeError(cause)}. Give another --port.`, { cause });
        });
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
