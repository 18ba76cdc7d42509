import react from '@vitejs/plugin-react';
import { dirname, posix } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import {
  createLogger,
  createServer,
  mergeConfig,
  normalizePath,
  searchForWorkspaceRoot,
  type InlineConfig,
  type Logger,
  type Plugin,
  type ViteDevServer,
} from 'vite';
import { fileOfModule } from '../document/document-plugin.ts';
import { SourceError } from '../report.ts';
import { ownModule, specifier, type Project } from '../story/project.ts';
import { sourceReader } from '../story/source-reader.ts';
import { scenewright } from '../vite-plugin.ts';
import { publicNamesOf } from './bundle-site.ts';
import { fontStyles, iconLink, pageHtml, titleFromPath } from './page-html.ts';

/** Prints a mistake in a file once, without the bundler's stack, and nothing of the bundler's own doings. */
function storyLogger(): Logger {
  const logger = createLogger('warn');
  let last: { text: string; at: number } | undefined;
  return {
    ...logger,
    error(message, options) {
      const plain = stripVTControlCharacters(message).replace(/\n\s+at .*/g, '');
      // The scan meets the same mistakes that serving the file is about to report.
      if (plain.includes('Failed to run dependency scan')) return;
      const text = options?.error instanceof SourceError ? options.error.message : plain;
      if (text !== last?.text || Date.now() - last.at > 1000) console.error(`\n${text}`);
      last = { text, at: Date.now() };
    },
  };
}

/** Vite sends no update for a file that has never compiled, which would leave the page on its error. */
const reloadOnceCorrected: Plugin = {
  name: 'scenewright:reload-once-corrected',
  hotUpdate({ modules }) {
    const neverCompiled = modules.some(({ id, isSelfAccepting }) => id && isSelfAccepting === undefined);
    if (neverCompiled) this.environment.hot.send({ type: 'full-reload' });
  },
};

/** Has the story's module hand each new version of itself to the page, whether or not React can refresh it. */
const acceptStoryUpdates = (story: string): Plugin => ({
  name: 'scenewright:accept-story-updates',
  transform(code, id) {
    if (fileOfModule(id) !== normalizePath(story)) return null;
    const accept = `import { updateStory as __updateStory } from ${specifier(ownModule('page/develop'))};
      import.meta.hot.accept(__updateStory);`;
    return { code: `${code}\n${accept}`, map: null };
  },
});

/** The installation that a package belongs to: its outermost `node_modules`, or its workspace. */
const installationOf = (folder: string): string =>
  /^.*?\/node_modules\//.exec(normalizePath(folder))?.[0] ?? searchForWorkspaceRoot(folder);

/** Makes a development server for a story. It is not listening yet. */
export function createStoryServer(project: Project, server: InlineConfig['server']): Promise<ViteDevServer> {
  const { story, root, libraries } = project;
  // Vite's scan for dependencies does not follow a plain absolute path, and finding them late reloads the page.
  const url = JSON.stringify(posix.join('/@fs', normalizePath(story)));
  project.write(
    'story.js',
    `import ${specifier(fontStyles())};
    import { developStory } from ${specifier(ownModule('page/develop'))};
    developStory(document.getElementById('root'), import.meta.hot, import(${url}));
    // So that an update that React turns down stops here, rather than reloading the page.
    import.meta.hot.accept(${url}, () => {});`,
  );
  const head = `${iconLink(publicNamesOf(project))}<script type="module" src="/story.js"></script>`;
  project.write('index.html', pageHtml({ title: titleFromPath(story), lang: 'en' }, head));

  const installations = [fontStyles(), ...libraries.map(({ folder }) => folder)].map(installationOf);
  const config: InlineConfig = {
    // A missing file is then a 404, rather than the page again.
    appType: 'mpa',
    customLogger: storyLogger(),
    plugins: [react(), scenewright(), reloadOnceCorrected, acceptStoryUpdates(story)],
    optimizeDeps: { rolldownOptions: { plugins: [sourceReader(libraries)] } },
    server: {
      ...server,
      // Otherwise the watcher drops a write that comes within 50 ms of the last, such as a formatter's after a save.
      watch: { awaitWriteFinish: { stabilityThreshold: 30, pollInterval: 10 } },
      fs: { allow: [root, dirname(story), ...installations] },
      forwardConsole: { unhandledErrors: true, logLevels: ['error', 'warn'] },
    },
  };
  return createServer(mergeConfig(project.config(), config));
}
