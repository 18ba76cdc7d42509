import { normalizePath, type Plugin, type Rolldown } from 'vite';
import { readText } from '../read-text.ts';
import type { MarkdownOptions } from './compilation.ts';

/** A path with no query, so that `?raw` and `?url` keep their meaning. */
export const MARKDOWN = /^[^?\0]*\.mdx?$/;

const NAME = 'scenewright:markdown';

async function load(options: MarkdownOptions): Promise<Rolldown.SourceDescription> {
  // The parsers take a while to load, and most stories are scripts.
  const { compileMarkdown } = await import('./compile-markdown.ts');
  const { code, map } = await compileMarkdown(readText(options.file), options);
  return { code, map, moduleType: 'js' };
}

export interface MarkdownPluginOptions {
  /** The file that is a command's whole page. */
  readonly page?: string | undefined;
  /** Which Markdown files are ours. Default: all. */
  readonly isStory?: (file: string) => boolean;
}

/** Has Vite read a Markdown file as a story. */
export function markdownPlugin({ page, isStory = () => true }: MarkdownPluginOptions = {}): Plugin {
  const isPage = (file: string) => page !== undefined && file === normalizePath(page);
  // Without this, Vite would find what the file imports only when it is opened, and reload the page.
  const scan: Rolldown.Plugin = {
    name: `${NAME}:scan`,
    load: {
      filter: { id: MARKDOWN },
      handler: (file) =>
        isStory(file)
          ? load({ file, publicDir: undefined, development: true, isPage: isPage(file) })
          : { code: '', moduleType: 'js' },
    },
  };
  return {
    name: NAME,
    enforce: 'pre',
    config: () => ({ optimizeDeps: { extensions: ['.md', '.mdx'], rolldownOptions: { plugins: [scan] } } }),
    load: {
      filter: { id: MARKDOWN },
      handler(file) {
        if (!isStory(file)) return null;
        // Even if it cannot be read, so that correcting it is noticed.
        this.addWatchFile(file);
        const { command, oxc, publicDir, consumer } = this.environment.config;
        const isServed = command === 'serve';
        return load({
          file,
          publicDir: publicDir || undefined,
          development: isServed || (oxc && typeof oxc.jsx === 'object' && oxc.jsx.development === true),
          isPage: isPage(file),
          isHot: isServed && consumer === 'client',
        });
      },
    },
  };
}
